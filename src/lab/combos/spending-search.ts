import type { Ruleset } from '../../content/ruleset.ts';
import { BeamSearch, MAX_DEPTH, ownMovesOf } from './beam-search.ts';
import { expandBridged } from './bridges.ts';
import { expand, isPlain, type MoveFilter } from './explorer.ts';
import { type ComboNode, movesIn, pathOf } from './node.ts';
import type { PlainSearch } from './plain-search.ts';
import { variedGauges } from './resources.ts';

/** A combo to extend: one that this search found, or one of the plain search's, which is played again first. */
interface Candidate {
  readonly node: ComboNode;
  readonly isBorrowed: boolean;
}

/** What a full gauge is taken to be worth in damage, when combos are ranked. */
const GAUGE_WORTH = 40;
/** Combos up to this long are tested for loops however weak they are. */
const WEAK_LOOP_DEPTH = 2;

function alternate<T>(one: readonly T[], other: readonly T[]): T[] {
  return (one.length > other.length ? one : other).flatMap(
    (_, index) => [one[index] ?? [], other[index] ?? []].flat() as T[],
  );
}

/** Searches with the gauges full and every move, bridges included. It branches off the combos of a plain search. */
export class SpendingSearch extends BeamSearch {
  private readonly plain: PlainSearch;
  private readonly seeksWeakLoops: boolean;
  /** The plain search's combos as they play here; undefined for one that does not work. */
  private readonly copies = new Map<ComboNode, ComboNode | undefined>();

  constructor(ruleset: Ruleset, plain: PlainSearch, budget: number, seeksWeakLoops: boolean) {
    const [character] = plain.setup.characters;
    const gauges = Object.fromEntries(variedGauges(character).map(({ id, max }) => [id, max]));
    super(ruleset, character, { ...plain.situation, gauges }, budget);
    this.plain = plain;
    this.seeksWeakLoops = seeksWeakLoops;
  }

  private copyOf(node: ComboNode): ComboNode | undefined {
    if (!node.parent) return this.player.root;
    if (this.copies.has(node)) return this.copies.get(node);
    const parent = this.copyOf(node.parent);
    const copy = parent && this.player.repeat(parent, node);
    this.copies.set(node, copy);
    // An attack's damage may depend on a gauge.
    if (copy && copy.damage > node.damage) this.record(copy);
    return copy;
  }

  private extend({ node, isBorrowed }: Candidate, allows: MoveFilter): ComboNode[] {
    const from = isBorrowed ? this.copyOf(node) : node;
    if (!from) return [];
    const known = isBorrowed ? this.plain.children.get(node) : undefined;
    const knownMoves = movesIn(known ?? []);
    // A move's condition may ask for a gauge that it does not spend.
    const isUntried: MoveFilter = (move) =>
      !isBorrowed || !isPlain(move) || (move.condition !== undefined && !knownMoves.includes(move));
    const direct = expand(this.player, from, (move) => allows(move) && isUntried(move));
    // A bridge into a move that follows without it is a waste.
    const unknown = isBorrowed && !known ? expand(this.player, from, (move) => allows(move) && !isUntried(move)) : [];
    const follows = new Set([...knownMoves, ...movesIn([...direct, ...unknown])]);
    return [...direct, ...expandBridged(this.player, from, (move) => allows(move) && !follows.has(move))];
  }

  /** The plain search's combos of one length, beginning with those that its best grew from. */
  private borrowed(depth: number): Candidate[] {
    const ancestors = this.plain.chosen().flatMap((node) => pathOf(node)[depth - 1] ?? []);
    return [...new Set([...ancestors, ...(this.plain.beams[depth] ?? [])])].map((node) => ({ node, isBorrowed: true }));
  }

  *run(): Generator<number> {
    const { player } = this;
    // The best plain combo, with and without its last move, is extended whatever the budget.
    const finished = this.plain
      .chosen()
      .slice(0, 1)
      .flatMap((node) => pathOf(node).slice(-2));
    let beam: ComboNode[] = [];
    let spentOnWeakLoops = 0;
    for (let depth = 0; depth < MAX_DEPTH; depth++) {
      const own = beam.map((node) => ({ node, isBorrowed: false }));
      const allowance = this.allowance(spentOnWeakLoops);
      const children: ComboNode[] = [];
      for (const candidate of alternate(this.borrowed(depth), own)) {
        const isAffordable =
          player.ticks < allowance || candidate.node === beam[0] || finished.includes(candidate.node);
        this.complete &&= isAffordable;
        if (!isAffordable && (!this.seeksWeakLoops || depth > WEAK_LOOP_DEPTH || spentOnWeakLoops > this.budget))
          continue;
        const before = player.ticks;
        const found = this.extend(candidate, isAffordable ? () => true : ownMovesOf(candidate.node));
        for (const child of found) this.record(child);
        if (isAffordable) children.push(...found);
        else spentOnWeakLoops += player.ticks - before;
        yield this.progress;
      }
      beam = this.ranked(children, (node) => node.damage + node.potential + node.gaugesLeft * GAUGE_WORTH);
    }
    this.complete &&= beam.length === 0;
  }

  /** Only those that beat every plain combo of their length or shorter. */
  chosen(): ComboNode[] {
    const rivals = this.plain.chosen();
    const isWorthSpending = (node: ComboNode): boolean =>
      rivals.every(({ depth, damage }) => depth > node.depth || damage < node.damage);
    return this.bestOf(1, [2]).filter(isWorthSpending);
  }
}

import { dummyCharacter } from '../../content/character/dummy.ts';
import type { Ruleset } from '../../content/ruleset.ts';
import type { Character } from '../../core/definitions/character.ts';
import type { Move } from '../../core/definitions/move.ts';
import type { MatchSetup } from '../../core/match.ts';
import { at } from '../../util/lists.ts';
import { ComboExplorer, type ComboNode, pathOf } from './explorer.ts';
import { findLoop, type Loop } from './loops.ts';
import { type VerifiedCombo, verifyCombo } from './verify.ts';

export interface Situation {
  readonly position: 'midscreen' | 'corner';
  /** Meter at the start. */
  readonly meter: number;
}

export interface Combo extends Situation, VerifiedCombo {
  readonly moves: readonly string[];
}

export interface ComboSearchResult {
  /** Best first. */
  readonly combos: readonly Combo[];
  /** For an infinite, `moves` is one repetition of the loop. */
  readonly infinites: readonly Combo[];
  /** `complete` is false when some combos were left unextended to keep within the budget. */
  readonly search: {
    readonly ticks: number;
    readonly combosTried: number;
    readonly longest: number;
    readonly complete: boolean;
  };
}

/** Simulated ticks for each situation. A count and not a time, so that every machine finds the same combos. */
const TICK_BUDGET = 150_000;
const MAX_DEPTH = 16;
/** Each depth of the search may use this share of the remaining budget. */
const BUDGET_SHARE_PER_DEPTH = 0.27;
const MAX_LISTED = 3;
const INFINITE_DEMO_HITS = 40;

class BeamSearch {
  readonly situation: Situation;
  readonly setup: MatchSetup;
  readonly explorer: ComboExplorer;
  readonly loops = new Map<string, Loop>();
  /** For each first move, the best combo; and the best of each length. */
  readonly best = new Map<Move | number, ComboNode>();
  tried = 0;
  longest = 0;
  complete = true;

  constructor(ruleset: Ruleset, character: Character, situation: Situation) {
    const dummy = dummyCharacter(ruleset);
    const halfWidth = (one: Character): number => at(one.forms, 0).physique.pushboxes.stand.halfWidth;
    const x = situation.position === 'corner' ? ruleset.rules.arena.wall - halfWidth(dummy) : 0;
    const starts = [{ x: x - halfWidth(dummy) - halfWidth(character), meter: situation.meter }, { x }] as const;
    const setup = { rules: ruleset.rules, seed: 1, sparring: true, starts };
    this.situation = situation;
    this.setup = { ...setup, characters: [character, { ...dummy, health: ruleset.rulesData.character.health }] };
    this.explorer = new ComboExplorer({ ...setup, characters: [character, dummy] });
  }

  private recordNode(node: ComboNode): void {
    this.tried++;
    this.longest = Math.max(this.longest, node.depth);
    const [first, ...rest] = pathOf(node);
    // A move that cuts the one before it short may leave less damage than stopping would.
    const isWorthIt = node.depth > 1 && rest.every((step) => step === node || step.damage < node.damage);
    for (const key of first?.move && isWorthIt ? [first.move, node.depth] : []) {
      if (node.damage > (this.best.get(key)?.damage ?? 0)) this.best.set(key, node);
    }
    const loop = this.loops.size < MAX_LISTED ? findLoop(this.explorer, node) : undefined;
    const name = [...new Set(loop?.moves.map(({ id }) => id))].sort().join();
    if (loop && !this.loops.has(name)) this.loops.set(name, loop);
  }

  /** Yields the share of the budget used. */
  *run(): Generator<number> {
    const { explorer } = this;
    const health = this.setup.characters[1].health;
    let beam = [explorer.root];
    for (let depth = 0; depth < MAX_DEPTH && beam.length > 0; depth++) {
      const allowance = explorer.ticks + (TICK_BUDGET - explorer.ticks) * BUDGET_SHARE_PER_DEPTH;
      const children: ComboNode[] = [];
      for (const [rank, node] of beam.entries()) {
        const isAffordable = rank === 0 || explorer.ticks < allowance;
        this.complete &&= isAffordable;
        if (!isAffordable && (depth > 3 || explorer.ticks > TICK_BUDGET)) break;
        // A weak combo is still tried with its own moves, since a weak loop is an infinite all the same.
        const found = explorer.expand(
          node,
          isAffordable ? undefined : new Set(pathOf(node).flatMap(({ move }) => move ?? [])),
        );
        for (const child of found) this.recordNode(child);
        if (isAffordable) children.push(...found);
        yield Math.min(1, explorer.ticks / TICK_BUDGET);
      }
      beam = children
        .filter(({ damage }) => damage < health)
        .sort((a, b) => b.damage + b.potential - (a.damage + a.potential));
    }
    this.complete &&= beam.length === 0;
  }

  private combo(moves: readonly Move[], words: readonly number[], reference: string): Combo {
    const { scenario, ...figures } = verifyCombo(this.setup, words, reference);
    return { moves: moves.map(({ id }) => id), ...figures, ...this.situation, scenario };
  }

  /** The best few with different first moves, and the best short ones, which are the ones to learn first. */
  combos(reference: string): Combo[] {
    const byStarter = [...this.best].filter(([key]) => typeof key !== 'number').map(([, node]) => node);
    const chosen = new Set([
      ...byStarter.sort((a, b) => b.damage - a.damage).slice(0, MAX_LISTED),
      this.best.get(2),
      this.best.get(3),
    ]);
    return [...chosen].flatMap((node) => {
      const path = node ? pathOf(node) : [];
      return node
        ? this.combo(
            path.flatMap(({ move }) => move ?? []),
            path.flatMap(({ words }) => words),
            reference,
          )
        : [];
    });
  }

  infinites(reference: string): Combo[] {
    return [...this.loops.values()].map(({ node, moves, words }) => {
      const laps = Array.from({ length: Math.ceil(INFINITE_DEMO_HITS / moves.length) }, () => words);
      return this.combo(moves, [...pathOf(node).flatMap((step) => step.words), ...laps.flat()], reference);
    });
  }
}

/** Removes repeated move lists: a combo that works in an easier situation is not listed again. */
function distinct(combos: readonly Combo[]): Combo[] {
  return combos.filter(
    (combo, index) => combos.findIndex(({ moves }) => moves.join() === combo.moves.join()) === index,
  );
}

/**
 * Searches the real simulation, mid-screen and in the corner, without and with meter. It yields its
 * progress from 0 to 1. `reference` is how the scenarios name the character.
 */
export function* searchCombos(
  ruleset: Ruleset,
  character: Character,
  reference: string,
): Generator<number, ComboSearchResult> {
  const meters = character.moves.some(({ cost }) => cost > 0) ? [0, ruleset.rules.meter.max] : [0];
  const situations = meters.flatMap((meter) =>
    (['midscreen', 'corner'] as const).map((position) => ({ position, meter })),
  );
  const beamSearches = situations.map((situation) => new BeamSearch(ruleset, character, situation));
  for (const [index, beamSearch] of beamSearches.entries())
    for (const share of beamSearch.run()) yield (index + share) / beamSearches.length;
  return {
    combos: distinct(beamSearches.flatMap((beamSearch) => beamSearch.combos(reference))).sort(
      (a, b) => b.damage - a.damage,
    ),
    infinites: distinct(beamSearches.flatMap((beamSearch) => beamSearch.infinites(reference))),
    search: {
      ticks: beamSearches.reduce((sum, { explorer }) => sum + explorer.ticks, 0),
      combosTried: beamSearches.reduce((sum, { tried }) => sum + tried, 0),
      longest: Math.max(...beamSearches.map(({ longest }) => longest)),
      complete: beamSearches.every(({ complete }) => complete),
    },
  };
}

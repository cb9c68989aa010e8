import { dummyCharacter } from '../../content/character/dummy.ts';
import type { Ruleset } from '../../content/ruleset.ts';
import type { Character } from '../../core/definitions/character.ts';
import type { Move } from '../../core/definitions/move.ts';
import type { MatchSetup } from '../../core/match.ts';
import { at } from '../../util/lists.ts';
import type { MoveFilter } from './explorer.ts';
import { type Loop, LoopFinder } from './loops.ts';
import { type ComboNode, movesIn, pathOf } from './node.ts';
import { ComboPlayer } from './player.ts';

export interface Situation {
  readonly position: 'midscreen' | 'corner';
  /** Meter at the start. */
  readonly meter: number;
  /** Gauges at the start, by id. */
  readonly gauges: Readonly<Record<string, number>>;
}

export const MAX_DEPTH = 16;
/** Each depth of the search may use this share of the remaining budget. */
const BUDGET_SHARE_PER_DEPTH = 0.27;
const MAX_LOOPS = 3;

/** A weak combo is still tried with its own moves, since a weak loop is an infinite all the same. */
export function ownMovesOf(node: ComboNode): MoveFilter {
  const moves = movesIn(pathOf(node));
  return (move) => moves.includes(move);
}

/** What the searches of one situation have in common: its match, its budget, and the best that they have found. */
export abstract class BeamSearch {
  readonly situation: Situation;
  readonly setup: MatchSetup;
  readonly player: ComboPlayer;
  /** In ticks. A count and not a time, so that every machine finds the same combos. */
  readonly budget: number;
  readonly loops = new Map<string, Loop>();
  tried = 0;
  longest = 0;
  complete = true;
  /** For each first move, the best combo; and the best of each length. */
  private readonly best = new Map<Move | number, ComboNode>();
  private readonly loopFinder: LoopFinder;

  constructor(ruleset: Ruleset, character: Character, situation: Situation, budget: number) {
    const { position, meter, gauges } = situation;
    const dummy = dummyCharacter(ruleset);
    const halfWidth = (one: Character): number => at(one.forms, 0).physique.pushboxes.stand.halfWidth;
    const x = position === 'corner' ? ruleset.rules.arena.wall - halfWidth(dummy) : 0;
    const starts = [{ x: x - halfWidth(dummy) - halfWidth(character), meter, gauges }, { x }] as const;
    const setup = { rules: ruleset.rules, seed: 1, sparring: true, starts };
    this.situation = situation;
    this.budget = budget;
    this.setup = { ...setup, characters: [character, { ...dummy, health: ruleset.rulesData.character.health }] };
    this.player = new ComboPlayer({ ...setup, characters: [character, dummy] });
    this.loopFinder = new LoopFinder(this.player);
  }

  /** Yields the share of the budget used. */
  abstract run(): Generator<number>;

  /** The combos to list. */
  abstract chosen(): ComboNode[];

  protected get progress(): number {
    return Math.min(1, this.player.ticks / this.budget);
  }

  /** The count of ticks at which the next depth must stop. `uncounted` ticks were not taken from the budget. */
  protected allowance(uncounted = 0): number {
    return this.player.ticks + (this.budget + uncounted - this.player.ticks) * BUDGET_SHARE_PER_DEPTH;
  }

  /** Those that leave the victim alive, most promising first. */
  protected ranked(nodes: readonly ComboNode[], promise: (node: ComboNode) => number): ComboNode[] {
    return nodes
      .filter(({ damage }) => damage < this.setup.characters[1].health)
      .sort((a, b) => promise(b) - promise(a));
  }

  protected record(node: ComboNode): void {
    this.tried++;
    const path = pathOf(node);
    this.longest = Math.max(this.longest, path.length);
    const [first, ...rest] = path;
    // A move that cuts the one before it short may leave less damage than stopping would.
    const isWorthIt = node.depth > 1 && rest.every((step) => step === node || step.damage < node.damage);
    for (const key of first?.move && isWorthIt ? [first.move, node.depth] : []) {
      const best = this.best.get(key);
      if (node.damage > (best?.damage ?? 0) || (best && this.isCheaper(node, best))) this.best.set(key, node);
    }
    const loop = this.loops.size < MAX_LOOPS ? this.loopFinder.find(node) : undefined;
    const name = [...new Set(movesIn(loop?.steps ?? []).map(({ id }) => id))].sort().join();
    if (loop && !this.loops.has(name)) this.loops.set(name, loop);
  }

  private isCheaper(node: ComboNode, other: ComboNode): boolean {
    const spends = movesIn(pathOf(other)).some(({ spend }) => spend.length > 0);
    return spends && node.damage === other.damage && node.gaugesLeft > other.gaugesLeft;
  }

  /** The best few with different first moves, and the best of some short lengths, which are the ones to learn first. */
  protected bestOf(starters: number, lengths: readonly number[]): ComboNode[] {
    const byStarter = [...this.best].filter(([key]) => typeof key !== 'number').map(([, node]) => node);
    const strongest = byStarter.sort((a, b) => b.damage - a.damage).slice(0, starters);
    return [...new Set([...strongest, ...lengths.flatMap((length) => this.best.get(length) ?? [])])];
  }
}

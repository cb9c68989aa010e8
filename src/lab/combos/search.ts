import { dummyCharacter } from '../../content/character/dummy.ts';
import type { Game } from '../../content/game.ts';
import type { Character } from '../../core/definitions/character.ts';
import type { Move } from '../../core/definitions/move.ts';
import type { MatchSetup } from '../../core/match.ts';
import { at } from '../../util/lists.ts';
import { type Branch, Explorer, pathOf } from './explorer.ts';
import { findLoop, type Loop } from './loops.ts';
import { type Proof, prove } from './proof.ts';

export interface Situation {
  readonly position: 'midscreen' | 'corner';
  /** Meter at the start. */
  readonly meter: number;
}

export interface Combo extends Situation, Proof {
  readonly moves: readonly string[];
}

export interface Findings {
  /** Best first. */
  readonly combos: readonly Combo[];
  /** `moves` is one lap. */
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
const BUDGET = 150_000;
const DEEPEST = 16;
/** Each length of combo may use this share of what is left. */
const SHARE = 0.27;
const LISTED = 3;
const PROOF_HITS = 40;

class Survey {
  readonly situation: Situation;
  readonly setup: MatchSetup;
  readonly explorer: Explorer;
  readonly loops = new Map<string, Loop>();
  /** For each first move, the best combo; and the best of each length. */
  readonly best = new Map<Move | number, Branch>();
  tried = 0;
  longest = 0;
  complete = true;

  constructor(game: Game, character: Character, situation: Situation) {
    const dummy = dummyCharacter(game);
    const halfWidth = (one: Character): number => at(one.forms, 0).physique.pushboxes.stand.halfWidth;
    const x = situation.position === 'corner' ? game.rules.arena.wall - halfWidth(dummy) : 0;
    const starts = [{ x: x - halfWidth(dummy) - halfWidth(character), meter: situation.meter }, { x }] as const;
    const setup = { rules: game.rules, seed: 1, sparring: true, starts };
    this.situation = situation;
    this.setup = { ...setup, characters: [character, { ...dummy, health: game.rulesData.character.health }] };
    this.explorer = new Explorer({ ...setup, characters: [character, dummy] });
  }

  private note(branch: Branch): void {
    this.tried++;
    this.longest = Math.max(this.longest, branch.depth);
    const [first, ...rest] = pathOf(branch);
    // A move that cuts the one before it short may leave less damage than stopping would.
    const isWorthIt = branch.depth > 1 && rest.every((step) => step === branch || step.damage < branch.damage);
    for (const key of first?.move && isWorthIt ? [first.move, branch.depth] : []) {
      if (branch.damage > (this.best.get(key)?.damage ?? 0)) this.best.set(key, branch);
    }
    const loop = this.loops.size < LISTED ? findLoop(this.explorer, branch) : undefined;
    const name = [...new Set(loop?.moves.map(({ id }) => id))].sort().join();
    if (loop && !this.loops.has(name)) this.loops.set(name, loop);
  }

  /** Yields the share of the budget used. */
  *run(): Generator<number> {
    const { explorer } = this;
    const health = this.setup.characters[1].health;
    let beam = [explorer.root];
    for (let depth = 0; depth < DEEPEST && beam.length > 0; depth++) {
      const allowance = explorer.ticks + (BUDGET - explorer.ticks) * SHARE;
      const children: Branch[] = [];
      for (const [rank, branch] of beam.entries()) {
        const isAffordable = rank === 0 || explorer.ticks < allowance;
        this.complete &&= isAffordable;
        if (!isAffordable && (depth > 3 || explorer.ticks > BUDGET)) break;
        // A weak combo is still tried with its own moves, since a weak loop is an infinite all the same.
        const found = explorer.expand(
          branch,
          isAffordable ? undefined : new Set(pathOf(branch).flatMap(({ move }) => move ?? [])),
        );
        for (const child of found) this.note(child);
        if (isAffordable) children.push(...found);
        yield Math.min(1, explorer.ticks / BUDGET);
      }
      beam = children
        .filter(({ damage }) => damage < health)
        .sort((a, b) => b.damage + b.promise - (a.damage + a.promise));
    }
    this.complete &&= beam.length === 0;
  }

  private combo(moves: readonly Move[], words: readonly number[], reference: string): Combo {
    const { scenario, ...figures } = prove(this.setup, words, reference);
    return { moves: moves.map(({ id }) => id), ...figures, ...this.situation, scenario };
  }

  /** The best few with different first moves, and the best short ones, which are the ones to learn first. */
  combos(reference: string): Combo[] {
    const byStarter = [...this.best].filter(([key]) => typeof key !== 'number').map(([, branch]) => branch);
    const chosen = new Set([
      ...byStarter.sort((a, b) => b.damage - a.damage).slice(0, LISTED),
      this.best.get(2),
      this.best.get(3),
    ]);
    return [...chosen].flatMap((branch) => {
      const path = branch ? pathOf(branch) : [];
      return branch
        ? this.combo(
            path.flatMap(({ move }) => move ?? []),
            path.flatMap(({ words }) => words),
            reference,
          )
        : [];
    });
  }

  infinites(reference: string): Combo[] {
    return [...this.loops.values()].map(({ branch, moves, words }) => {
      const laps = Array.from({ length: Math.ceil(PROOF_HITS / moves.length) }, () => words);
      return this.combo(moves, [...pathOf(branch).flatMap((step) => step.words), ...laps.flat()], reference);
    });
  }
}

/** The first of each list of moves: a combo that works in an easier situation is not listed again. */
function distinct(combos: readonly Combo[]): Combo[] {
  return combos.filter(
    (combo, index) => combos.findIndex(({ moves }) => moves.join() === combo.moves.join()) === index,
  );
}

/**
 * Searches the real simulation, mid-screen and in the corner, without and with meter. It yields its
 * progress from 0 to 1. `reference` is how the scenarios name the character.
 */
export function* searchCombos(game: Game, character: Character, reference: string): Generator<number, Findings> {
  const meters = character.moves.some(({ cost }) => cost > 0) ? [0, game.rules.meter.max] : [0];
  const situations = meters.flatMap((meter) =>
    (['midscreen', 'corner'] as const).map((position) => ({ position, meter })),
  );
  const surveys = situations.map((situation) => new Survey(game, character, situation));
  for (const [index, survey] of surveys.entries())
    for (const share of survey.run()) yield (index + share) / surveys.length;
  return {
    combos: distinct(surveys.flatMap((survey) => survey.combos(reference))).sort((a, b) => b.damage - a.damage),
    infinites: distinct(surveys.flatMap((survey) => survey.infinites(reference))),
    search: {
      ticks: surveys.reduce((sum, { explorer }) => sum + explorer.ticks, 0),
      combosTried: surveys.reduce((sum, { tried }) => sum + tried, 0),
      longest: Math.max(...surveys.map(({ longest }) => longest)),
      complete: surveys.every(({ complete }) => complete),
    },
  };
}

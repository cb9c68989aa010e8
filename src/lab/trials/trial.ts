import { z } from 'zod';
import { parseInputs, writeInputs } from '../../content/scenario/inputs.ts';
import { createMatch } from '../../core/create.ts';
import type { Character } from '../../core/definitions/character.ts';
import { Window } from '../../core/definitions/move.ts';
import type { Rules } from '../../core/definitions/rules.ts';
import type { Fighter, MatchSetup } from '../../core/match.ts';
import { State } from '../../core/state/fighter.ts';
import { step } from '../../core/step.ts';
import { CM } from '../../core/units.ts';
import { ComboTracker } from './combo-tracker.ts';

export const trialSchema = z.object({
  moves: z.array(z.string()).describe('The ids of the moves to land, in order.'),
  cancels: z.array(z.string()).describe('How each follows the last: `cancel`, `late cancel` or `link`.'),
  bridges: z.array(z.int()).default([]).describe('The places in `moves` of those that count without hitting.'),
  corner: z.boolean().describe('Whether the dummy starts in the corner.'),
  x: z.tuple([z.number(), z.number()]).describe('Where the fighter and the dummy start.'),
  meter: z.int().describe('Meter at the start.'),
  gauges: z.record(z.string(), z.int()).default({}).describe('Gauges at the start, by id.'),
  seed: z.int().describe('The seed of the demonstration.'),
  inputs: z.string().describe('The demonstration, written as in a scenario.'),
  hits: z.int().describe('Hits in the demonstration.'),
  damage: z.int().describe('Its damage.'),
});

export type Trial = z.infer<typeof trialSchema>;

/** The rules of a trial, with its fighter and the dummy. */
export interface Matchup {
  readonly rules: Rules;
  readonly characters: readonly [Character, Character];
}

const SETTLING_TICKS = 240;
/** Frames into a move's recovery after which a cancel is called late. */
const LATE = 3;

/** A trial's key in the player's records. It stays valid for as long as the character has that combo. */
export function nameOf({ moves }: Trial): string {
  return moves.join(' ');
}

export function setupOf(matchup: Matchup, { x, meter, gauges, seed }: Trial): MatchSetup {
  return {
    ...matchup,
    seed,
    sparring: true,
    starts: [{ x: Math.round(x[0] * CM), meter, gauges }, { x: Math.round(x[1] * CM) }],
  };
}

export function demonstrationOf({ inputs }: Trial): number[] {
  const words = parseInputs(inputs, 1);
  return words.ok ? words.value : [];
}

/** How the move just begun follows the one before. Lateness is told only where it may change a price. */
function joinOf({ origin, character: { moves } }: Fighter, id: string): string {
  const move = moves.find((each) => each.id === id);
  const before = moves[origin.move];
  if (origin.state !== State.Move || !before || move?.activation === 'free') return 'link';
  return move?.spend.length && origin.frame > before.ends[Window.Active] + LATE ? 'late cancel' : 'cancel';
}

/** Plays a trial's inputs as far as its last move, and fills in what happened. Undefined if they do not complete it. */
export function verifyTrial(matchup: Matchup, trial: Trial): Trial | undefined {
  const match = createMatch(setupOf(matchup, trial));
  const [me, dummy] = match.fighters;
  const tracker = new ComboTracker(me.character, trial.moves, trial.bridges);
  const words = demonstrationOf(trial);
  const entered = new Map<string, string>();
  const cancels: string[] = [];
  while (!tracker.isDone && match.tick < words.length) {
    step(match, words[match.tick] ?? 0, 0);
    for (const { type, player, move } of match.events)
      if (type === 'move' && player === 1) entered.set(move, joinOf(me, move));
    tracker.afterTick(match);
    for (const move of trial.moves.slice(cancels.length, tracker.landed)) cancels.push(entered.get(move) ?? 'link');
  }
  if (!tracker.isDone) return undefined;

  const inputs = writeInputs(words.slice(0, match.tick), 1);
  let [hits, health] = [dummy.combo.hits, dummy.health];
  for (let tick = 0; tick < SETTLING_TICKS && dummy.combo.hits >= hits; tick++) {
    [hits, health] = [dummy.combo.hits, dummy.health];
    step(match, 0, 0);
  }
  return { ...trial, cancels, inputs, hits, damage: dummy.character.health - health };
}

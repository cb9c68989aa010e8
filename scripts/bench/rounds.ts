import { createMatch } from '../../src/core/create.ts';
import type { Character } from '../../src/core/definitions/character.ts';
import type { Rules } from '../../src/core/definitions/rules.ts';
import type { EventType } from '../../src/core/events.ts';
import type { Match } from '../../src/core/match.ts';
import { restore, type Snapshot, save } from '../../src/core/snapshot.ts';
import { RoundPhase } from '../../src/core/state/match.ts';
import { step } from '../../src/core/step.ts';
import { masher } from '../../src/lab/masher.ts';

/** One round's fight, from FIGHT to just before its end, ready to be played again. */
export interface LiveRound {
  readonly match: Match;
  readonly start: Snapshot;
  /** Two input words for each tick: player 1's, then player 2's. */
  readonly inputs: Int32Array;
  readonly events: ReadonlyMap<EventType, number>;
}

export function recordRound(rules: Rules, characters: readonly [Character, Character], seed: number): LiveRound {
  const match = createMatch({ rules, characters, seed, starts: [{ meter: 750 }, { meter: 750 }] });
  while (match.round.phase === RoundPhase.Intro) step(match, 0, 0);
  const start = save(match);
  const [one, two] = [masher(seed), masher(~seed)];
  const inputs: number[] = [];
  const events = new Map<EventType, number>();
  while (match.round.phase === RoundPhase.Fight) {
    const words = [one(match.fighters[0]), two(match.fighters[1])] as const;
    step(match, ...words);
    inputs.push(...words);
    for (const { type } of match.events) events.set(type, (events.get(type) ?? 0) + 1);
  }
  return { match, start, inputs: Int32Array.from(inputs), events };
}

export function replayRounds(rounds: readonly LiveRound[]): void {
  for (const { match, start, inputs } of rounds) {
    restore(match, start);
    for (let index = 0; index < inputs.length; index += 2) step(match, inputs[index] ?? 0, inputs[index + 1] ?? 0);
  }
}

export function ticksIn(rounds: readonly LiveRound[]): number {
  return rounds.reduce((sum, { inputs }) => sum + inputs.length / 2, 0);
}

import type { Rules } from '../core/definitions/rules.ts';
import { missionOf } from '../core/effect/limited-uses.ts';
import type { Fighter, Start } from '../core/match.ts';
import { at } from '../util/lists.ts';

// A bout is a match of one round, whose winner goes on to another.

/** A drawn bout stays drawn: a further round would refill both life bars. */
export function boutRules(rules: Rules, time = rules.rounds.time): Rules {
  return { ...rules, rounds: { ...rules.rounds, toWin: 1, tieBreaks: 0, time } };
}

/** A fighter's share of its life bar, from 0 to 1, as a bout starts. */
export interface Life {
  readonly share: number;
  /** The part of `share` that it has just got back. */
  readonly regained: number;
}

export const FULL_LIFE: Life = { share: 1, regained: 0 };

export interface CarriedOver {
  readonly start: Start;
  readonly life: Life;
}

/** What a winner takes to the next bout: its health and `percent` of a bar more, its meter, and the gauges that carry. */
export function carryOver(winner: Fighter, percent: number): CarriedOver {
  const { character, meter, owner } = winner;
  const health = Math.min(character.health, winner.health + Math.ceil((character.health * percent) / 100));
  const carried = character.gauges.filter(({ store, carries }) => store === 'own' && carries);
  const gauges = Object.fromEntries(carried.map(({ id, index }) => [id, at(winner.gauges, index).value]));
  return {
    start: { health, meter, gauges, mission: missionOf(owner) },
    life: { share: health / character.health, regained: (health - winner.health) / character.health },
  };
}

import type { Match } from '../../core/match.ts';
import { RoundPhase } from '../../core/state/match.ts';
import { clamp } from '../../core/units.ts';

const SLOWEST = 0.28;
/** Ticks from the KO for which it is slowest, and by which it is over. */
const SLOW_FOR = 26;
const SLOW_UNTIL = 46;

/** 1 at the moment of a KO, falling to 0 as time picks up again. */
export function knockOutHold({ round, fighters }: Match): number {
  if (round.phase !== RoundPhase.Finish || fighters.every((fighter) => fighter.health > 0)) return 0;
  return clamp((SLOW_UNTIL - round.frame) / (SLOW_UNTIL - SLOW_FOR), 0, 1);
}

/** What to multiply the tick rate by. `after` puts the slow motion off for that many ticks from the KO. */
export function paceOf(match: Match, after = 0): number {
  return match.round.frame < after ? 1 : 1 - (1 - SLOWEST) * knockOutHold(match);
}

/** A kick that dies away: a shake or a flash. */
export class Jolt {
  private strength = 0;
  private since = 0;
  private readonly ticks: number;

  constructor(ticks: number) {
    this.ticks = ticks;
  }

  at(time: number): number {
    const left = 1 - Math.max(0, time - this.since + 1) / this.ticks;
    return left > 0 && time > this.since - 2 ? this.strength * left * left : 0;
  }

  /** The stronger of this and what is left wins. */
  add(strength: number, tick: number): void {
    if (strength <= this.at(tick)) return;
    this.strength = strength;
    this.since = tick;
  }

  clear(): void {
    this.strength = 0;
  }
}

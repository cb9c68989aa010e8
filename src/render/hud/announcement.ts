import type { Match } from '../../core/match.ts';
import { roundWinner } from '../../core/round.ts';
import { seatOf } from '../../core/seat.ts';
import { RoundPhase } from '../../core/state/match.ts';
import { assertNever } from '../../util/assert-never.ts';
import { at } from '../../util/lists.ts';

interface TimedText {
  readonly text: string;
  /** The text's style: `call` is on a ribbon, while `shout` and `blow` (the KO) are larger and stand alone. */
  readonly tone: 'call' | 'shout' | 'blow';
  /** Ticks shown so far, and in total. */
  readonly age: number;
  readonly ticks: number;
}

export interface Announcement extends TimedText {
  /** Whether the round is over. */
  readonly isResult: boolean;
}

export const FIGHT = 'FIGHT';
export const KNOCK_OUT = 'K.O.';

/** "FIGHT" covers fighters who can already move, so it is brief. */
const FIGHT_TICKS = 26;
const FINISH_TICKS = 72;
/** Ticks before "K.O." appears, so that the finishing blow is seen first. */
const KO_DELAY = 5;
const PERFECT_TICKS = 52;

function result(match: Match): TimedText {
  const { frame } = match.round;
  const ticks = match.rules.rounds.result;
  const player = roundWinner(match);
  if (player === 0) return { text: 'DRAW', tone: 'call', age: frame, ticks };
  const { health, character } = at(match.fighters, seatOf(player));
  const perfectTicks = health === character.health ? Math.min(PERFECT_TICKS, ticks / 2) : 0;
  if (frame < perfectTicks) return { text: 'PERFECT', tone: 'shout', age: frame, ticks: perfectTicks };
  return {
    text: `${character.name.toUpperCase()} WINS`,
    tone: 'call',
    age: frame - perfectTicks,
    ticks: ticks - perfectTicks,
  };
}

function textForPhase(match: Match): TimedText | undefined {
  const { round, fighters } = match;
  const { entrance, announce, toWin } = match.rules.rounds;
  const down = fighters.filter((fighter) => fighter.health === 0).length;
  switch (round.phase) {
    case RoundPhase.Intro: {
      const isFinal = round.number > 1 && fighters.every((fighter) => fighter.wins >= toWin - 1);
      const age = round.frame - (round.number === 1 ? entrance : 0) - 1;
      return { text: isFinal ? 'FINAL ROUND' : `ROUND ${round.number}`, tone: 'call', age, ticks: announce };
    }
    case RoundPhase.Fight:
      return match.setup.sparring || match.freeze > 0
        ? undefined
        : { text: FIGHT, tone: 'shout', age: round.frame, ticks: FIGHT_TICKS };
    case RoundPhase.Finish:
      if (down === 0) return { text: 'TIME', tone: 'shout', age: round.frame, ticks: FINISH_TICKS };
      return {
        text: down === 2 ? 'DOUBLE K.O.' : KNOCK_OUT,
        tone: 'blow',
        age: round.frame - KO_DELAY,
        ticks: FINISH_TICKS,
      };
    case RoundPhase.Result:
      return result(match);
    case RoundPhase.MatchOver:
      return undefined;
    default:
      return assertNever(round.phase);
  }
}

/** Read from the state alone, so it is right after any rewind. */
export function announcementOf(match: Match): Announcement | undefined {
  const call = textForPhase(match);
  if (!call || call.age < 0 || call.age >= call.ticks) return undefined;
  return { ...call, isResult: match.round.phase >= RoundPhase.Finish };
}

import type { Character } from '../../core/definitions/character.ts';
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

type Call = Pick<TimedText, 'text' | 'tone'>;

const CALLS = {
  fight: { text: 'FIGHT', tone: 'shout' },
  knockOut: { text: 'K.O.', tone: 'blow' },
  doubleKnockOut: { text: 'DOUBLE K.O.', tone: 'blow' },
  time: { text: 'TIME', tone: 'shout' },
  perfect: { text: 'PERFECT', tone: 'shout' },
  draw: { text: 'DRAW', tone: 'call' },
  finalRound: { text: 'FINAL ROUND', tone: 'call' },
  ready: { text: 'GET READY', tone: 'call' },
} as const satisfies Record<string, Call>;

function roundCall(number: number): Call {
  return { text: `ROUND ${number}`, tone: 'call' };
}

function winCall({ name }: Character): Call {
  return { text: `${name.toUpperCase()} WINS`, tone: 'call' };
}

/** A match of one round, such as a bout of Teams, has no rounds to count. */
function introCall({ round, fighters, rules }: Match): Call {
  const { toWin } = rules.rounds;
  if (round.number === 1) return toWin === 1 ? CALLS.ready : roundCall(1);
  return fighters.every((fighter) => fighter.wins >= toWin - 1) ? CALLS.finalRound : roundCall(round.number);
}

export const OPENING_CALLS: readonly Call[] = [roundCall(1), CALLS.ready, CALLS.fight];

/** The rest of what a match is likely to announce. */
export function laterCallsOf(characters: readonly Character[]): Call[] {
  return [...Object.values(CALLS), ...characters.map(winCall), ...[2, 3, 4].map(roundCall)];
}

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
  if (player === 0) return { ...CALLS.draw, age: frame, ticks };
  const { health, character } = at(match.fighters, seatOf(player));
  const perfectTicks = health === character.health ? Math.min(PERFECT_TICKS, ticks / 2) : 0;
  if (frame < perfectTicks) return { ...CALLS.perfect, age: frame, ticks: perfectTicks };
  return {
    ...winCall(character),
    age: frame - perfectTicks,
    ticks: ticks - perfectTicks,
  };
}

function textForPhase(match: Match): TimedText | undefined {
  const { round, fighters } = match;
  const { entrance, announce } = match.rules.rounds;
  const down = fighters.filter((fighter) => fighter.health === 0).length;
  switch (round.phase) {
    case RoundPhase.Intro: {
      const age = round.frame - (round.number === 1 ? entrance : 0) - 1;
      return { ...introCall(match), age, ticks: announce };
    }
    case RoundPhase.Fight:
      return match.setup.sparring || match.freeze > 0
        ? undefined
        : { ...CALLS.fight, age: round.frame, ticks: FIGHT_TICKS };
    case RoundPhase.Finish:
      if (down === 0) return { ...CALLS.time, age: round.frame, ticks: FINISH_TICKS };
      return {
        ...(down === 2 ? CALLS.doubleKnockOut : CALLS.knockOut),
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

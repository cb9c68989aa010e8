import { createMatch } from '../../core/create.ts';
import { matchWinner } from '../../core/round.ts';
import type { Seat } from '../../core/seat.ts';
import { RoundPhase } from '../../core/state/match.ts';
import type { OpenReel } from './reel.ts';

interface Standing {
  readonly id: string;
  readonly health: number;
}

/** How a replay ends, as `phasebreak replay --json` prints it. One that plays differently ends where it last agreed. */
export interface ReplayOutcome {
  readonly verified: boolean;
  readonly ticks: number;
  /** The player, 0 for a draw, or null if the match is unfinished. */
  readonly winner: 0 | 1 | 2 | null;
  readonly p1: Standing;
  readonly p2: Standing;
}

export function outcomeOf({ replay, setup, reel }: OpenReel): ReplayOutcome {
  const match = createMatch(setup);
  reel.seek(match, reel.length);
  const standing = (seat: Seat): Standing => ({
    id: replay.recording.players[seat].id,
    health: match.fighters[seat].health,
  });
  return {
    verified: reel.fault === undefined,
    ticks: reel.length,
    winner: match.round.phase === RoundPhase.MatchOver ? matchWinner(match) : null,
    p1: standing(0),
    p2: standing(1),
  };
}

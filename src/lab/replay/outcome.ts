import { createMatch } from '../../core/create.ts';
import { matchWinner } from '../../core/round.ts';
import type { Seat } from '../../core/seat.ts';
import { RoundPhase } from '../../core/state/match.ts';
import type { PlayableReplay } from './verified-replay.ts';

interface FinalStatus {
  readonly id: string;
  readonly health: number;
}

/** How a replay ends, as `phasebreak replay --json` prints it. One that plays differently ends where it last agreed. */
export interface ReplayOutcome {
  readonly verified: boolean;
  readonly ticks: number;
  /** The player, 0 for a draw, or null if the match is unfinished. */
  readonly winner: 0 | 1 | 2 | null;
  readonly p1: FinalStatus;
  readonly p2: FinalStatus;
}

export function outcomeOf({ replay, setup, verified }: PlayableReplay): ReplayOutcome {
  const match = createMatch(setup);
  verified.seek(match, verified.length);
  const finalStatus = (seat: Seat): FinalStatus => ({
    id: replay.recording.players[seat].id,
    health: match.fighters[seat].health,
  });
  return {
    verified: verified.failure === undefined,
    ticks: verified.length,
    winner: match.round.phase === RoundPhase.MatchOver ? matchWinner(match) : null,
    p1: finalStatus(0),
    p2: finalStatus(1),
  };
}

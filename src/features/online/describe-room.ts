import { type PlayerNumber, playerOf, SEATS } from '../../core/seat.ts';
import { delayFor } from '../../net/rollback/ping.ts';
import { PlayedMatch } from '../../net/room/played-match.ts';
import type { Room } from '../../net/room/room.ts';

/** What `window.phasebreak.online()` returns. */
export interface OnlineInfo {
  /** Undefined for a spectator. */
  readonly player: PlayerNumber | undefined;
  readonly confirmedTick: number;
  /** The replay's running check after every 60th confirmed tick of this match. */
  readonly checks: readonly number[];
  readonly rollbacks: number;
  readonly delay: number;
  readonly pingMs: number;
}

/** Describes the match that is on, or that was last. Before the first, it describes the one to come. */
export function describeRoom(room: Room, chosenDelay: number | undefined): OnlineInfo {
  const { match, selfId } = room;
  const players = match?.info.players ?? room.players;
  const seat = SEATS.find((each) => players[each] === selfId);
  const session = match instanceof PlayedMatch ? match.session : undefined;
  const pingMs = session?.pingMs ?? room.peers.get(players.find((id) => id !== selfId) ?? '')?.pingMs;
  return {
    player: seat === undefined ? undefined : playerOf(seat),
    confirmedTick: match?.session?.confirmed.match.tick ?? 0,
    checks: [...(match?.session?.confirmed.checks ?? [])],
    rollbacks: session?.rollbacks ?? 0,
    delay: session?.delay ?? chosenDelay ?? delayFor(pingMs),
    pingMs: Math.round(pingMs ?? 0),
  };
}

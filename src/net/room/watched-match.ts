import type { MatchSetup } from '../../core/match.ts';
import { type InputBatch, SpectatorSession } from '../rollback/spectator.ts';
import type { PeerId } from '../transport.ts';
import type { MatchInfo, MatchReport } from './messages.ts';
import { isGone } from './peers.ts';
import type { MatchOutcome, RoomLink } from './room-link.ts';

/** After this many milliseconds without inputs, the other player is asked for them. */
const RETRY_MS = 1500;

/** A match that this page watches, from the inputs that one of its players sends. */
export class WatchedMatch {
  readonly info: MatchInfo;
  /** Undefined until the fighters have loaded. */
  session: SpectatorSession | undefined;
  /** Undefined while the match goes on. */
  outcome: MatchOutcome | undefined;
  private readonly room: RoomLink;
  private source: PeerId | undefined;
  private heardAt = Number.NEGATIVE_INFINITY;

  constructor(info: MatchInfo, room: RoomLink) {
    this.info = info;
    this.room = room;
  }

  begin(setup: MatchSetup): SpectatorSession {
    this.session = new SpectatorSession(setup);
    // A spectator who comes back asks at once, though inputs were coming for the last session.
    this.heardAt = Number.NEGATIVE_INFINITY;
    this.checkForEnd();
    return this.session;
  }

  /** One tick of the page's loop. Returns how many ticks the match moved on. */
  advance(): number {
    const { session } = this;
    if (!session || this.outcome) return 0;
    const ticks = session.advance(this.reports().length > 0);
    this.checkForEnd();
    return ticks;
  }

  receiveInputs(peer: PeerId, batch: InputBatch): void {
    if (this.info.players.includes(peer) && this.session?.receive(batch)) this.heardAt = this.room.now();
  }

  /** Ends the match if it is over or given up, and otherwise asks again for inputs that have stopped coming. */
  checkForEnd(): void {
    const { session, room, info } = this;
    if (this.outcome) return;
    const reports = this.reports();
    const present = info.players.filter((id) => {
      const peer = room.peers.get(id);
      return peer && !isGone(peer);
    });
    const isPlayedOut = !session || session.received === session.confirmed.match.tick;
    if (session?.isDesynced) this.outcome = 'desync';
    else if (session?.confirmed.isOver) this.outcome = 'finished';
    else if (isPlayedOut && present.length === 0) this.outcome = 'link_lost';
    else if (isPlayedOut && reports.every(({ outcome }) => outcome !== 'finished')) this.outcome = reports[0]?.outcome;
    if (!session || this.outcome || room.now() - this.heardAt < RETRY_MS) return;
    this.heardAt = room.now();
    this.source = present.find((id) => id !== this.source) ?? present[0];
    if (this.source) room.send(this.source, { type: 'watch', match: info.id, from: session.received });
  }

  private reports(): MatchReport[] {
    const reports = this.info.players.flatMap((id) => this.room.peers.get(id)?.presence?.report ?? []);
    return reports.filter(({ match }) => match === this.info.id);
  }
}

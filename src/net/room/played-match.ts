import type { MatchSetup } from '../../core/match.ts';
import { matchWinner } from '../../core/round.ts';
import { otherSeat, type Seat } from '../../core/seat.ts';
import { CHECK_EVERY } from '../../lab/replay/format.ts';
import { RollbackSession } from '../rollback/session.ts';
import type { PeerId } from '../transport.ts';
import { LARGEST_BATCH, type MatchInfo, type MatchReport } from './messages.ts';
import { isGone } from './peers.ts';
import type { MatchOutcome, RoomLink } from './room-link.ts';

/** A page that has sent nothing for this many milliseconds is getting no frames, and answers packets as they come. */
const IDLE_MS = 100;
/** Spectators are sent the confirmed inputs in batches of this many ticks. */
const BATCH_TICKS = 6;

/** A spectator can have the inputs sent again only once in this many milliseconds. */
const ASK_EVERY_MS = 1000;

/** A match that this page plays in: its session, its link to the opponent, and the inputs that it sends spectators. */
export class PlayedMatch {
  readonly info: MatchInfo;
  readonly seat: Seat;
  readonly opponent: PeerId;
  /** Undefined until the fighters have loaded. */
  session: RollbackSession | undefined;
  /** Undefined while the match goes on. */
  outcome: MatchOutcome | undefined;
  private readonly room: RoomLink;
  /** How many ticks of input each spectator has been sent. */
  private readonly spectators = new Map<PeerId, number>();
  private readonly askedAt = new Map<PeerId, number>();
  private sentAt = 0;

  constructor(info: MatchInfo, seat: Seat, room: RoomLink) {
    this.info = info;
    this.seat = seat;
    this.opponent = info.players[otherSeat(seat)];
    this.room = room;
  }

  /** What the opponent has reported of this match. */
  get opponentReport(): MatchReport | undefined {
    const report = this.room.peers.get(this.opponent)?.presence?.report;
    return report?.match === this.info.id ? report : undefined;
  }

  begin(setup: MatchSetup): RollbackSession {
    this.session = new RollbackSession({ setup, seat: this.seat, matchId: this.info.id });
    return this.session;
  }

  /** One tick of the page's loop. Returns whether the match moved on. */
  advance(word: number): boolean {
    const { session } = this;
    if (!session || this.outcome) return false;
    const hasStepped = session.advance(word);
    this.sendPacket();
    this.feedSpectators(session.confirmed.isOver ? 1 : BATCH_TICKS);
    this.checkForEnd();
    return hasStepped;
  }

  receivePacket(bytes: Uint8Array): void {
    // A match that is over still answers, or the opponent might never get its last inputs.
    const isValid = this.session?.receive(bytes, this.room.now());
    if (isValid && this.sentAt > 0 && !this.opponentReport && this.room.now() - this.sentAt > IDLE_MS)
      this.sendPacket();
  }

  addSpectator(peer: PeerId, from: number): void {
    const now = this.room.now();
    if (now - (this.askedAt.get(peer) ?? Number.NEGATIVE_INFINITY) < ASK_EVERY_MS) return;
    this.askedAt.set(peer, now);
    this.spectators.set(peer, from);
    this.feedSpectators(1);
  }

  /** Ends the match if the session or the opponent says so. */
  checkForEnd(): void {
    const { session, opponentReport: theirs } = this;
    const peer = this.room.peers.get(this.opponent);
    const bothFinished = this.outcome === 'finished' && theirs?.outcome === 'finished';
    if (bothFinished && theirs.check !== session?.confirmed.check) this.end('desync');
    if (this.outcome === 'finished' && theirs?.outcome === 'desync') this.end('desync');
    if (this.outcome) return;
    if (session?.isDesynced || theirs?.outcome === 'desync') this.end('desync');
    else if (session?.confirmed.isOver) this.end('finished');
    else if (theirs?.outcome === 'forfeit') this.end('opponent_left');
    else if (theirs?.outcome === 'not_loaded') this.end('not_loaded');
    // An opponent who has finished has sent all of its inputs, so the match can be played out without it.
    else if (theirs?.outcome === 'finished' && session && session.tick < session.remoteInputCount) return;
    else if (theirs && theirs.outcome !== 'finished') this.end('link_lost');
    else if (!peer || isGone(peer)) this.end(peer?.hasLeft ? 'opponent_left' : 'link_lost');
  }

  end(outcome: MatchOutcome): void {
    const { session, room } = this;
    this.outcome = outcome;
    const confirmed = outcome === 'finished' ? session?.confirmed : undefined;
    if (session && confirmed) room.send(this.opponent, { type: 'packet', bytes: session.packet(room.now()) });
    room.report({
      match: this.info.id,
      outcome,
      ...(confirmed && { winner: matchWinner(confirmed.match), check: confirmed.check }),
    });
  }

  private sendPacket(): void {
    this.sentAt = this.room.now();
    if (this.session) this.room.sendPacket(this.opponent, this.session.packet(this.sentAt));
  }

  private feedSpectators(least: number): void {
    const confirmed = this.session?.confirmed;
    for (const [peer, from] of confirmed ? this.spectators : []) {
      if (!confirmed || confirmed.match.tick - from < least) continue;
      const to = Math.min(confirmed.match.tick, from + LARGEST_BATCH);
      const checkCount = Math.floor(to / CHECK_EVERY);
      this.spectators.set(peer, to);
      this.room.send(peer, {
        type: 'inputs',
        match: this.info.id,
        from,
        inputs: [confirmed.inputs[0].slice(from, to), confirmed.inputs[1].slice(from, to)],
        checkCount,
        check: confirmed.checks[checkCount - 1] ?? 0,
      });
    }
  }
}

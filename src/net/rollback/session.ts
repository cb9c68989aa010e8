import type { Match, MatchSetup } from '../../core/match.ts';
import type { Seat } from '../../core/seat.ts';
import { RoundPhase } from '../../core/state/match.ts';
import { at } from '../../util/lists.ts';
import { ConfirmedMatch } from './confirmed-match.ts';
import { decodePacket, encodePacket, type InputPacket, MOST_INPUTS } from './packet.ts';
import { delayFor, MOST_DELAY, PingMeter } from './ping.ts';
import { PredictedMatch } from './predicted-match.ts';
import { TimeSync } from './time-sync.ts';

/** The most ticks that are played on guessed input. Beyond that, the match waits. */
export const MOST_PREDICTED = 8;
/** No honest player can be further ahead of us than this, with their delay. */
const MOST_AHEAD = 2 * (MOST_PREDICTED + MOST_DELAY) + 2;

export interface SessionOptions {
  readonly setup: MatchSetup;
  readonly seat: Seat;
  /** A 32-bit number that both players give this match. */
  readonly matchId: number;
}

/**
 * One player's side of a rollback match. It has no clock and no socket: the caller gives it the time in milliseconds,
 * hands it the packets that arrive, and sends the ones that it makes.
 */
export class RollbackSession {
  readonly seat: Seat;
  readonly confirmed: ConfirmedMatch;
  /** The input delay that the player has set, in ticks. Undefined chooses it from the ping, between rounds. */
  chosenDelay: number | undefined;
  /** The input delay in use. */
  delay = delayFor(undefined);
  /** How many rollbacks there have been, and how many ticks they have played again in all. */
  rollbacks = 0;
  rolledBackTicks = 0;
  /** Whether the two players' running checks have differed. */
  isDesynced = false;
  private readonly matchId: number;
  private readonly predicted: PredictedMatch;
  private readonly timeSync = new TimeSync();
  private readonly ping = new PingMeter();
  private readonly localInputs: number[] = [];
  private readonly remoteInputs: number[] = [];
  /** The remote input that each tick was last stepped with, known or guessed. */
  private readonly usedInputs: number[] = [];
  /** How many of our inputs the other player has. */
  private acknowledged = 0;
  /** The newest packet, by the sender's tick. */
  private latest: InputPacket | undefined;
  /** The other player's checks that we cannot compare yet, by their count. */
  private readonly remoteChecks = new Map<number, number>();

  constructor({ setup, seat, matchId }: SessionOptions) {
    this.seat = seat;
    this.matchId = matchId;
    this.confirmed = new ConfirmedMatch(setup);
    this.predicted = new PredictedMatch(this.confirmed);
  }

  /** The tick that the player sees. */
  get tick(): number {
    return this.predicted.match.tick;
  }

  /** How many of the other player's inputs have come. */
  get remoteInputCount(): number {
    return this.remoteInputs.length;
  }

  get pingMs(): number | undefined {
    return this.ping.ms;
  }

  /** What to multiply the tick rate by, to stay level with the other player. */
  get pace(): number {
    return this.timeSync.pace;
  }

  /**
   * Corrects any wrong guess, and plays one tick with what the local player holds. Returns false if it could not,
   * because the other player has not been heard from yet or is too far behind, or the match is over.
   */
  advance(word: number): boolean {
    if (this.confirmed.isOver || this.isDesynced) return false;
    this.correctGuesses();
    const { latest, localInputs, tick } = this;
    const canStep = latest !== undefined && tick - this.remoteInputs.length < MOST_PREDICTED;
    if (canStep) {
      if (this.chosenDelay !== undefined) this.delay = this.chosenDelay;
      else if (this.predicted.match.round.phase === RoundPhase.Intro) this.delay = delayFor(this.ping.ms);
      // When the delay grows, one word fills the gap. When it shrinks, a word is dropped.
      while (localInputs.length <= tick + this.delay) localInputs.push(word);
      this.stepPredicted();
      this.timeSync.update(this.tick - latest.tick, latest.advantage);
    }
    this.confirmUpTo(Math.min(this.tick, this.remoteInputs.length));
    return canStep;
  }

  /** Copies the present tick, and the events that have not been shown, into the match that is drawn. */
  showIn(shown: Match): void {
    this.predicted.showIn(shown);
  }

  /** The packet to send now. */
  packet(now: number): Uint8Array<ArrayBuffer> {
    const { checks } = this.confirmed;
    return encodePacket({
      matchId: this.matchId,
      tick: this.tick,
      acknowledged: this.remoteInputs.length,
      advantage: this.timeSync.advantage,
      ...this.ping.stamp(now),
      checkCount: checks.length,
      check: checks.at(-1) ?? 0,
      inputsFrom: this.acknowledged,
      inputs: this.localInputs.slice(this.acknowledged, this.acknowledged + MOST_INPUTS),
    });
  }

  /** Takes a packet from the other player. Returns false, and changes nothing, if no honest player could have sent it. */
  receive(bytes: Uint8Array, now: number): boolean {
    const packet = decodePacket(bytes);
    if (!packet || !this.isPossible(packet)) return false;
    this.remoteInputs.push(...packet.inputs.slice(this.remoteInputs.length - packet.inputsFrom));
    this.acknowledged = Math.max(this.acknowledged, packet.acknowledged);
    this.ping.receive(packet.sentAt, packet.echo, now);
    if (packet.tick >= (this.latest?.tick ?? 0)) this.latest = packet;
    if (packet.checkCount > 0) this.remoteChecks.set(packet.checkCount, packet.check);
    this.compareChecks();
    return true;
  }

  private isPossible({ matchId, tick, acknowledged, inputsFrom, inputs, checkCount }: InputPacket): boolean {
    const farthest = this.tick + MOST_AHEAD;
    return (
      matchId === this.matchId &&
      tick <= farthest &&
      acknowledged <= this.localInputs.length &&
      inputsFrom <= this.remoteInputs.length &&
      inputsFrom + inputs.length <= farthest &&
      checkCount <= this.confirmed.checks.length + 1
    );
  }

  /** The guess for an input that has not come is the last one that has. */
  private stepPredicted(): void {
    const { tick, remoteInputs } = this;
    const [local, remote] = [at(this.localInputs, tick), remoteInputs[tick] ?? remoteInputs.at(-1) ?? 0];
    this.usedInputs[tick] = remote;
    if (this.seat === 0) this.predicted.step(local, remote);
    else this.predicted.step(remote, local);
  }

  private correctGuesses(): void {
    const { tick, remoteInputs, usedInputs } = this;
    const known = Math.min(tick, remoteInputs.length);
    let right = this.confirmed.match.tick;
    while (right < known && usedInputs[right] === remoteInputs[right]) right++;
    if (right === known) return;
    // The confirmed match holds the last state that was guessed right, so no other snapshot is kept.
    this.confirmUpTo(right);
    if (this.confirmed.isOver) return;
    this.predicted.rollBack();
    this.rollbacks++;
    this.rolledBackTicks += tick - right;
    while (this.tick < tick) this.stepPredicted();
  }

  private confirmUpTo(tick: number): void {
    const { confirmed } = this;
    while (confirmed.match.tick < tick && !confirmed.isOver) {
      const [local, remote] = [at(this.localInputs, confirmed.match.tick), at(this.remoteInputs, confirmed.match.tick)];
      if (this.seat === 0) confirmed.step(local, remote);
      else confirmed.step(remote, local);
    }
    this.compareChecks();
  }

  private compareChecks(): void {
    for (const [count, theirs] of this.remoteChecks) {
      const ours = this.confirmed.checks[count - 1];
      if (ours === undefined) continue;
      this.isDesynced ||= ours !== theirs;
      this.remoteChecks.delete(count);
    }
  }
}

import type { Match, MatchSetup } from '../../core/match.ts';
import { restore } from '../../core/snapshot.ts';
import { TICKS_PER_SECOND } from '../../core/units.ts';
import { at } from '../../util/lists.ts';
import { ConfirmedMatch } from './confirmed-match.ts';

/** A stretch of both players' confirmed inputs, as a player sends it to a spectator. */
export interface InputBatch {
  /** How many ticks came before it. */
  readonly from: number;
  readonly inputs: readonly [readonly number[], readonly number[]];
  /** The sender's last running check within the inputs sent so far, and how many checks that makes. */
  readonly checkCount: number;
  readonly check: number;
}

/** Ticks of input that a spectator keeps in hand, so that an uneven link does not show. */
const BUFFER_TICKS = 20;
/** Further behind than this, as when arriving mid-match, the spectator skips ahead unseen. */
const SKIP_TICKS = 2 * TICKS_PER_SECOND;
/** The most ticks skipped in one go, so that the page stays alive. */
const MOST_SKIPPED = 2000;
const CATCH_UP_PACE = 1.05;

/** Plays a match from its confirmed inputs, a little behind the players. It never guesses. */
export class SpectatorSession {
  readonly confirmed: ConfirmedMatch;
  isDesynced = false;
  private readonly inputs: readonly [number[], number[]] = [[], []];
  private readonly remoteChecks = new Map<number, number>();
  private isBuffering = true;

  constructor(setup: MatchSetup) {
    this.confirmed = new ConfirmedMatch(setup);
  }

  /** How many ticks of input have come. */
  get received(): number {
    return this.inputs[0].length;
  }

  get pace(): number {
    return this.inHand > 2 * BUFFER_TICKS ? CATCH_UP_PACE : 1;
  }

  private get inHand(): number {
    return this.received - this.confirmed.match.tick;
  }

  /** Returns false if the batch leaves a gap, so that the inputs must be asked for again. */
  receive({ from, inputs, checkCount, check }: InputBatch): boolean {
    const skipped = this.received - from;
    if (skipped < 0 || inputs[0].length !== inputs[1].length) return false;
    this.inputs[0].push(...inputs[0].slice(skipped));
    this.inputs[1].push(...inputs[1].slice(skipped));
    if (checkCount > 0 && checkCount <= this.received) this.remoteChecks.set(checkCount, check);
    return true;
  }

  /** Plays a tick, or many if it is far behind. `isComplete` says that no more inputs will come. Returns how many. */
  advance(isComplete: boolean): number {
    const { confirmed, inputs, inHand } = this;
    this.isBuffering = inHand === 0 || (this.isBuffering && inHand < BUFFER_TICKS && !isComplete);
    const ticks = this.isBuffering ? 0 : inHand > SKIP_TICKS ? Math.min(inHand - BUFFER_TICKS, MOST_SKIPPED) : 1;
    const start = confirmed.match.tick;
    while (confirmed.match.tick < start + ticks && !confirmed.isOver && !this.isDesynced) {
      confirmed.step(at(inputs[0], confirmed.match.tick), at(inputs[1], confirmed.match.tick));
      const theirs = this.remoteChecks.get(confirmed.checks.length);
      this.isDesynced = theirs !== undefined && theirs !== confirmed.checks.at(-1);
    }
    return confirmed.match.tick - start;
  }

  /** Copies the present tick, with its events, into the match that is drawn. */
  showIn(shown: Match): void {
    const { match } = this.confirmed;
    restore(shown, match.words);
    for (const event of match.events) Object.assign(shown.events.take(), event);
  }
}

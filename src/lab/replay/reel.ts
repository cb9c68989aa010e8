import { createMatch } from '../../core/create.ts';
import type { Match, MatchSetup } from '../../core/match.ts';
import type { Seat } from '../../core/seat.ts';
import { restore, type Snapshot, save } from '../../core/snapshot.ts';
import { step } from '../../core/step.ts';
import { clamp } from '../../core/units.ts';
import { at } from '../../util/lists.ts';
import { accept, type Result } from '../../util/result.ts';
import { FIRST_CHECK, nextCheck } from './check.ts';
import { type LoadedReplay, loadReplay } from './content.ts';
import { CHECK_EVERY, clockOf, type Player, type Recording, type Replay } from './format.ts';

/** A seek steps fewer ticks than this. An hour's keyframes come to about 25 MB. */
const KEYFRAME_EVERY = 5 * CHECK_EVERY;

function unroll({ words, holds }: Player, ticks: number): Uint16Array {
  const unrolled = new Uint16Array(ticks);
  let tick = 0;
  for (const [index, hold] of holds.entries()) {
    unrolled.fill(at(words, index), tick, tick + hold);
    tick += hold;
  }
  return unrolled;
}

/** The part of a recording that is proved to play as it did, with any tick of it in quick reach. */
export class Reel {
  /** The last tick that is proved. */
  length = 0;
  /** Why no more than that can be shown. */
  fault: string | undefined;
  /** The tick on which each round starts. */
  readonly rounds: number[] = [0];
  private readonly inputs: readonly [Uint16Array, Uint16Array];
  private readonly keyframes: Snapshot[] = [];

  private constructor({ players, ticks }: Recording) {
    this.inputs = [unroll(players[0], ticks), unroll(players[1], ticks)];
  }

  /** Plays the recording through unseen, a second of it at a time, and compares every check. */
  static *prove(recording: Recording, setup: MatchSetup): Generator<void, Reel> {
    const reel = new Reel(recording);
    try {
      yield* reel.playThrough(recording, createMatch(setup));
    } catch (error) {
      reel.fault = `it stops with an error at ${clockOf(reel.length)} (${String(error)})`;
    }
    return reel;
  }

  /** What a player held on the tick after the match's last. Beyond what is proved, nothing. */
  input(seat: Seat, match: Match): number {
    return match.tick < this.length ? at(this.inputs[seat], match.tick) : 0;
  }

  /** Takes a match of the same setup to a tick, whatever has been done to it. */
  seek(match: Match, tick: number): void {
    const goal = clamp(Math.round(tick), 0, this.length);
    restore(match, at(this.keyframes, Math.floor(goal / KEYFRAME_EVERY)));
    while (match.tick < goal) this.step(match);
  }

  private step(match: Match): void {
    step(match, at(this.inputs[0], match.tick), at(this.inputs[1], match.tick));
  }

  private *playThrough({ checks, ticks, failed_on }: Recording, match: Match): Generator<void, void> {
    let check = FIRST_CHECK;
    this.keyframes.push(save(match));
    for (const recorded of checks) {
      const rounds: number[] = [];
      while (match.tick < Math.min(ticks, this.length + CHECK_EVERY)) {
        this.step(match);
        check = nextCheck(check, match);
        if (match.round.number > this.rounds.length + rounds.length) rounds.push(match.tick);
      }
      if (check >>> 0 !== recorded) {
        this.fault = `it no longer plays as it was recorded, from ${clockOf(this.length)} of ${clockOf(ticks)}`;
        return;
      }
      this.length = match.tick;
      this.rounds.push(...rounds);
      if (match.tick % KEYFRAME_EVERY === 0) this.keyframes.push(save(match));
      yield;
    }
    if (failed_on) step(match, ...failed_on);
  }
}

export interface OpenReel extends LoadedReplay {
  readonly reel: Reel;
}

function atOnce<T>(job: Generator<void, T>): T {
  for (let next = job.next(); ; next = job.next()) if (next.done) return next.value;
}

/** Runs a proof to its end. A page passes one that works in slices. */
export type RunProof = (job: Generator<void, Reel>) => Reel | Promise<Reel>;

/** Loads and proves a replay, or says why it is refused. */
export async function openReel(replay: Replay, run: RunProof = atOnce): Promise<Result<OpenReel>> {
  const loaded = await loadReplay(replay);
  if (!loaded.ok) return loaded;
  return accept({ ...loaded.value, reel: await run(Reel.prove(replay.recording, loaded.value.setup)) });
}

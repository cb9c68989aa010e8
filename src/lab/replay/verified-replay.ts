import type { Compile } from '../../content/compiled/job.ts';
import { createMatch } from '../../core/create.ts';
import type { Match, MatchSetup } from '../../core/match.ts';
import type { Seat } from '../../core/seat.ts';
import { restore, type Snapshot, save } from '../../core/snapshot.ts';
import { step } from '../../core/step.ts';
import { clamp } from '../../core/units.ts';
import { at } from '../../util/lists.ts';
import { accept, type Result } from '../../util/result.ts';
import { FIRST_CHECK, nextCheck } from './checksum.ts';
import { CHECK_EVERY, formatClock, type RecordedPlayer, type Recording, type Replay } from './format.ts';
import { type LoadedReplay, loadReplay } from './load-match.ts';

/** A seek steps fewer ticks than this. An hour's keyframes come to about 25 MB. */
const KEYFRAME_EVERY = 5 * CHECK_EVERY;

function decodeInputs({ words, holds }: RecordedPlayer, ticks: number): Uint16Array {
  const inputs = new Uint16Array(ticks);
  let tick = 0;
  for (const [index, hold] of holds.entries()) {
    inputs.fill(at(words, index), tick, tick + hold);
    tick += hold;
  }
  return inputs;
}

/** The part of a recording whose checksums match, with keyframes for fast seeking. */
export class VerifiedReplay {
  /** The last verified tick. */
  length = 0;
  /** Why verification stopped early, if it did. */
  failure: string | undefined;
  /** The tick on which each round starts. */
  readonly rounds: number[] = [0];
  private readonly inputs: readonly [Uint16Array, Uint16Array];
  private readonly keyframes: Snapshot[] = [];

  private constructor({ players, ticks }: Recording) {
    this.inputs = [decodeInputs(players[0], ticks), decodeInputs(players[1], ticks)];
  }

  /** Simulates the recording and compares every checksum, yielding the share done after each second of play. */
  static *verify(recording: Recording, setup: MatchSetup): Generator<number, VerifiedReplay> {
    const verified = new VerifiedReplay(recording);
    try {
      yield* verified.playThrough(recording, createMatch(setup));
    } catch (error) {
      verified.failure = `it stops with an error at ${formatClock(verified.length)} (${String(error)})`;
    }
    return verified;
  }

  /** A seat's recorded input for the match's next tick, or 0 past the verified part. */
  input(seat: Seat, match: Match): number {
    return match.tick < this.length ? at(this.inputs[seat], match.tick) : 0;
  }

  /** Puts a match of the same setup at a tick, whatever state it is in. */
  seek(match: Match, tick: number): void {
    const goal = clamp(Math.round(tick), 0, this.length);
    restore(match, at(this.keyframes, Math.floor(goal / KEYFRAME_EVERY)));
    while (match.tick < goal) this.step(match);
  }

  private step(match: Match): void {
    step(match, at(this.inputs[0], match.tick), at(this.inputs[1], match.tick));
  }

  private *playThrough({ checks, ticks, failed_on }: Recording, match: Match): Generator<number, void> {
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
        this.failure = `it no longer plays as it was recorded, from ${formatClock(this.length)} of ${formatClock(ticks)}`;
        return;
      }
      this.length = match.tick;
      this.rounds.push(...rounds);
      if (match.tick % KEYFRAME_EVERY === 0) this.keyframes.push(save(match));
      yield match.tick / ticks;
    }
    if (failed_on) step(match, ...failed_on);
  }
}

export interface PlayableReplay extends LoadedReplay {
  readonly verified: VerifiedReplay;
}

function atOnce<T>(job: Generator<number, T>): T {
  for (let next = job.next(); ; next = job.next()) if (next.done) return next.value;
}

/** Runs a verification to its end. The page passes one that works in time slices. */
export type RunVerification = (job: Generator<number, VerifiedReplay>) => VerifiedReplay | Promise<VerifiedReplay>;

/** Loads and verifies a replay, or says why it is refused. */
export async function loadAndVerify(
  replay: Replay,
  run: RunVerification = atOnce,
  compile?: Compile,
): Promise<Result<PlayableReplay>> {
  const loaded = await loadReplay(replay, compile);
  if (!loaded.ok) return loaded;
  return accept({ ...loaded.value, verified: await run(VerifiedReplay.verify(replay.recording, loaded.value.setup)) });
}

import type { EffectName } from '../../../assets/sound/effects.ts';
import type { WorkerClient } from '../../browser/worker.ts';
import { toAudioBuffer } from './audio-buffer.ts';
import { startWorker } from './start-worker.ts';
import type { Synthesis } from './synthesize.worker.ts';

/** The effects that would be heard before a track is finished, and so are made before it. */
const FIRST_EFFECTS: readonly EffectName[] = ['menu_move', 'menu_confirm', 'menu_back', 'menu_deny', 'round', 'fight'];

type OnSound = (name: string, buffer: AudioBuffer) => void;

interface Job {
  readonly kind: 'effect' | 'track';
  readonly name: string;
  readonly deliver: OnSound;
}

/**
 * Makes every sound effect, and tracks as they are asked for. It makes one sound at a time in one worker, so that a
 * core is left for the game, and ends the worker when nothing is left. A sound that fails is logged and skipped.
 */
export class Synthesizer {
  private readonly rate: number;
  private readonly onEffect: OnSound;
  private readonly firstEffects: string[] = [...FIRST_EFFECTS];
  /** Undefined until the worker has listed them. */
  private otherEffects: string[] | undefined;
  private track: Job | undefined;
  private isWorking = false;

  constructor(rate: number, onEffect: OnSound) {
    this.rate = rate;
    this.onEffect = onEffect;
    void this.work();
  }

  /** Replaces any request for a track that has not been begun. */
  requestTrack(name: string | undefined, deliver: OnSound): void {
    this.track = name === undefined ? undefined : { kind: 'track', name, deliver };
    if (this.track) void this.work();
  }

  private nextJob(): Job | undefined {
    if (this.track && this.firstEffects.length === 0) return this.track;
    const name = this.firstEffects.shift() ?? this.otherEffects?.shift();
    return name === undefined ? undefined : { kind: 'effect', name, deliver: this.onEffect };
  }

  private async work(): Promise<void> {
    if (this.isWorking) return;
    this.isWorking = true;
    let worker: WorkerClient<Synthesis> | undefined;
    try {
      worker = startWorker();
      const names = await worker.run((synthesis) => synthesis.effectNames());
      this.otherEffects ??= names.filter((name) => !this.firstEffects.includes(name));
      for (let job = this.nextJob(); job; job = this.nextJob()) await this.make(job, worker);
    } catch (cause) {
      console.warn('Could not make the sounds:', cause);
    } finally {
      worker?.stop();
      this.isWorking = false;
    }
  }

  private async make({ kind, name, deliver }: Job, worker: WorkerClient<Synthesis>): Promise<void> {
    try {
      const channels = await worker.run((synthesis) =>
        kind === 'track' ? synthesis.track(name, this.rate) : synthesis.effect(name, this.rate),
      );
      deliver(name, await toAudioBuffer(channels, this.rate));
    } catch (cause) {
      console.warn(`Could not make the ${kind} "${name}":`, cause);
    }
    // The track may have been asked for again meanwhile.
    if (kind === 'track' && this.track?.name === name) this.track = undefined;
  }
}

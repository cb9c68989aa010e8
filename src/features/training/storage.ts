import { writeInputs } from '../../content/scenario/inputs.ts';
import { readRecordings } from '../../lab/training/dummy/recordings.ts';
import { DEFAULTS, type Locker, type Recording, type Settings, SLOTS } from '../../lab/training/settings.ts';
import type { Saved } from '../../app/storage/saved-records.ts';

/** The room's settings and recordings, kept in the browser's storage. */
export class StoredLocker implements Locker {
  settings: Settings = DEFAULTS;
  recordings: readonly Recording[] = [];
  private readonly saved: Saved;

  constructor(saved: Saved) {
    this.saved = saved;
    this.read();
  }

  change(settings: Partial<Settings>): void {
    this.saved.training.update((stored) => ({ ...stored, ...settings }));
    this.read();
  }

  keep(slot: number, recording: Recording): void {
    this.saved.recordings.update((stored) => {
      const slots = SLOTS.map((each) => (each === slot ? writeInputs(recording, 1) : (stored.slots[each - 1] ?? '')));
      return { ...stored, slots };
    });
    this.read();
  }

  private read(): void {
    const { training, recordings } = this.saved;
    this.settings = Object.assign({}, DEFAULTS, training.value);
    this.recordings = readRecordings(recordings.value.slots);
  }
}

import type { SavedRecords } from '../../app/storage/saved-records.ts';
import { writeInputs } from '../../content/scenario/inputs.ts';
import { readRecordings, storedRecordings } from '../../lab/training/dummy/recordings.ts';
import {
  DEFAULTS,
  type DummyRecording,
  SLOTS,
  storedSettings,
  type TrainingSettings,
  type TrainingStorage,
} from '../../lab/training/settings.ts';

export const TRAINING_SETTINGS = { name: 'training_settings', schema: storedSettings };
export const DUMMY_RECORDINGS = { name: 'recordings', schema: storedRecordings };

/** The room's settings and recordings, kept in the browser's storage. */
export class SavedTrainingStorage implements TrainingStorage {
  settings: TrainingSettings = DEFAULTS;
  recordings: readonly DummyRecording[] = [];
  private readonly saved: SavedRecords;

  constructor(saved: SavedRecords) {
    this.saved = saved;
    this.read();
  }

  change(settings: Partial<TrainingSettings>): void {
    this.saved.open(TRAINING_SETTINGS).update((stored) => ({ ...stored, ...settings }));
    this.read();
  }

  saveRecording(slot: number, recording: DummyRecording): void {
    this.saved.open(DUMMY_RECORDINGS).update((stored) => {
      const slots = SLOTS.map((each) => (each === slot ? writeInputs(recording, 1) : (stored.slots[each - 1] ?? '')));
      return { ...stored, slots };
    });
    this.read();
  }

  private read(): void {
    this.settings = Object.assign({}, DEFAULTS, this.saved.open(TRAINING_SETTINGS).value);
    this.recordings = readRecordings(this.saved.open(DUMMY_RECORDINGS).value.slots);
  }
}

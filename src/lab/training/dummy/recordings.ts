import { z } from 'zod';
import { parseInputs } from '../../../content/scenario/inputs.ts';
import { BUTTONS, directionBits, numpad } from '../../../core/motion/buttons.ts';
import { TICKS_PER_SECOND } from '../../../core/units.ts';
import type { SeededRandom } from '../../seeded-random.ts';
import { type DummyRecording, SLOTS, type TrainingStorage } from '../settings.ts';

export const LONGEST_RECORDING = 10 * TICKS_PER_SECOND;

export const storedRecordings = z.looseObject({
  slots: z
    .array(z.string().refine((text) => parseInputs(text, 1).ok))
    .default([])
    .describe("Each slot's inputs, written as in a scenario."),
});

export function readRecordings(slots: readonly string[]): DummyRecording[] {
  return SLOTS.map((slot) => {
    const words = parseInputs(slots[slot - 1] ?? '', 1);
    return words.ok ? words.value.slice(0, LONGEST_RECORDING) : [];
  });
}

/** Turns a word for facing right into one for facing `side`, and back. */
export function forFacing(word: number, side: number): number {
  return directionBits(numpad(word, 1), side) | (word & BUTTONS);
}

export function playableSlots({ settings: { playback, slot }, recordings }: TrainingStorage): number[] {
  return SLOTS.filter((each) => recordings[each - 1]?.length && (playback !== 'slot' || each === slot));
}

/** The slot to play after `last`, or undefined when there is nothing to play. */
export function nextSlot(storage: TrainingStorage, last: number, random: SeededRandom): number | undefined {
  const slots = playableSlots(storage);
  return storage.settings.playback === 'random' ? random.pick(slots) : (slots.find((slot) => slot > last) ?? slots[0]);
}

const LETTERS = 'c.d.ef.g.a.b';
const ACCIDENTALS: Readonly<Record<string, number>> = { '': 0, '#': 1, b: -1 };

/** Semitones above the root: the root, third and fifth, then any seventh and ninth. */
const QUALITIES: Readonly<Record<string, readonly number[]>> = {
  '': [0, 4, 7],
  m: [0, 3, 7],
  sus4: [0, 5, 7],
  7: [0, 4, 7, 10],
  m7: [0, 3, 7, 10],
  maj7: [0, 4, 7, 11],
  9: [0, 4, 7, 10, 14],
  m9: [0, 3, 7, 10, 14],
};

export interface Chord {
  /** Semitones above C. */
  readonly root: number;
  readonly intervals: readonly number[];
}

function semitones(letter: string, accidental: string): number {
  return LETTERS.indexOf(letter.toLowerCase()) + (ACCIDENTALS[accidental] ?? 0);
}

/** The MIDI number of a note such as `bb4`. */
export function readPitch(word: string): number {
  const [, letter, accidental = '', octave] = /^([a-g])([#b]?)(\d)$/.exec(word) ?? [];
  if (!letter) throw new Error(`"${word}" is not a note such as c4, f#5 or bb2`);
  return semitones(letter, accidental) + 12 * (Number(octave) + 1);
}

export function readChord(word: string): Chord {
  const [, letter, accidental = '', quality = ''] = /^([A-G])([#b]?)(.*)$/.exec(word) ?? [];
  const intervals = QUALITIES[quality];
  if (!letter || !intervals) throw new Error(`"${word}" is not a chord such as C, F#m or Bbmaj7`);
  return { root: semitones(letter, accidental), intervals };
}

export function hzOf(pitch: number): number {
  return 440 * 2 ** ((pitch - 69) / 12);
}

function inOctave(pitch: number, lowest: number): number {
  return lowest + ((((pitch - lowest) % 12) + 12) % 12);
}

/**
 * Close voicing: keeps a chord within one octave, so that changes move by small steps. A ninth chord drops its root,
 * which the bass plays.
 */
export function voice({ root, intervals }: Chord, lowest: number): number[] {
  return intervals.slice(-4).map((interval) => inOctave(root + interval, lowest));
}

/** The note of a chord that a grid's digit names. A triad's seventh is minor. */
export function degreeOf({ root, intervals }: Chord, digit: string, lowest: number): number {
  const interval = { 1: 0, 3: intervals[1], 5: intervals[2], 7: intervals[3] ?? 10, 8: 12, 9: 14 }[digit];
  if (interval === undefined) throw new Error(`"${digit}" is not one of x o 1 3 5 7 8 9 - .`);
  return inOctave(root, lowest) + interval;
}

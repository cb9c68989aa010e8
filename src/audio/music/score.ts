import { type Chord, degreeOf, readChord, readPitch, voice } from './harmony.ts';
import type { Part, Section, Song } from './song.ts';

const STEPS_PER_BAR = 16;
const SOFT = 0.45;

/** Times are in sixteenths. */
interface Mark {
  readonly step: number;
  readonly steps: number;
  readonly sign: string;
}

interface Pattern {
  readonly marks: readonly Mark[];
  readonly steps: number;
}

export interface Stroke {
  readonly part: Part;
  readonly step: number;
  readonly steps: number;
  /** MIDI numbers; none for a drum. */
  readonly pitches: readonly number[];
  readonly strength: number;
  /** The harmony under it. */
  readonly chord: Chord;
}

export interface Score {
  readonly strokes: readonly Stroke[];
  readonly steps: number;
}

function words(text: string): string[] {
  return text.trim().split(/\s+/);
}

function readGrid(text: string): Pattern {
  const grid = words(text).join('');
  const marks = [...grid.matchAll(/([^.-])-*/g)].map(({ 0: held, 1: sign = '', index }) => ({
    step: index,
    steps: held.length,
    sign,
  }));
  return { marks, steps: grid.length };
}

function readTune(text: string): Pattern {
  const marks: Mark[] = [];
  let step = 0;
  for (const [index, bar] of text.split('|').entries()) {
    for (const word of words(bar)) {
      const [sign = '', length] = word.split(':');
      if (sign !== 'r') marks.push({ step, steps: Number(length), sign });
      step += Number(length);
    }
    if (step !== (index + 1) * STEPS_PER_BAR) throw new Error(`bar ${index + 1} is not 16 sixteenths long`);
  }
  return { marks, steps: step };
}

function pitchesOf(sign: string, chord: Chord, { lowest }: Part): number[] {
  if (sign.length > 1) return [readPitch(sign)];
  if (sign === 'x' || sign === 'o') return lowest ? voice(chord, readPitch(lowest)) : [];
  if (!lowest) throw new Error(`"${sign}" needs a part with a lowest note`);
  return [degreeOf(chord, sign, readPitch(lowest))];
}

/** The chord on each sixteenth. */
function harmonyOf({ chords }: Section): Chord[] {
  return words(chords).flatMap((bar) =>
    bar.split(',').flatMap((word, _, all) => Array<Chord>(STEPS_PER_BAR / all.length).fill(readChord(word))),
  );
}

function play(part: Part | undefined, pattern: Pattern, harmony: readonly Chord[], start: number): Stroke[] {
  if (!part) throw new Error('the song has no such part');
  if (harmony.length % pattern.steps !== 0) {
    throw new Error(`${pattern.steps} sixteenths do not repeat evenly in ${harmony.length}`);
  }
  return Array.from({ length: harmony.length / pattern.steps }).flatMap((_, repeat) =>
    pattern.marks.map(({ step: offset, steps, sign }) => {
      const step = repeat * pattern.steps + offset;
      const chord = harmony[step] as Chord;
      const pitches = pitchesOf(sign, chord, part).map((pitch) => pitch + (part.shift ?? 0));
      return { part, step: start + step, steps, pitches, strength: sign === 'o' ? SOFT : 1, chord };
    }),
  );
}

/** Every note of a song. A slip in the notation throws an error that names its section and part. */
export function readScore({ parts, sections }: Song): Score {
  const strokes: Stroke[] = [];
  let steps = 0;
  for (const [index, section] of sections.entries()) {
    const harmony = harmonyOf(section);
    for (const [lines, read] of [[section.grids, readGrid] as const, [section.tunes ?? {}, readTune] as const]) {
      for (const [name, text] of Object.entries(lines)) {
        try {
          strokes.push(...play(parts[name], read(text), harmony, steps));
        } catch (cause) {
          throw new Error(`Section ${index + 1}, ${name}: ${(cause as Error).message}`, { cause });
        }
      }
    }
    steps += harmony.length;
  }
  return { strokes, steps };
}

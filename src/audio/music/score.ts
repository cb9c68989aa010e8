import { type Chord, degreeOf, readChord, readPitch, voice } from './harmony.ts';
import type { Song, SongPart, SongSection } from './song.ts';

const STEPS_PER_BAR = 16;
const SOFT = 0.45;

/** Times are in sixteenths. */
interface PatternNote {
  readonly step: number;
  readonly steps: number;
  readonly symbol: string;
}

interface Pattern {
  readonly notes: readonly PatternNote[];
  readonly steps: number;
}

export interface ScoreNote {
  readonly part: SongPart;
  readonly step: number;
  readonly steps: number;
  /** MIDI numbers; none for a drum. */
  readonly pitches: readonly number[];
  readonly strength: number;
  /** The chord that is playing under this note. */
  readonly chord: Chord;
}

export interface Score {
  readonly notes: readonly ScoreNote[];
  readonly steps: number;
}

function words(text: string): string[] {
  return text.trim().split(/\s+/);
}

function readGrid(text: string): Pattern {
  const grid = words(text).join('');
  const notes = [...grid.matchAll(/([^.-])-*/g)].map(({ 0: held, 1: symbol = '', index }) => ({
    step: index,
    steps: held.length,
    symbol,
  }));
  return { notes, steps: grid.length };
}

function readTune(text: string): Pattern {
  const notes: PatternNote[] = [];
  let step = 0;
  for (const [index, bar] of text.split('|').entries()) {
    for (const word of words(bar)) {
      const [symbol = '', length] = word.split(':');
      if (symbol !== 'r') notes.push({ step, steps: Number(length), symbol });
      step += Number(length);
    }
    if (step !== (index + 1) * STEPS_PER_BAR) throw new Error(`bar ${index + 1} is not 16 sixteenths long`);
  }
  return { notes, steps: step };
}

function pitchesOf(symbol: string, chord: Chord, { lowest }: SongPart): number[] {
  if (symbol.length > 1) return [readPitch(symbol)];
  if (symbol === 'x' || symbol === 'o') return lowest ? voice(chord, readPitch(lowest)) : [];
  if (!lowest) throw new Error(`"${symbol}" needs a part with a lowest note`);
  return [degreeOf(chord, symbol, readPitch(lowest))];
}

/** The chord on each sixteenth. */
function harmonyOf({ chords }: SongSection): Chord[] {
  return words(chords).flatMap((bar) =>
    bar.split(',').flatMap((word, _, all) => Array<Chord>(STEPS_PER_BAR / all.length).fill(readChord(word))),
  );
}

function expandPattern(
  part: SongPart | undefined,
  pattern: Pattern,
  harmony: readonly Chord[],
  start: number,
): ScoreNote[] {
  if (!part) throw new Error('the song has no such part');
  if (harmony.length % pattern.steps !== 0) {
    throw new Error(`${pattern.steps} sixteenths do not repeat evenly in ${harmony.length}`);
  }
  return Array.from({ length: harmony.length / pattern.steps }).flatMap((_, repeat) =>
    pattern.notes.map(({ step: offset, steps, symbol }) => {
      const step = repeat * pattern.steps + offset;
      const chord = harmony[step] as Chord;
      const pitches = pitchesOf(symbol, chord, part).map((pitch) => pitch + (part.shift ?? 0));
      return { part, step: start + step, steps, pitches, strength: symbol === 'o' ? SOFT : 1, chord };
    }),
  );
}

/** Every note of a song. A slip in the notation throws an error that names its section and part. */
export function readScore({ parts, sections }: Song): Score {
  const notes: ScoreNote[] = [];
  let steps = 0;
  for (const [index, section] of sections.entries()) {
    const harmony = harmonyOf(section);
    for (const [lines, read] of [[section.grids, readGrid] as const, [section.tunes ?? {}, readTune] as const]) {
      for (const [name, text] of Object.entries(lines)) {
        try {
          notes.push(...expandPattern(parts[name], read(text), harmony, steps));
        } catch (cause) {
          throw new Error(`Section ${index + 1}, ${name}: ${(cause as Error).message}`, { cause });
        }
      }
    }
    steps += harmony.length;
  }
  return { notes, steps };
}

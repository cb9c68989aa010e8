import type { Recipe } from '../synth/recipe.ts';

/** One instrument in a song, with its range and mix settings. */
export interface SongPart {
  readonly instrument: Recipe;
  /** The lowest note of the octave in which a grid's chords and roots are played. A drum has none. */
  readonly lowest?: string;
  /** Semitones added to every note. */
  readonly shift?: number;
  /** In dB, on top of the instrument's loudness. */
  readonly level?: number;
  readonly pan?: number;
  readonly reverb?: number;
  readonly echo?: number;
}

/** `grids` and `tunes` are keyed by part name, and repeat to fill the section. */
export interface SongSection {
  /** A word for each bar, as `Am7`, or `F,G` for a change halfway. */
  readonly chords: string;
  /**
   * A character for each sixteenth: `x` strikes the drum or the whole chord and `o` does so softly; `1`, `3`, `5`,
   * `7`, `8` and `9` play that note of the chord; `-` holds and `.` rests. Spaces are ignored.
   */
  readonly grids: Readonly<Record<string, string>>;
  /** Notes with their lengths in sixteenths, as `f#5:3`, or `r:2` for a rest. Bars are divided by `|`. */
  readonly tunes?: Readonly<Record<string, string>>;
}

export interface Song {
  readonly bpm: number;
  /** How late every second sixteenth comes, as a fraction of a sixteenth. */
  readonly swing?: number;
  readonly reverbSeconds: number;
  readonly parts: Readonly<Record<string, SongPart>>;
  readonly sections: readonly SongSection[];
}

import type { Action } from './files/air.ts';
import type { Scale } from './files/scale.ts';
import type { TextFile } from './files/sections.ts';
import type { Line } from './files/skipped.ts';

// What the conversion of moves is given, and what it gives back.

/** The text files of a MUGEN character. A file that is missing has already been listed as skipped. */
export interface MugenCharacter {
  readonly name: string;
  /** The .cmd. */
  readonly commands: TextFile | undefined;
  /** The file that `cns` names, for [Data], [Size], [Velocity] and [Movement]. */
  readonly constants: TextFile | undefined;
  /** The files that `st` and `st0` onwards name, each once and in that order. */
  readonly states: readonly TextFile[];
  /** The file that `stcommon` names, if the character brings its own. */
  readonly common: TextFile | undefined;
  readonly actions: ReadonlyMap<number, Action>;
  readonly scale: Scale;
  /** Whether the .snd has this sound, in a form that can be played. */
  hasSound(group: number, number: number): boolean;
}

export interface MoveOptions {
  /** Whether Z is an attack button, in place of the Phase system. */
  readonly sixButtons: boolean;
  /** Moves, entities and states to leave out and list as skipped, by id, each with the loader's complaint about it. */
  readonly rejected: ReadonlyMap<string, string>;
  /** `share` runs from 0 to 1. */
  readonly onProgress?: ((share: number) => void) | undefined;
}

export interface ImportedMove {
  readonly id: string;
  /** The number of the MUGEN state that it came from. */
  readonly state: number;
  readonly input: string;
}

/** Frames to show, each for its own `ticks`. They may be an action as it is, or be cut and joined from several. */
export type FrameList = Pick<Action, 'frames' | 'loopStart'>;

/** An entry of animations.yaml. docs/looks.md explains the keys. */
export interface WantedAnimation extends FrameList {
  readonly throwFrames?: FrameList | undefined;
  /** Frames of the victim's own sheet. */
  readonly victimFrames?: FrameList | undefined;
  /** Further keys, such as `spark`, `behind` and `stretch`, which are written as they are. */
  readonly keys?: Readonly<Record<string, string | boolean>> | undefined;
}

/** A sound of the .snd, and a line that plays it. */
export interface WantedSound extends Line {
  readonly group: number;
  readonly number: number;
}

export interface ConvertedMoves {
  /** YAML for character.yaml, below its heading: `health`, `body`, `movement` and the like. */
  readonly stats: string;
  /** YAML files for character.yaml to include, by name. */
  readonly files: Readonly<Record<string, string>>;
  readonly moves: readonly ImportedMove[];
  /** Of moves, projectiles and effects, by the names that the YAML plays. A state's name replaces the standard one. */
  readonly animations: ReadonlyMap<string, WantedAnimation>;
  /** By the names that `play_sound` uses. */
  readonly sounds: ReadonlyMap<string, WantedSound>;
}

import { useLayoutEffect, useReducer } from 'preact/hooks';
import type { Blueprint } from '../../content/edit/moves/blueprint.ts';
import type { Change } from '../../content/edit/moves/changes.ts';
import type { Diagnostic } from '../../content/source/diagnostics.ts';
import type { FrameData } from '../../lab/frame-data.ts';

/** A stretch of a file to bring into view. A new object each time it is asked for. */
export interface Spotlight {
  readonly from: number;
  readonly to: number;
  /** A `drag` leaves the cursor where it is. */
  readonly cause: 'jump' | 'undo' | 'drag';
}

/** A drag: one step of undo, however often it changes the text. */
export interface Gesture {
  /** Replaces what the gesture has changed so far. */
  apply(changes: readonly Change[]): void;
  end(): void;
}

/** The open character, as the page sees it. Files go by their names in its folder. */
export interface Desk {
  readonly id: string;
  readonly main: string;
  readonly names: readonly string[];
  readonly file: string;
  readonly spotlight: Spotlight | undefined;
  /** The last version that loaded. */
  readonly blueprint: Blueprint | undefined;
  /** Whether the text as it stands has been loaded, and how that went. */
  readonly health: 'loading' | 'good' | 'broken';
  readonly problems: readonly Diagnostic[];
  readonly frames: FrameData | undefined;
  /** Whether `frames` is of an earlier version than `blueprint`. */
  readonly isMeasuring: boolean;
  readonly roster: readonly string[];
  readonly canUndo: boolean;
  readonly canRedo: boolean;
  /** The files that differ from those on disk. Undefined on a static site. */
  readonly unsaved: readonly string[] | undefined;
  /** Undefined for a picture or a sound. */
  textOf(name: string): string | undefined;
  /** The name of a file that the loader knows by `path`, if it is one of this character's. */
  nameOf(path: string): string | undefined;
  /** With a `length`, that much text is selected to be typed over. */
  show(name: string, offset?: number, length?: number): void;
  type(text: string): void;
  /** Undefined unless the text is good, since a drag starts from what was loaded. */
  grip(): Gesture | undefined;
  /** Loads typed text now, without waiting for a lull. */
  settle(): void;
  undo(): void;
  redo(): void;
  removeFile(name: string): void;
  subscribe(listener: () => void): () => void;
}

/** Renders again whenever `source` changes. */
export function useChanges(source: Pick<Desk, 'subscribe'>): void {
  const [, refresh] = useReducer((count: number) => count + 1, 0);
  useLayoutEffect(() => source.subscribe(() => refresh(undefined)), [source]);
}

/** Makes changes as one step of undo. */
export function edit(desk: Desk, changes: readonly Change[]): void {
  const gesture = desk.grip();
  gesture?.apply(changes);
  gesture?.end();
}

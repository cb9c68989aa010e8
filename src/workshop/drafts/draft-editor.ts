import {
  type Draft,
  type DraftFiles,
  isSameContent,
  isText,
  pathOf,
  textOf,
  withText,
} from '../../app/drafts/draft.ts';
import { type Change, ChangeApplier } from '../../content/edit/moves/changes.ts';
import type { EditableCharacter } from '../../content/edit/moves/editable-character.ts';
import { withOverrides } from '../../content/edit/moves/system-overrides.ts';
import { difference } from '../../content/edit/text/layout.ts';
import { characterId } from '../../content/file-names.ts';
import type { Diagnostic } from '../../content/source/diagnostics.ts';
import type { Files } from '../../content/source/files.ts';
import { clamp } from '../../core/units.ts';
import type { FrameData } from '../../lab/frame-data.ts';
import { build, type DraftSnapshot, type SiteIndex } from './build.ts';
import { History } from './history.ts';

/** How long typing must pause before the text is loaded, and before a new undo step begins. */
const DEBOUNCE_MS = { load: 160, undo: 900 };

/** A range of the open file to scroll into view. Compared by identity, so each request is a new object. */
export interface RevealRange {
  readonly from: number;
  readonly to: number;
  /** A `drag` leaves the cursor where it is. */
  readonly cause: 'jump' | 'undo' | 'drag';
}

/** A drag: one undo step, however often it changes the text. */
export interface Gesture {
  /** Replaces what the gesture has changed so far. */
  apply(changes: readonly Change[]): void;
  end(): void;
}

export interface DraftEditorOptions {
  readonly site: Files;
  readonly index: SiteIndex;
  onChange(draft: Draft): void;
  measure(snapshot: DraftSnapshot): void;
  onError(error: unknown): void;
}

/** The open draft: its text, its undo history and the result of loading it. Files are named relative to its folder. */
export class DraftEditor {
  draft: Draft;
  openFile: string;
  revealRange: RevealRange | undefined;
  /** The last version that loaded. */
  editable: EditableCharacter | undefined;
  loadState: 'loading' | 'good' | 'broken' = 'loading';
  problems: readonly Diagnostic[] = [];
  frameData: FrameData | undefined;
  /** Whether `frameData` is of an earlier version than `editable`. */
  isMeasuring = false;
  private readonly options: DraftEditorOptions;
  private readonly history = new History<DraftFiles>();
  private readonly listeners = new Set<() => void>();
  private typing = { file: '', time: 0 };
  private timer: ReturnType<typeof setTimeout> | undefined;
  /** Goes up whenever a load is cancelled, so that a stale one can tell and discard its result. */
  private loadId = 0;
  /** Loading blocks the page, so a character that is slow to load gets a longer debounce. */
  private loadDelay = DEBOUNCE_MS.load;

  constructor(draft: Draft, options: DraftEditorOptions) {
    this.draft = draft;
    this.openFile = draft.main;
    this.options = options;
  }

  get id(): string {
    return this.draft.id;
  }

  get main(): string {
    return this.draft.main;
  }

  get fileNames(): string[] {
    const rank = (name: string): number => (name === this.main ? 0 : isText(name) ? 1 : 2);
    return Object.keys(this.draft.files).sort((a, b) => rank(a) - rank(b));
  }

  get roster(): string[] {
    return this.options.index.characters.map(characterId);
  }

  get canUndo(): boolean {
    return this.history.canUndo;
  }

  get canRedo(): boolean {
    return this.history.canRedo;
  }

  /** The files that differ from those on disk. Undefined on a static site. */
  get unsaved(): string[] | undefined {
    const { files, base } = this.draft;
    return this.options.index.writable && this.fileNames.filter((name) => !isSameContent(files[name], base[name]));
  }

  /** Undefined for a picture or a sound. */
  textOf(name: string): string | undefined {
    return isText(name) ? textOf(this.draft.files[name] ?? '') : undefined;
  }

  /** The name of the file that the loader knows by `path`, if it is one of this draft's. */
  nameOf(path: string): string | undefined {
    return this.fileNames.find((name) => pathOf(this.draft, name) === path);
  }

  subscribe(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** With a `length`, that much text is selected to be typed over. */
  show(name: string, offset?: number, length = 0): void {
    this.openFile = name;
    this.revealRange = offset === undefined ? undefined : { from: offset, to: offset + length, cause: 'jump' };
    this.notify();
  }

  typeText(text: string): void {
    const { openFile: file, typing, draft } = this;
    if (typing.file !== file || Date.now() - typing.time > DEBOUNCE_MS.undo) this.typing = { file, time: 0 };
    this.typing.time = Date.now();
    this.change({ ...draft.files, [file]: withText(draft.files[file], text) }, this.typing);
  }

  /** Undefined unless the current text has loaded, since a drag starts from the loaded version. */
  beginGesture(): Gesture | undefined {
    const { editable } = this;
    if (this.loadState !== 'good' || !editable) return undefined;
    const start = this.draft.files;
    const nameOf = (path: string): string => this.nameOf(path) ?? this.main;
    const reviser = new ChangeApplier((path) => textOf(start[nameOf(path)] ?? ''));
    let latest = start;
    const gesture: Gesture = {
      apply: (changes) => {
        // Anything else that has changed the text meanwhile has ended the gesture.
        if (this.draft.files !== latest) return;
        const texts = [...reviser.apply(withOverrides(editable, changes))].map(
          ([path, text]) => [nameOf(path), text] as const,
        );
        const changed = texts.filter(([name, text]) => text !== textOf(start[name] ?? ''));
        const written = changed.map(([name, text]) => [name, withText(start[name], text)]);
        latest = changed.length > 0 ? { ...start, ...Object.fromEntries(written) } : start;
        if (latest === this.draft.files) return;
        this.revealChange(start, latest, 'drag');
        this.change(latest, gesture);
      },
      end: () => {
        if (this.draft.files === start) this.history.drop(gesture);
        this.flushLoad();
        this.notify();
      },
    };
    return gesture;
  }

  /** Makes changes as one undo step. */
  applyChanges(changes: readonly Change[]): void {
    const gesture = this.beginGesture();
    gesture?.apply(changes);
    gesture?.end();
  }

  /** Starts a debounced load now, if one is waiting. */
  flushLoad(): void {
    if (this.timer !== undefined) void this.load();
  }

  undo(): void {
    this.restore(this.history.undo(this.draft.files));
  }

  redo(): void {
    this.restore(this.history.redo(this.draft.files));
  }

  /** Adds files or replaces them, as one step of undo. */
  putFiles(files: DraftFiles): void {
    this.change({ ...this.draft.files, ...files });
  }

  removeFile(name: string): void {
    this.change(Object.fromEntries(Object.entries(this.draft.files).filter(([other]) => other !== name)));
  }

  /** Not an undo step, since the text stays the same. */
  setMetadata(changes: Partial<Pick<Draft, 'id' | 'folder' | 'base'>>): void {
    const hasMoved = (changes.folder ?? this.draft.folder) !== this.draft.folder;
    this.draft = { ...this.draft, ...changes };
    if (hasMoved) this.setFiles(this.draft.files);
    else this.options.onChange(this.draft);
    this.notify();
  }

  setFrameData(frameData: FrameData | undefined): void {
    this.frameData = frameData;
    this.isMeasuring = false;
    this.notify();
  }

  /** Loads the current text now, skipping the debounce. */
  async load(): Promise<void> {
    this.cancelLoad();
    const [{ draft }, loadId, start] = [this, this.loadId, performance.now()];
    try {
      const { editable, problems, read, found } = await build(draft, this.options.site);
      if (loadId !== this.loadId) return;
      if (Object.keys(found).length > 0)
        this.draft = {
          ...this.draft,
          files: { ...this.draft.files, ...found },
          base: { ...this.draft.base, ...found },
        };
      if (editable) this.loadDelay = clamp(2 * (performance.now() - start), DEBOUNCE_MS.load, DEBOUNCE_MS.undo);
      this.problems = problems;
      this.editable = editable ?? this.editable;
      this.loadState = editable ? 'good' : 'broken';
      this.isMeasuring ||= editable !== undefined;
      if (editable) this.options.measure({ draft: { ...draft, files: {}, base: {} }, read });
    } catch (error) {
      this.loadState = 'broken';
      this.options.onError(error);
    }
    this.notify();
  }

  /** Cancels any load that is waiting or under way. */
  cancelLoad(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.loadId++;
  }

  private change(files: DraftFiles, undoGroup?: unknown): void {
    this.history.record(this.draft.files, undoGroup);
    this.setFiles(files);
  }

  private restore(files: DraftFiles | undefined): void {
    if (!files) return;
    this.revealChange(this.draft.files, files, 'undo');
    this.setFiles(files);
    void this.load();
  }

  /** Opens the last text file that changed, at the change. */
  private revealChange(before: DraftFiles, after: DraftFiles, cause: RevealRange['cause']): void {
    const changed = Object.keys(after).filter((name) => isText(name) && after[name] !== before[name]);
    const name = changed.at(-1);
    if (name === undefined) return;
    const { from, insert } = difference(textOf(before[name] ?? ''), textOf(after[name] ?? ''));
    this.openFile = name;
    this.revealRange = { from, to: from + insert.length, cause };
  }

  private setFiles(files: DraftFiles): void {
    this.draft = { ...this.draft, files };
    if (!Object.hasOwn(files, this.openFile)) this.openFile = this.main;
    this.loadState = 'loading';
    this.cancelLoad();
    this.timer = setTimeout(() => void this.load(), this.loadDelay);
    this.options.onChange(this.draft);
    this.notify();
  }

  private notify(): void {
    for (const listener of this.listeners) listener();
  }
}

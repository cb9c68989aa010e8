import { characterId } from '../content/character/load.ts';
import type { Blueprint } from '../content/edit/moves/blueprint.ts';
import { Reviser } from '../content/edit/moves/changes.ts';
import { difference } from '../content/edit/text/layout.ts';
import type { Diagnostic } from '../content/source/diagnostics.ts';
import type { Files } from '../content/source/files.ts';
import { clamp } from '../core/units.ts';
import type { FrameData } from '../lab/frame-data.ts';
import { build, type SiteIndex } from './build.ts';
import { type Contents, type Draft, isSameContent, isText, pathOf, textOf, withText } from './drafts/draft.ts';
import { History } from './drafts/history.ts';
import type { Measuring } from './measurer.ts';
import type { Desk, Gesture, Spotlight } from './panels/desk.ts';

/** Milliseconds: the lull after which the text is loaded, and the one that ends a step of undo. */
const LULL = { load: 160, undo: 900 };

export interface Surroundings {
  readonly site: Files;
  readonly index: SiteIndex;
  keep(draft: Draft): void;
  measure(request: Measuring): void;
  fail(error: unknown): void;
}

/** The open draft: its text, its undo history, and what the loader makes of it. */
export class Bench implements Desk {
  draft: Draft;
  file: string;
  spotlight: Spotlight | undefined;
  blueprint: Blueprint | undefined;
  health: Desk['health'] = 'loading';
  problems: readonly Diagnostic[] = [];
  frames: FrameData | undefined;
  isMeasuring = false;
  private readonly around: Surroundings;
  private readonly history = new History<Contents>();
  private readonly listeners = new Set<() => void>();
  private typing = { file: '', time: 0 };
  private timer: ReturnType<typeof setTimeout> | undefined;
  private loads = 0;
  /** Loading holds up the page, so a character that is slow to load waits for a longer lull. */
  private lull = LULL.load;

  constructor(draft: Draft, around: Surroundings) {
    this.draft = draft;
    this.file = draft.main;
    this.around = around;
  }

  get id(): string {
    return this.draft.id;
  }

  get main(): string {
    return this.draft.main;
  }

  get names(): string[] {
    const rank = (name: string): number => (name === this.main ? 0 : isText(name) ? 1 : 2);
    return Object.keys(this.draft.files).sort((a, b) => rank(a) - rank(b));
  }

  get roster(): string[] {
    return this.around.index.characters.map(characterId);
  }

  get canUndo(): boolean {
    return this.history.canUndo;
  }

  get canRedo(): boolean {
    return this.history.canRedo;
  }

  get unsaved(): string[] | undefined {
    const { files, base } = this.draft;
    return this.around.index.writable && this.names.filter((name) => !isSameContent(files[name], base[name]));
  }

  textOf(name: string): string | undefined {
    return isText(name) ? textOf(this.draft.files[name] ?? '') : undefined;
  }

  nameOf(path: string): string | undefined {
    return this.names.find((name) => pathOf(this.draft, name) === path);
  }

  subscribe(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  show(name: string, offset?: number, length = 0): void {
    this.file = name;
    this.spotlight = offset === undefined ? undefined : { from: offset, to: offset + length, cause: 'jump' };
    this.tell();
  }

  type(text: string): void {
    const { file, typing, draft } = this;
    if (typing.file !== file || Date.now() - typing.time > LULL.undo) this.typing = { file, time: 0 };
    this.typing.time = Date.now();
    this.change({ ...draft.files, [file]: withText(draft.files[file], text) }, this.typing);
  }

  grip(): Gesture | undefined {
    if (this.health !== 'good') return undefined;
    const start = this.draft.files;
    const nameOf = (path: string): string => this.nameOf(path) ?? this.main;
    const reviser = new Reviser((path) => textOf(start[nameOf(path)] ?? ''));
    let mine = start;
    const gesture: Gesture = {
      apply: (changes) => {
        // Anything else that has changed the text meanwhile has ended the gesture.
        if (this.draft.files !== mine) return;
        const texts = [...reviser.revise(changes)].map(([path, text]) => [nameOf(path), text] as const);
        const changed = texts.filter(([name, text]) => text !== textOf(start[name] ?? ''));
        const written = changed.map(([name, text]) => [name, withText(start[name], text)]);
        mine = changed.length > 0 ? { ...start, ...Object.fromEntries(written) } : start;
        if (mine === this.draft.files) return;
        this.point(start, mine, 'drag');
        this.change(mine, gesture);
      },
      end: () => {
        if (this.draft.files === start) this.history.drop(gesture);
        this.settle();
        this.tell();
      },
    };
    return gesture;
  }

  settle(): void {
    if (this.timer !== undefined) void this.load();
  }

  undo(): void {
    this.restore(this.history.undo(this.draft.files));
  }

  redo(): void {
    this.restore(this.history.redo(this.draft.files));
  }

  /** Adds files or replaces them, as one step of undo. */
  putFiles(files: Contents): void {
    this.change({ ...this.draft.files, ...files });
  }

  removeFile(name: string): void {
    this.change(Object.fromEntries(Object.entries(this.draft.files).filter(([other]) => other !== name)));
  }

  /** Changes what is known of the draft, other than its text. */
  amend(changes: Partial<Pick<Draft, 'id' | 'folder' | 'base'>>): void {
    const hasMoved = (changes.folder ?? this.draft.folder) !== this.draft.folder;
    this.draft = { ...this.draft, ...changes };
    if (hasMoved) this.adopt(this.draft.files);
    else this.around.keep(this.draft);
    this.tell();
  }

  measured(frames: FrameData | undefined): void {
    this.frames = frames;
    this.isMeasuring = false;
    this.tell();
  }

  /** Loads the text as it stands, without waiting for a lull. */
  async load(): Promise<void> {
    this.close();
    const [{ draft }, turn, start] = [this, this.loads, performance.now()];
    try {
      const { blueprint, problems, read, found } = await build(draft, this.around.site);
      if (turn !== this.loads) return;
      if (Object.keys(found).length > 0)
        this.draft = {
          ...this.draft,
          files: { ...this.draft.files, ...found },
          base: { ...this.draft.base, ...found },
        };
      if (blueprint) this.lull = clamp(2 * (performance.now() - start), LULL.load, LULL.undo);
      this.problems = problems;
      this.blueprint = blueprint ?? this.blueprint;
      this.health = blueprint ? 'good' : 'broken';
      this.isMeasuring ||= blueprint !== undefined;
      if (blueprint) this.around.measure({ draft: { ...draft, files: {}, base: {} }, read });
    } catch (error) {
      this.health = 'broken';
      this.around.fail(error);
    }
    this.tell();
  }

  /** Calls off any load that is waiting or under way. */
  close(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.loads++;
  }

  private change(files: Contents, run?: unknown): void {
    this.history.record(this.draft.files, run);
    this.adopt(files);
  }

  private restore(files: Contents | undefined): void {
    if (!files) return;
    this.point(this.draft.files, files, 'undo');
    this.adopt(files);
    void this.load();
  }

  /** Shows where two versions differ. */
  private point(before: Contents, after: Contents, cause: Spotlight['cause']): void {
    const changed = Object.keys(after).filter((name) => isText(name) && after[name] !== before[name]);
    const name = changed.at(-1);
    if (name === undefined) return;
    const { from, insert } = difference(textOf(before[name] ?? ''), textOf(after[name] ?? ''));
    this.file = name;
    this.spotlight = { from, to: from + insert.length, cause };
  }

  private adopt(files: Contents): void {
    this.draft = { ...this.draft, files };
    if (!Object.hasOwn(files, this.file)) this.file = this.main;
    this.health = 'loading';
    this.close();
    this.timer = setTimeout(() => void this.load(), this.lull);
    this.around.keep(this.draft);
    this.tell();
  }

  private tell(): void {
    for (const listener of this.listeners) listener();
  }
}

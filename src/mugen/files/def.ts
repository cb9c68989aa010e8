import { STANDARD_WIDTH } from './scale.ts';
import { type Entry, entryIn, numberIn, numbersIn, sectionOf, type TextFile, unquote } from './sections.ts';
import type { SkippedList } from './skipped.ts';

/** What a character's .def says. */
export interface Definition {
  readonly file: string;
  readonly name: string | undefined;
  readonly author: string | undefined;
  /** The width of the screen that its pixels are measured against: the first number of `localcoord`. */
  readonly screenWidth: number;
  /** The numbers of the palettes that it prefers, in order. */
  readonly defaultPalettes: readonly number[];
  /** The lines of [Files] that name a file, by key. */
  readonly files: ReadonlyMap<string, Entry>;
}

/** Stages and storyboards are .def files too. */
export function isCharacterDefinition(text: TextFile): boolean {
  return ['anim', 'cns', 'cmd'].some((key) => entryIn(sectionOf(text, 'files'), key));
}

export function readDefinition(text: TextFile, skipped: SkippedList): Definition {
  const info = sectionOf(text, 'info');
  const said = (key: string): string | undefined => unquote(entryIn(info, key)?.value ?? '') || undefined;
  const files = new Map<string, Entry>();
  for (const entry of sectionOf(text, 'files')?.entries ?? []) {
    if (unquote(entry.value) === '') continue;
    if (files.has(entry.key)) skipped.add(entry, `a second "${entry.key}" line: the first is used`);
    else files.set(entry.key, entry);
  }
  for (const entry of sectionOf(text, 'arcade')?.entries ?? [])
    if (unquote(entry.value) !== '') skipped.add(entry, `the storyboard ${entry.value}`);
  const width = numberIn(said('localcoord')) ?? 0;
  return {
    file: text.file,
    name: said('displayname') ?? said('name'),
    author: said('author'),
    screenWidth: width >= 1 ? width : STANDARD_WIDTH,
    defaultPalettes: numbersIn(said('pal.defaults')).filter((number) => number !== undefined),
    files,
  };
}

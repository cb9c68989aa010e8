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

/** The keys of [Files] that are read. */
const READ_FILES = /^(sprite|anim|sound|cmd|cns|stcommon|st\d*|pal\d+)$/;

/** Stages and storyboards are .def files too. */
export function isCharacterDefinition(text: TextFile): boolean {
  return ['anim', 'cns', 'cmd'].some((key) => entryIn(sectionOf(text, 'files'), key));
}

export function readDefinition(text: TextFile, skipped: SkippedList): Definition {
  const info = sectionOf(text, 'info');
  const said = (key: string): string | undefined => unquote(entryIn(info, key)?.value ?? '') || undefined;
  const files = new Map<string, Entry>();
  const section = sectionOf(text, 'files');
  for (const line of section?.lines ?? [])
    if (!line.text.includes('=')) skipped.add(line, `a line with no "=": ${line.text}`);
  for (const entry of section?.entries ?? []) {
    if (unquote(entry.value) === '') continue;
    if (!READ_FILES.test(entry.key)) skipped.add(entry, `${entry.value}: "${entry.key}" files are not read`);
    else if (files.has(entry.key)) skipped.add(entry, `a second "${entry.key}" line: the first is used`);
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

import { type MugenFolder, nameOf, type SourceFile } from './files/folder.ts';
import { LIMITS, MEGABYTE } from './files/limits.ts';
import type { SkippedList } from './files/skipped.ts';
import { decodeText } from './files/text.ts';
import { comment, type FolderFiles, textOfLines } from './yaml-text.ts';

export const README_FILE = 'readme.yaml';

const PLAIN_TEXT = /\.(txt|md|nfo)$|^[^.]+$/i;
const DOCUMENT = /\.(html?|rtf|pdf|docx?)$/i;
const ABOUT_AUTHOR = /read.?me|licen[cs]e|credit|copying|l[eé]a?e?me|leia|lisez/i;
const MOST_FILES = 20;
/** The most text that is copied into comments, well short of the most that a YAML file may hold. */
const MOST_LETTERS = 0.2 * MEGABYTE;

export interface Readme {
  /** The author's files under their own names, with plain text turned into UTF-8. */
  readonly documents: FolderFiles;
  /** The plain text again, as the comments of a YAML file, which goes wherever the fighter goes. */
  readonly yaml: string | undefined;
}

/** Any text beside the .def counts, since a readme may be named in any language. */
function isReadme(path: string): boolean {
  const name = nameOf(path);
  if (name.startsWith('.') || /^(\.\.\/)+[^.].*\//.test(path)) return false;
  if (ABOUT_AUTHOR.test(name)) return PLAIN_TEXT.test(name) || DOCUMENT.test(name);
  return path === name && /\.(txt|md)$/i.test(name);
}

/** A name that any system can write, and that no other file has in any letter case. */
function freeName(file: SourceFile, taken: readonly string[]): string {
  const name = nameOf(file.path)
    .replace(/[<>:"\\|?*\p{Cc}]|^(?=(con|prn|aux|nul|com\d|lpt\d)\.)/giu, '_')
    .slice(-60)
    .replace(/^\./, '_');
  const isTaken = (one: string): boolean => taken.some((other) => other.toLowerCase() === one.toLowerCase());
  let free = name;
  for (let count = 2; isTaken(free); count++) free = `${count}_${name}`;
  return free;
}

/** Finds what the author wrote for players. `reserved` are names that the import writes itself. */
export async function readReadme(
  folder: MugenFolder,
  reserved: readonly string[],
  skipped: SkippedList,
): Promise<Readme> {
  const rank = ({ path }: SourceFile): number => Number(!ABOUT_AUTHOR.test(nameOf(path)));
  const found = folder.unreadFiles.filter((file) => isReadme(folder.pathOf(file)));
  const documents: FolderFiles = new Map();
  const lines: string[] = [];
  let letters = 0;
  for (const file of found.sort((one, two) => rank(one) - rank(two))) {
    if (file.size > LIMITS.textBytes || documents.size === MOST_FILES) {
      skipped.add({ file: folder.pathOf(file), line: 1 }, 'this document: it is too large, or one of too many');
      continue;
    }
    const bytes = await folder.read(file, LIMITS.textBytes);
    const name = freeName(file, [...reserved, ...documents.keys()]);
    const text = DOCUMENT.test(name) ? undefined : decodeText(bytes);
    documents.set(name, text ?? bytes);
    if (text === undefined) continue;
    const shown = text.slice(0, Math.max(0, MOST_LETTERS - letters)).trimEnd();
    letters += shown.length;
    lines.push('', comment(`---- ${name} ----`));
    for (const line of shown.split('\n')) lines.push(comment(line.replaceAll('\t', '    ')));
    if (shown.length < text.trimEnd().length) lines.push(comment(`The rest is in ${name}.`));
  }
  const heading = comment(
    "The author's notes, as they came. They are comments here so that they go wherever the fighter goes.",
  );
  return { documents, yaml: lines.length > 0 ? textOfLines([heading, 'format: 1', ...lines]) : undefined };
}

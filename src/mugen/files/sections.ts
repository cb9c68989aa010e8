import type { Line } from './skipped.ts';

// The syntax that .def, .air, .cmd and .cns files share: `[headers]`, `key = value` lines and `;` comments.

/** A line that has more than a comment on it. */
export interface TextLine extends Line {
  /** Without its comment or the spaces around it. */
  readonly text: string;
}

export interface Entry extends TextLine {
  /** What comes before the first `=`, in lower case and with no spaces. */
  readonly key: string;
  /** What follows it, as written. */
  readonly value: string;
}

export interface Section extends Line {
  /** What is between the brackets, as written. */
  readonly title: string;
  /** The title in lower case, with single spaces. */
  readonly name: string;
  /** The comment lines just above the header, which often name a move. */
  readonly comments: readonly string[];
  readonly lines: readonly TextLine[];
  /** Those of its lines that have a key and an `=`, in order and with duplicates. */
  readonly entries: readonly Entry[];
}

export interface TextFile {
  /** Its path from the folder of the .def. */
  readonly file: string;
  readonly sections: readonly Section[];
}

/** Where a line's comment starts. A semicolon between a pair of quotes is part of the text. */
function commentStart(line: string): number {
  for (const { 0: found, index } of line.matchAll(/"[^"]*"|;/g)) if (found === ';') return index;
  return line.length;
}

function entryOf(line: TextLine): Entry | undefined {
  const equals = line.text.indexOf('=');
  if (equals < 1) return undefined;
  const key = line.text.slice(0, equals).replace(/\s/g, '').toLowerCase();
  return { ...line, key, value: line.text.slice(equals + 1).trim() };
}

/** Never fails. Like MUGEN, it ignores whatever comes before the first header. */
export function readSections(file: string, text: string): TextFile {
  const sections: (Section & { lines: TextLine[]; entries: Entry[] })[] = [];
  let comments: string[] = [];
  for (const [index, whole] of text.split('\n').entries()) {
    const end = commentStart(whole);
    // DOS editors end a file with a control code.
    const written = whole.slice(0, end).replace(/\p{Cc}/gu, ' ');
    const line = { file, line: index + 1, text: written.trim() };
    if (line.text === '') {
      const comment = whole.slice(end + 1).trim();
      if (/[\p{L}\p{N}]/u.test(comment)) comments.push(comment);
      continue;
    }
    if (line.text.startsWith('[')) {
      const title = (line.text.slice(1).split(']')[0] ?? '').trim();
      const name = title.toLowerCase().replace(/\s+/g, ' ');
      sections.push({ file, line: line.line, title, name, comments, lines: [], entries: [] });
    } else {
      const entry = entryOf(line);
      sections.at(-1)?.lines.push(line);
      if (entry) sections.at(-1)?.entries.push(entry);
    }
    comments = [];
  }
  return { file, sections };
}

/** Of two sections with one name, MUGEN reads the first. */
export function sectionOf(file: TextFile | undefined, name: string): Section | undefined {
  return file?.sections.find((section) => section.name === name);
}

/** Of two lines with one key, MUGEN reads the first. */
export function entryIn(section: Section | undefined, key: string): Entry | undefined {
  return section?.entries.find((entry) => entry.key === key);
}

export function unquote(value: string): string {
  return (/^"([^"]*)/.exec(value)?.[1] ?? value).trim();
}

/** The number that a text starts with. MUGEN ignores whatever follows it, so `5f` is 5. */
export function numberIn(text: string | undefined): number | undefined {
  const number = Number.parseFloat(text ?? '');
  return Number.isFinite(number) ? number : undefined;
}

/** The numbers of a list such as `2.5, -8`. */
export function numbersIn(text: string | undefined): (number | undefined)[] {
  return text === undefined ? [] : text.split(',').map(numberIn);
}

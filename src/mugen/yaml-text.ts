import { stringify } from 'yaml';

/** A value as YAML on one line, which is safe inside `{ }` too. Lists and maps are written in that style. */
export function inline(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(inline).join(', ')}]`;
  if (typeof value === 'object' && value !== null) {
    const given = Object.entries(value).filter(([, inner]) => inner !== undefined);
    return `{ ${given.map(([key, inner]) => `${inline(key)}: ${inline(inner)}`).join(', ')} }`;
  }
  if (typeof value !== 'string') return String(value);
  const text = oneLine(value);
  // The library writes text that starts like a document's marker as a block.
  return /[[\]{},]|^(---|\.\.\.|%)/.test(text) ? JSON.stringify(text) : stringify(text, { lineWidth: 0 }).trimEnd();
}

/** Text from a character's files, without the control codes that could end a comment or command a terminal. */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\p{Zl}\p{Zp}\ufeff\ufffe\uffff]/gu, ' ');
}

export function comment(text: string): string {
  return `# ${oneLine(text)}`.trimEnd();
}

export function textOfLines(lines: readonly string[]): string {
  return `${lines.join('\n')}\n`;
}

/** The files of a folder, by path. */
export type FolderFiles = Map<string, Uint8Array | string>;

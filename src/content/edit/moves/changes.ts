import { dataAt, type Path, withValue } from '../text/data.ts';
import { YamlText } from '../text/rewrite.ts';
import type { Home } from './blueprint.ts';

/** One key of a move, animation or entity, and what becomes of it. */
export interface Change extends Home {
  /** Given the value as it is written there, if it is. */
  update(written: unknown): unknown;
}

export function setting(home: Home, key: Path, value: unknown): Change {
  return { file: home.file, path: [...home.path, ...key], update: () => value };
}

/** Changes part of a key's value. If the key is only inherited, the whole value is written here as an override. */
export function overriding(home: Home, key: string, inherited: unknown, part: Path, value: unknown): Change {
  return {
    file: home.file,
    path: [...home.path, key],
    update: (written) => withValue(written ?? inherited, part, value),
  };
}

/** Rewrites the same texts in one way after another, as a drag does. Each is parsed once. */
export class Reviser {
  private readonly parsed = new Map<string, YamlText>();
  private readonly read: (file: string) => string;

  constructor(read: (file: string) => string) {
    this.read = read;
  }

  /** The new text of each file that the changes are in. */
  revise(changes: readonly Change[]): Map<string, string> {
    const texts = new Map<string, string>();
    for (const file of new Set(changes.map((change) => change.file))) {
      const text = this.parsed.get(file) ?? new YamlText(this.read(file));
      this.parsed.set(file, text);
      const wanted = changes
        .filter((change) => change.file === file)
        .reduce<unknown>((data, { path, update }) => withValue(data, path, update(dataAt(data, path))), text.data);
      texts.set(file, text.saying(wanted));
    }
    return texts;
  }
}

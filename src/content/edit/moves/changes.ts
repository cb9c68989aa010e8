import { dataAt, type Path, withValue } from '../text/data.ts';
import { YamlText } from '../text/rewrite.ts';
import type { YamlLocation } from './editable-character.ts';

/** An edit to one key of a move, animation or entity. */
export interface Change extends YamlLocation {
  /** Maps the value in the file, or undefined if there is none, to the new value. */
  update(written: unknown): unknown;
}

export function setKey(location: YamlLocation, key: Path, value: unknown): Change {
  return { file: location.file, path: [...location.path, ...key], update: () => value };
}

/** Changes part of a key's value. If the key is only inherited, the whole value is written here as an override. */
export function overrideKey(
  location: YamlLocation,
  key: string,
  inherited: unknown,
  part: Path,
  value: unknown,
): Change {
  return {
    file: location.file,
    path: [...location.path, key],
    update: (written) => withValue(written ?? inherited, part, value),
  };
}

/** Applies changes to the original texts, parsing each only once, because a drag calls it on every pointer move. */
export class ChangeApplier {
  private readonly parsed = new Map<string, YamlText>();
  private readonly read: (file: string) => string;

  constructor(read: (file: string) => string) {
    this.read = read;
  }

  /** The new text of each file that the changes are in. */
  apply(changes: readonly Change[]): Map<string, string> {
    const texts = new Map<string, string>();
    for (const file of new Set(changes.map((change) => change.file))) {
      const text = this.parsed.get(file) ?? new YamlText(this.read(file));
      this.parsed.set(file, text);
      const wanted = changes
        .filter((change) => change.file === file)
        .reduce<unknown>((data, { path, update }) => withValue(data, path, update(dataAt(data, path))), text.data);
      texts.set(file, text.withData(wanted));
    }
    return texts;
  }
}

import type { z } from 'zod';

const FORMAT = 1;

export type WebStorage = Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>;

/** What players have stored must open for ever: a record's keys can be added, never renamed or narrowed. */
export interface RecordKind<T> {
  /** Stored as `phasebreak.<name>`, and called this in notices. */
  readonly name: string;
  /** Must accept `{}`, and keep keys it does not know. */
  readonly schema: z.ZodType<T>;
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** One versioned JSON record in the browser's storage. It works from memory when storage does not. */
export class StoredRecord<T extends object> {
  value: T;
  private readonly kind: RecordKind<T>;
  private readonly storage: () => WebStorage;
  private readonly notify: (message: string) => void;
  private readonly key: string;
  /** False once what is stored must be left as it is. */
  private mayWrite = true;
  private hasUnsaved = false;

  constructor(kind: RecordKind<T>, storage: () => WebStorage, notify: (message: string) => void) {
    this.kind = kind;
    this.storage = storage;
    this.notify = notify;
    this.key = `phasebreak.${kind.name}`;
    this.value = this.read() ?? kind.schema.parse({});
  }

  /** Changes start from what is stored now, so that two tabs do not undo each other's. */
  update(change: (value: T) => T): void {
    const stored = this.mayWrite && !this.hasUnsaved ? this.read() : undefined;
    this.value = change(stored ?? this.value);
    if (!this.mayWrite) return;
    const { storage, notify } = this;
    const { name } = this.kind;
    try {
      storage().setItem(this.key, JSON.stringify({ ...this.value, format: FORMAT }));
      this.hasUnsaved = false;
    } catch {
      if (!this.hasUnsaved) notify(`Storage is full or blocked: your ${name} will last only until this page closes.`);
      this.hasUnsaved = true;
    }
  }

  /** From now on, changes last only until the page closes. */
  keepInMemory(): void {
    this.mayWrite = false;
  }

  private read(): T | undefined {
    const { storage, notify } = this;
    const { name, schema } = this.kind;
    let text: string | null;
    try {
      text = storage().getItem(this.key);
    } catch {
      // The player is told of blocked storage only when there is something to save.
      return undefined;
    }
    if (text === null) return undefined;

    const data = parseJson(text);
    const format = typeof data === 'object' && data !== null && 'format' in data ? data.format : undefined;
    if (typeof format === 'number' && format > FORMAT) {
      this.mayWrite = false;
      notify(`Your ${name} were saved by a newer version of the game. They are untouched; changes here are not saved.`);
      return undefined;
    }
    const value = format === FORMAT ? schema.safeParse(data).data : undefined;
    if (!value) this.setAside(text);
    return value;
  }

  private setAside(text: string): void {
    const { storage, notify } = this;
    const { name } = this.kind;
    try {
      let count = 1;
      while (storage().getItem(`${this.key}.damaged${count}`) !== null) count++;
      const aside = `${this.key}.damaged${count}`;
      storage().setItem(aside, text);
      storage().removeItem(this.key);
      notify(`Your saved ${name} were damaged, so the defaults are in use. The old data is set aside as "${aside}".`);
    } catch {
      this.mayWrite = false;
      notify(`Your saved ${name} are damaged and there is no room to set them aside. Changes here are not saved.`);
    }
  }
}

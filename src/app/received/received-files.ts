import { DATA_FOLDER, RECEIVED_FOLDER } from '../../content/file-names.ts';
import type { Files } from '../../content/source/files.ts';
import { bytesOf, type Draft, isText, readDraft, type StoredDraft, writeDraft } from '../drafts/draft.ts';
import { receivedUrls } from '../site/draft-url.ts';

/** The path by which the loader knows a file of a received fighter. */
export function receivedPath(id: string, name: string): string {
  return `${DATA_FOLDER}/${RECEIVED_FOLDER}/${id}/${name}`;
}

/** Holds each fighter's files as one record, by its id. Any method may reject. */
export interface FighterDatabase {
  get(id: string): Promise<unknown>;
  set(id: string, record: StoredDraft): Promise<void>;
  delete(id: string): Promise<void>;
}

interface HeldFighter {
  readonly draft: Draft;
  /** By path. `JobCache` needs the same array from every read. */
  readonly files: ReadonlyMap<string, Uint8Array>;
}

function toHeld(id: string, draft: Draft): HeldFighter {
  const files = new Map<string, Uint8Array>();
  for (const [name, content] of Object.entries(draft.files)) {
    const [path, bytes] = [receivedPath(id, name), bytesOf(content)];
    files.set(path, bytes);
    if (!isText(name)) receivedUrls.set(path, URL.createObjectURL(new Blob([bytes])));
  }
  return { draft, files };
}

/** The files of the received fighters. Each fighter's are read from the database when one of them is first asked for. */
export class ReceivedFiles implements Files {
  private readonly held = new Map<string, Promise<HeldFighter | undefined>>();
  private readonly database: FighterDatabase;

  constructor(database: FighterDatabase) {
    this.database = database;
  }

  async read(path: string): Promise<Uint8Array | undefined> {
    const [, , id = ''] = path.split('/');
    return (await this.find(id))?.files.get(path);
  }

  /** Undefined if the browser has lost or damaged its files. */
  async draftOf(id: string): Promise<Draft | undefined> {
    return (await this.find(id))?.draft;
  }

  /** Makes a fighter's files readable until the page closes. */
  async hold(id: string, draft: Draft): Promise<void> {
    if (!(await this.held.get(id))) this.held.set(id, Promise.resolve(toHeld(id, draft)));
  }

  /** Returns whether the browser could store them. */
  async save(id: string, draft: Draft): Promise<boolean> {
    try {
      await this.database.set(id, writeDraft(draft, Date.now()));
      return true;
    } catch {
      return false;
    }
  }

  /** A match that is on may still need the files, so they stay readable until the page closes. */
  async remove(id: string): Promise<void> {
    await this.database.delete(id).catch(() => undefined);
  }

  private find(id: string): Promise<HeldFighter | undefined> {
    const load = async (): Promise<HeldFighter | undefined> => {
      const stored = readDraft(await this.database.get(id));
      return stored.ok ? toHeld(id, stored.value) : undefined;
    };
    const finding = this.held.get(id) ?? load().catch(() => undefined);
    this.held.set(id, finding);
    return finding;
  }
}

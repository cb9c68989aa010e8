import type { LoadedCharacter } from '../../content/character/load.ts';
import { jobsOf, type RulesJob } from '../../content/compiled/job.ts';
import { CHARACTER_FILE, DATA_FOLDER, RULES_FILE } from '../../content/file-names.ts';
import { paletteCount } from '../../content/look/palette-count.ts';
import { describePlace } from '../../content/source/diagnostics.ts';
import { digestOf } from '../../content/source/digest.ts';
import { PLAYER_RECORDS } from '../../lab/player-records.ts';
import { accept, type Result, refuse } from '../../util/result.ts';
import { bytesOf, type Draft, hasOwnSystem } from '../drafts/draft.ts';
import type { SiteContent } from '../site/content.ts';
import type { SavedRecords } from '../storage/saved-records.ts';
import { type ReceivedFiles, receivedPath } from './received-files.ts';
import { RECEIVED_FIGHTERS, type ReceivedEntry } from './record.ts';

/** How many are on character select, which has to load each one to show its face. */
const MOST_ON_ROSTER = 7;

/** A fighter from a link or a zip that has loaded. */
interface Opened {
  readonly entry: ReceivedEntry;
  /** Its files as they came, under the id that they came with. */
  readonly draft: Draft;
  readonly fighter: LoadedCharacter;
}

export interface Received extends Opened {
  /** False if the browser could not store it, so that it lasts only until the page closes. */
  readonly isStored: boolean;
}

/** The same for the same files, however they came, and never the id of one of the site's fighters or of other files. */
function receivedIdOf({ id, files }: Draft): string {
  const lines = Object.entries(files).map(([name, content]) => `${name} ${digestOf(bytesOf(content))}\n`);
  return `${id}-${digestOf(bytesOf(lines.sort().join(''))).slice(0, 10)}`;
}

/** The fighters that have been shared with the player. It keeps them, and adds them to the site's content. */
export class ReceivedFighters {
  readonly files: ReceivedFiles;
  private readonly content: SiteContent;
  private readonly storage: SavedRecords;
  /** Those whose files the browser would not store. */
  private unstored: readonly ReceivedEntry[] = [];
  /** The ids in the page's address. */
  private named: readonly string[] = [];
  /** The fighter whose own rules this whole visit is played under. */
  private rulesOwner: ReceivedEntry | undefined;

  constructor(content: SiteContent, storage: SavedRecords, files: ReceivedFiles) {
    this.content = content;
    this.storage = storage;
    this.files = files;
  }

  /** The last opened is first. */
  get entries(): readonly ReceivedEntry[] {
    return [...this.unstored, ...this.storage.open(RECEIVED_FIGHTERS).value.fighters];
  }

  /**
   * Call once, before anything is loaded, with the fighters that the address names. If one of them has rules of its
   * own, they replace the site's for this visit, and the records that are set under them are not stored.
   */
  async start(named: readonly string[]): Promise<void> {
    this.named = named;
    const owner = named.map((id) => this.entries.find((entry) => entry.id === id)).find((entry) => entry?.has_rules);
    this.publish();
    // Rules that no longer load must not stop the game from starting.
    if (!owner || !(await this.content.load(this.rulesFor(owner))).value) return;
    this.rulesOwner = owner;
    this.storage.open(PLAYER_RECORDS).keepInMemory();
    this.publish();
    await this.content.reloadSettings();
  }

  /** Whether this visit is under the rules that a fighter plays by. */
  canPlayNow({ id, has_rules }: ReceivedEntry): boolean {
    return this.rulesOwner?.id === (has_rules ? id : undefined);
  }

  /** Loads a fighter under the rules that it plays by, or gives its first error. Nothing is kept yet. */
  async load(draft: Draft): Promise<Result<Opened>> {
    const known = { id: receivedIdOf(draft), has_rules: hasOwnSystem(draft) };
    await this.files.hold(known.id, draft);
    this.publish();
    const job = { kind: 'fighter', path: receivedPath(known.id, CHARACTER_FILE), rules: this.rulesFor(known) } as const;
    const { value: fighter, diagnostics } = await this.content.load(job);
    if (fighter) {
      const entry = { ...known, name: fighter.character.name, palettes: paletteCount(fighter), opened: Date.now() };
      return accept({ entry, draft, fighter });
    }
    const error = diagnostics.find(({ severity }) => severity === 'error');
    const text = error ? `${describePlace(error)}: ${error.message}` : 'a file is missing';
    return refuse(text.replaceAll(receivedPath(known.id, ''), ''));
  }

  /** Stores a fighter, and puts it first in the list. */
  async keep(opened: Opened): Promise<Received> {
    const { entry, draft } = opened;
    const isStored = await this.files.save(entry.id, draft);
    if (isStored) this.relist(entry.id, [entry]);
    else if (!this.entries.some(({ id }) => id === entry.id)) this.unstored = [entry, ...this.unstored];
    this.publish();
    // The roster may remember a failure to load it, from when the browser had lost its files.
    if (this.canPlayNow(entry)) await this.content.fighters.received.find(({ id }) => id === entry.id)?.load();
    return { ...opened, isStored };
  }

  async remove(id: string): Promise<void> {
    this.relist(id, []);
    this.publish();
    await this.files.remove(id);
  }

  /** Takes a fighter out of the list, and puts `first` at its head. */
  private relist(id: string, first: readonly ReceivedEntry[]): void {
    const isOther = (entry: ReceivedEntry): boolean => entry.id !== id;
    this.unstored = this.unstored.filter(isOther);
    this.storage
      .open(RECEIVED_FIGHTERS)
      .update((record) => ({ ...record, fighters: [...first, ...record.fighters.filter(isOther)] }));
  }

  private rulesFor({ id, has_rules }: Pick<ReceivedEntry, 'id' | 'has_rules'>): RulesJob {
    const { rules } = jobsOf(this.content.index, DATA_FOLDER);
    return has_rules ? { ...rules, changes: receivedPath(id, RULES_FILE) } : rules;
  }

  /** A fighter with rules of its own is on the roster only in a visit that is under them. */
  private publish(): void {
    const { rulesOwner } = this;
    const roster = this.entries
      .filter(({ id, has_rules }) => !has_rules || id === rulesOwner?.id)
      .filter(({ id }, place) => place < MOST_ON_ROSTER || this.named.includes(id));
    this.content.setReceived({
      files: this.files,
      fighters: roster.map(({ id, name, palettes }) => ({
        path: receivedPath(id, CHARACTER_FILE),
        summary: { name, palettes },
      })),
      rules: rulesOwner && { owner: rulesOwner.name, job: this.rulesFor(rulesOwner) },
    });
  }
}

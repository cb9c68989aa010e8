import type { LoadedCharacter } from '../../content/character/load.ts';
import type { Compiled, FighterJob, StageJob } from '../../content/compiled/job.ts';
import { byPlace, type Summary, summaryOf } from '../../content/compiled/summaries.ts';
import type { Diagnostic } from '../../content/source/diagnostics.ts';
import type { Stage } from '../../content/stage/load.ts';
import { randomOf } from '../../ui/select/lineup.ts';
import type { Listed } from '../../ui/select/listed.ts';
import type { NonEmpty } from '../../util/lists.ts';
import { Progress } from '../../util/progress.ts';

/** What a site's index and its build say of one fighter or stage. */
export interface ItemSource {
  readonly id: string;
  readonly job: FighterJob | StageJob;
  readonly summary: Summary | undefined;
  readonly faceUrl: string | undefined;
  readonly isReceived?: boolean;
  /** Whether there is a summary, and the main file is still the one that it was made from. */
  isSummaryCurrent(): Promise<boolean>;
}

interface ListParts {
  load(job: FighterJob | StageJob): Promise<Compiled<unknown>>;
  /** Called when an item has loaded for the first time, or has changed. */
  onChange(): void;
  /** The error for when no item loads. */
  emptyError(): Error;
}

/** One of the site's fighters or stages, which is loaded when first asked for. */
export class SiteItem<T extends LoadedCharacter | Stage> implements Listed<T> {
  source: ItemSource;
  value: T | undefined;
  /** Undefined until its files have been read. */
  diagnostics: readonly Diagnostic[] | undefined;
  /** Every version that has loaded. */
  readonly versions = new WeakSet<T>();
  private readonly parts: ListParts;

  constructor(source: ItemSource, parts: ListParts) {
    this.source = source;
    this.parts = parts;
  }

  get id(): string {
    return this.source.id;
  }

  get summary(): Summary {
    return this.value ? summaryOf(this.value) : (this.source.summary ?? { name: this.id });
  }

  get name(): string {
    return this.summary.name;
  }

  get palettes(): number {
    return this.summary.palettes ?? 1;
  }

  get boss(): boolean {
    return this.summary.boss ?? false;
  }

  /** The id of a fighter's home stage. */
  get stage(): string | undefined {
    return this.summary.stage;
  }

  get faceUrl(): string | undefined {
    return this.source.faceUrl;
  }

  get isReceived(): boolean {
    return this.source.isReceived ?? false;
  }

  get isBroken(): boolean {
    return this.diagnostics !== undefined && !this.value;
  }

  async load(): Promise<T | undefined> {
    const { value, diagnostics } = (await this.parts.load(this.source.job)) as Compiled<T>;
    if (diagnostics === this.diagnostics) return this.value;
    this.value = value ?? this.value;
    this.diagnostics = diagnostics;
    if (value) this.versions.add(value);
    this.parts.onChange();
    return this.value;
  }
}

/** To find the first of more items than this, the build's order is trusted, so that a link stays quick on any site. */
const MOST_CHECKED = 12;

type Filter = (item: { readonly id: string }) => boolean;

/** The site's fighters, or its stages. The methods that wait throw when every item has errors. */
export class SiteList<T extends LoadedCharacter | Stage> {
  /** In the order of the index, the broken ones too. */
  items: readonly SiteItem<T>[] = [];
  /** Those that were shared with the player. They can be chosen and named, but are never a default or drawn at random. */
  received: readonly SiteItem<T>[] = [];
  private readonly parts: ListParts;

  constructor(parts: ListParts) {
    this.parts = parts;
  }

  /** Those that are not known to have errors, in the order of their select screen as far as that is known. */
  get usable(): SiteItem<T>[] {
    return this.items.filter(({ isBroken }) => !isBroken).sort((a, b) => byPlace(a.summary, b.summary));
  }

  /** `usable`, and then the received ones that are not known to have errors. */
  get choosable(): SiteItem<T>[] {
    return [...this.usable, ...this.received.filter(({ isBroken }) => !isBroken)];
  }

  /** Takes a new index. An item that is still in it keeps what it has loaded. */
  setSources(sources: readonly ItemSource[], received: readonly ItemSource[] = []): void {
    const before = new Map(this.all.map((item) => [item.id, item]));
    const itemFor = (source: ItemSource): SiteItem<T> => {
      const item = before.get(source.id) ?? new SiteItem<T>(source, this.parts);
      before.delete(source.id);
      return Object.assign(item, { source });
    };
    this.items = sources.map(itemFor);
    this.received = received.map(itemFor);
  }

  find(id: string | undefined): SiteItem<T> | undefined {
    return this.all.find((item) => item.id === id && !item.isBroken);
  }

  /** The item that a value was loaded by. A replay's fighters, which are its own, have none. */
  itemOf(value: T): SiteItem<T> | undefined {
    return this.all.find(({ versions }) => versions.has(value));
  }

  /** `usable`, after loading the items that the build did not summarise, or that have been edited since. */
  async inOrder(progress = new Progress(), { trustsSummaries = false } = {}): Promise<NonEmpty<SiteItem<T>>> {
    const check = async (item: SiteItem<T>): Promise<void> => {
      const { source } = item;
      if (!(trustsSummaries ? source.summary : await source.isSummaryCurrent())) await item.load();
    };
    const unread = this.items.filter(({ diagnostics }) => !diagnostics);
    await Promise.all(unread.map((item) => progress.track(check(item))));
    return this.nonEmpty(this.usable);
  }

  /** `choosable`, in the order that `inOrder` finds. */
  async forSelect(progress?: Progress): Promise<NonEmpty<SiteItem<T>>> {
    await this.inOrder(progress);
    return this.nonEmpty(this.choosable);
  }

  /** Loads the item with this id, or if there is none that loads, the first. */
  async loadOrFirst(id: string | undefined): Promise<T> {
    return (await this.find(id)?.load()) ?? this.loadFirst();
  }

  /** Loads the first item that is preferred, or if none is, the first of all. */
  async loadFirst(isPreferred: Filter = () => true): Promise<T> {
    for (;;) {
      const items = await this.inOrder(undefined, { trustsSummaries: this.items.length > MOST_CHECKED });
      const value = await (items.find(isPreferred) ?? items[0]).load();
      if (value) return value;
    }
  }

  /** Any item. Each filter narrows the choice, unless it would leave nothing. */
  random(...filters: readonly Filter[]): SiteItem<T> {
    let items = this.usable;
    for (const filter of filters) items = items.some(filter) ? items.filter(filter) : items;
    return randomOf(this.nonEmpty(items));
  }

  /** Loads `item`, or if it has errors, any other. */
  async loadOrRandom(item: SiteItem<T>, ...filters: readonly Filter[]): Promise<T> {
    return (await item.load()) ?? this.loadOrRandom(this.random(...filters), ...filters);
  }

  private get all(): SiteItem<T>[] {
    return [...this.items, ...this.received];
  }

  private nonEmpty([first, ...rest]: readonly SiteItem<T>[]): NonEmpty<SiteItem<T>> {
    if (!first) throw this.parts.emptyError();
    return [first, ...rest];
  }
}

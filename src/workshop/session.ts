import { asAuthorKnowsIt, DATA } from '../app/site/content.ts';
import type { Lender } from '../app/site/draft-url.ts';
import { CHARACTER_FILE } from '../content/character/gather.ts';
import { rewritten } from '../content/edit/text/rewrite.ts';
import { listOf } from '../content/schema/fields.ts';
import type { Files } from '../content/source/files.ts';
import { Bench } from './bench.ts';
import { build, type SiteIndex } from './build.ts';
import { type Draft, isFileName, textOf, withText } from './drafts/draft.ts';
import type { DraftStore } from './drafts/store.ts';
import { lend } from './guest.ts';
import { comboSearch, Measurer } from './measurer.ts';
import type { BenchActions } from './panels/bench-page.tsx';
import { showCombos } from './panels/combos.tsx';
import { ask, askText, showFight } from './panels/dialogs.tsx';
import { asFolder, zip } from './transfer/archive.ts';
import { Disk } from './transfer/disk.ts';
import { download } from './transfer/handover.ts';
import { follow, save } from './transfer/saving.ts';

/** What an open draft needs of the page around it. */
export interface Host {
  readonly site: Files;
  readonly index: SiteIndex;
  readonly store: DraftStore;
  tell(text: string, isBad?: boolean): void;
  fail(error: unknown): void;
  /** The draft has changed, and so is stored. */
  onKept(): void;
  showLibrary(): Promise<void>;
  /** Opens a new draft of these files, under a name that it asks for. */
  startFrom(heading: string, files: Draft['files'], usualName: string): Promise<void>;
}

/** One draft while it is open, and what can be done with it. */
export class Session {
  /** Its key in storage. */
  key: string;
  /** False for a fighter from the roster, until it is first changed. */
  isKept: boolean;
  readonly bench: Bench;
  readonly actions: BenchActions;
  private readonly host: Host;
  private readonly disk = new Disk(fetch);
  private readonly measurer = new Measurer((frames) => this.bench.measured(frames));
  /** Saving and following the disk take turns, so that a save is not mistaken for somebody else's. */
  private diskTurn: Promise<void> = Promise.resolve();

  constructor(host: Host, key: string, draft: Draft, isKept: boolean) {
    this.host = host;
    this.key = key;
    this.isKept = isKept;
    this.bench = new Bench(draft, {
      site: host.site,
      index: host.index,
      fail: (error) => host.fail(error),
      measure: (request) => this.measurer.measure(request),
      keep: (changed) => {
        this.isKept = true;
        host.store.keep(this.key, changed);
        host.onKept();
      },
    });
    const guarded = (action: () => Promise<void>) => (): void =>
      void action().catch((error: unknown) => host.fail(error));
    this.actions = {
      leave: guarded(() => host.showLibrary()),
      fight: guarded(() => this.fight('training')),
      findCombos: guarded(() => this.findCombos()),
      save: () => this.onDisk(() => this.save()),
      exportZip: guarded(async () => download(`${this.bench.id}.zip`, zip(this.bench.id, await this.wholeFolder()))),
      copy: guarded(async () =>
        host.startFrom(
          'Make a copy',
          await this.wholeFolder(),
          `${this.bench.blueprint?.loaded.character.name ?? this.bench.id} 2`,
        ),
      ),
      addFile: guarded(() => this.addFile()),
    };
  }

  /** Loads the draft again, after taking in what has changed on disk. */
  refresh(): void {
    this.onDisk(async () => {
      const clashes = this.host.index.live
        ? await follow(this.bench, this.disk).finally(() => this.bench.load())
        : await this.bench.load();
      if (clashes?.length)
        this.host.tell(
          `${clashes.join(', ')} changed on disk as well as here. When you save, you choose which to keep.`,
          true,
        );
    });
  }

  close(): void {
    this.bench.close();
    this.measurer.close();
  }

  private onDisk(action: () => Promise<void>): void {
    this.diskTurn = this.diskTurn.then(action).catch((error: unknown) => this.host.fail(error));
  }

  /** Loading finds any files that the text has only just come to name. */
  private async wholeFolder(): Promise<Draft['files']> {
    await this.bench.load();
    return asFolder(this.bench.draft.files, this.bench.main);
  }

  private async hasLoaded(): Promise<boolean> {
    const { bench } = this;
    if (bench.health === 'loading') await bench.load();
    // The list of problems stays until they are mended; this need not.
    if (bench.health === 'broken') this.host.tell('Mend the errors first: the game cannot load this fighter.');
    return bench.health !== 'broken';
  }

  private async findCombos(): Promise<void> {
    if (!(await this.hasLoaded())) return;
    const { draft } = this.bench;
    const { read } = await build(draft, this.host.site);
    if (document.querySelector('dialog[open]')) return;
    if (await showCombos(comboSearch({ draft, read }))) await this.fight('trials');
  }

  private async fight(mode: 'training' | 'trials'): Promise<void> {
    const { bench } = this;
    if (!(await this.hasLoaded())) return;
    const { read } = await build(bench.draft, this.host.site);
    if (document.querySelector('dialog[open]')) return;
    const lentFiles = lend(bench.draft, this.host.index, read);
    const url = `./?${new URLSearchParams({ mode, p1: bench.id })}`;
    await showFight(url, (frame) => Object.assign(frame, { lentFiles } satisfies Lender));
    for (const lent of lentFiles.values()) URL.revokeObjectURL(lent);
  }

  private async save(): Promise<void> {
    const { host } = this;
    if (!host.index.writable)
      return host.tell(
        'This site cannot save to disk. The draft stays in this browser, and Export zip gives you its files.',
      );
    await this.bench.load();
    const folder = await save(this.bench, this.disk, host.index, async (names, where) => {
      const body = `${names.join(', ')} in ${asAuthorKnowsIt(`${DATA}/${where}`)} is not as this draft last saw it. Nothing has been written yet. If you take the disk's, Undo brings yours back.`;
      const answer = await ask('Changed on disk', body, ["Take the disk's", 'Overwrite with mine']);
      return answer && (answer === 'Overwrite with mine' ? 'mine' : 'theirs');
    });
    if (folder !== undefined) host.tell(`Saved in ${asAuthorKnowsIt(`${DATA}/${folder}`)}.`);
  }

  private async addFile(): Promise<void> {
    const { bench } = this;
    const faultIn = (name: string): string | undefined => {
      if (!isFileName(name) || !/\.ya?ml$/i.test(name)) return 'Give a plain name that ends in .yaml.';
      const taken = [CHARACTER_FILE, ...bench.names].some((other) => other.toLowerCase() === name.toLowerCase());
      return taken ? 'There is a file of that name already.' : undefined;
    };
    const name = await askText(
      'New file',
      'Its name. To add a picture or a sound, drop it on the page.',
      'more.yaml',
      faultIn,
    );
    if (name === undefined) return;
    const main = bench.draft.files[bench.main] ?? '';
    const including = rewritten(textOf(main), (data) => ({ ...data, include: [...listOf(data.include), name] }));
    bench.putFiles({
      [name]: '# Any key of a character can go here.\nmoves: {}\n',
      ...(including && { [bench.main]: withText(main, including) }),
    });
    bench.show(name);
    if (!including) this.host.tell(`Add ${name} to "include" in ${bench.main}, once that has no errors.`, true);
  }
}

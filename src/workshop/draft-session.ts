import { asFolder, ZIP_TYPE, zip } from '../app/drafts/archive.ts';
import { type Draft, isFileName, pathOf, textOf, withText } from '../app/drafts/draft.ts';
import type { DraftStore } from '../app/drafts/store.ts';
import type { DraftFrame } from '../app/site/draft-url.ts';
import { download } from '../browser/download.ts';
import { rewritten } from '../content/edit/text/rewrite.ts';
import { asAuthorKnowsIt, CHARACTER_FILE, DATA_FOLDER, RULES_FILE } from '../content/file-names.ts';
import { listOf } from '../content/schema/fields.ts';
import type { Files } from '../content/source/files.ts';
import { showCombos } from './analysis/combos-dialog.tsx';
import { FrameDataMeasurer } from './analysis/frame-data-measurer.ts';
import { build, type SiteIndex } from './drafts/build.ts';
import { DraftEditor } from './drafts/draft-editor.ts';
import { createDraftUrls } from './drafts/draft-urls.ts';
import { SYSTEM_FILE, starterSystem } from './drafts/own-system.ts';
import type { EditorActions } from './editor/editor-page.tsx';
import { gameUrl } from './game-url.ts';
import { selfContained } from './share/self-contained.ts';
import { showShare } from './share/share-dialog.tsx';
import { Disk } from './transfer/disk.ts';
import { pullFromDisk, save } from './transfer/saving.ts';
import { ask, askText, showFight } from './widgets/dialogs.tsx';

/** What an open draft needs of the page around it. */
export interface SessionHost {
  readonly site: Files;
  readonly index: SiteIndex;
  readonly store: DraftStore;
  showToast(text: string, isError?: boolean): void;
  showError(error: unknown): void;
  /** Called after each change to the draft is handed to the store. */
  onDraftStored(): void;
  showLibrary(): Promise<void>;
  /** Opens a new draft of these files, under a name that it asks for. */
  createDraftFrom(heading: string, files: Draft['files'], defaultName: string): Promise<void>;
}

/** An open draft: connects its editor to storage, the disk and the workers, and carries out the toolbar's actions. */
export class DraftSession {
  /** Its key in storage. */
  key: string;
  /** False for a fighter from the roster, until it is first changed. */
  isStored: boolean;
  readonly editor: DraftEditor;
  readonly actions: EditorActions;
  private readonly host: SessionHost;
  private readonly disk = new Disk(fetch);
  private readonly measurer = new FrameDataMeasurer((frames) => this.editor.setFrameData(frames));
  /** Saves and pulls from disk run one at a time, so that our own save is not mistaken for an outside change. */
  private diskQueue: Promise<void> = Promise.resolve();

  constructor(host: SessionHost, key: string, draft: Draft, isStored: boolean) {
    this.host = host;
    this.key = key;
    this.isStored = isStored;
    this.editor = new DraftEditor(draft, {
      site: host.site,
      index: host.index,
      onError: (error) => host.showError(error),
      measure: (snapshot) => this.measurer.measure(snapshot),
      onChange: (changed) => {
        this.isStored = true;
        host.store.put(this.key, changed);
        host.onDraftStored();
      },
    });
    const guarded = (action: () => Promise<void>) => (): void =>
      void action().catch((error: unknown) => host.showError(error));
    this.actions = {
      leave: guarded(() => host.showLibrary()),
      fight: guarded(() => this.fight('training')),
      findCombos: guarded(() => this.findCombos()),
      save: () => this.queueDiskTask(() => this.save()),
      exportZip: guarded(async () =>
        download(`${this.editor.id}.zip`, zip(this.editor.id, await this.wholeFolder()), ZIP_TYPE),
      ),
      share: guarded(() => this.share()),
      copy: guarded(async () =>
        host.createDraftFrom(
          'Make a copy',
          await this.wholeFolder(),
          `${this.editor.editable?.loaded.character.name ?? this.editor.id} 2`,
        ),
      ),
      addFile: guarded(() => this.addFile()),
      addSystem: guarded(() => this.addSystem()),
    };
  }

  /** Loads the draft again, after pulling what has changed on disk. */
  refresh(): void {
    this.queueDiskTask(async () => {
      const conflicts = this.host.index.live
        ? await pullFromDisk(this.editor, this.disk).finally(() => this.editor.load())
        : await this.editor.load();
      if (conflicts?.length)
        this.host.showToast(
          `${conflicts.join(', ')} changed on disk as well as here. When you save, you choose which to keep.`,
          true,
        );
    });
  }

  close(): void {
    this.editor.cancelLoad();
    this.measurer.close();
  }

  private queueDiskTask(action: () => Promise<void>): void {
    this.diskQueue = this.diskQueue.then(action).catch((error: unknown) => this.host.showError(error));
  }

  /** Loads first, to pick up any file that the latest edit refers to. */
  private async wholeFolder(): Promise<Draft['files']> {
    await this.editor.load();
    return asFolder(this.editor.draft.files, this.editor.main);
  }

  private async ensureLoaded(): Promise<boolean> {
    const { editor } = this;
    if (editor.loadState === 'loading') await editor.load();
    // Not shown as an error, which would stay until dismissed: the problem list already stays.
    if (editor.loadState === 'broken') this.host.showToast('Mend the errors first: the game cannot load this fighter.');
    return editor.loadState !== 'broken';
  }

  private async findCombos(): Promise<void> {
    if (!(await this.ensureLoaded())) return;
    const { draft } = this.editor;
    const { read } = await build(draft, this.host.site);
    if (document.querySelector('dialog[open]')) return;
    if (await showCombos({ draft, read })) await this.fight('trials');
  }

  private async fight(mode: 'training' | 'trials'): Promise<void> {
    const { editor } = this;
    if (!(await this.ensureLoaded())) return;
    const { read } = await build(editor.draft, this.host.site);
    if (document.querySelector('dialog[open]')) return;
    const draftUrls = createDraftUrls(editor.draft, this.host.index, read);
    const url = gameUrl({ mode, p1: editor.id });
    await showFight(url, (frame) => Object.assign(frame, { draftUrls } satisfies DraftFrame));
    for (const blobUrl of draftUrls.values()) URL.revokeObjectURL(blobUrl);
  }

  private async share(): Promise<void> {
    const { editor, host } = this;
    if (!(await this.ensureLoaded())) return;
    const built = await build(editor.draft, host.site);
    if (!built.editable || document.querySelector('dialog[open]')) return;
    await showShare(selfContained(editor.draft, built), built.editable.loaded);
  }

  private async save(): Promise<void> {
    const { host } = this;
    if (!host.index.writable)
      return host.showToast(
        'This site cannot save to disk. The draft stays in this browser, and Export zip gives you its files.',
      );
    await this.editor.load();
    const folder = await save(this.editor, this.disk, host.index, async (names, where) => {
      const body = `${names.join(', ')} in ${asAuthorKnowsIt(`${DATA_FOLDER}/${where}`)} is not as this draft last saw it. Nothing has been written yet. If you take the disk's, Undo brings yours back.`;
      const answer = await ask('Changed on disk', body, ["Take the disk's", 'Overwrite with mine']);
      return answer && (answer === 'Overwrite with mine' ? 'mine' : 'theirs');
    });
    if (folder !== undefined) host.showToast(`Saved in ${asAuthorKnowsIt(`${DATA_FOLDER}/${folder}`)}.`);
  }

  private async addSystem(): Promise<void> {
    const { editor, host } = this;
    const siteRules = host.index.rules && `${DATA_FOLDER}/${host.index.rules}`;
    if (siteRules === pathOf(editor.draft, RULES_FILE))
      return host.showToast(`The site's own ${RULES_FILE} is in this folder. Name a system in it, on disk.`, true);
    const taken = editor.fileNames.find((name) => [RULES_FILE, SYSTEM_FILE].includes(name.toLowerCase()));
    if (taken) return host.showToast(`A system needs the name ${taken}, and the draft has such a file already.`, true);
    if (!(await this.ensureLoaded())) return;
    const text = textOf((siteRules && (await host.site.read(siteRules))) || '');
    editor.putFiles(starterSystem(text, listOf(editor.editable?.ruleset.rulesData.system)));
    editor.show(SYSTEM_FILE);
    host.showToast(`This draft now plays under its own ${RULES_FILE}, which switches ${SYSTEM_FILE} on.`);
  }

  private async addFile(): Promise<void> {
    const { editor } = this;
    const validate = (name: string): string | undefined => {
      if (!isFileName(name) || !/\.ya?ml$/i.test(name)) return 'Give a plain name that ends in .yaml.';
      const taken = [CHARACTER_FILE, ...editor.fileNames].some((other) => other.toLowerCase() === name.toLowerCase());
      return taken ? 'There is a file of that name already.' : undefined;
    };
    const name = await askText(
      'New file',
      'Its name. To add a picture or a sound, drop it on the page.',
      'more.yaml',
      validate,
    );
    if (name === undefined) return;
    const main = editor.draft.files[editor.main] ?? '';
    const including = rewritten(textOf(main), (data) => ({ ...data, include: [...listOf(data.include), name] }));
    editor.putFiles({
      [name]: '# Any key of a character can go here.\nmoves: {}\n',
      ...(including && { [editor.main]: withText(main, including) }),
    });
    editor.show(name);
    if (!including) this.host.showToast(`Add ${name} to "include" in ${editor.main}, once that has no errors.`, true);
  }
}

import { render, type VNode } from 'preact';
import { draftFromImport, findMainFile, UserError } from '../app/drafts/archive.ts';
import { type Draft, type DraftFiles, hasOwnSystem, idFrom, newDraft, textOf, withText } from '../app/drafts/draft.ts';
import { filesFromPicker, type PickedFiles, readPicked } from '../app/drafts/picked-files.ts';
import { DraftStore, newKey } from '../app/drafts/store.ts';
import type { SiteFiles } from '../app/site/files.ts';
import { isDownloadError } from '../browser/retry.ts';
import { DEFAULT_TITLE } from '../content/data-index.ts';
import { rewritten } from '../content/edit/text/rewrite.ts';
import { CHARACTER_FILE, characterId, DATA_FOLDER } from '../content/file-names.ts';
import { DraftSession, type SessionHost } from './draft-session.ts';
import { build, type SiteIndex } from './drafts/build.ts';
import { EditorPage } from './editor/editor-page.tsx';
import { CardLoader, draftAt } from './library/card-loader.ts';
import { Library } from './library/library.tsx';
import { isMugen } from './mugen/recognize.ts';
import { askText } from './widgets/dialogs.tsx';
import { type Toast, Toasts } from './widgets/toasts.tsx';

const STARTER = `${DATA_FOLDER}/stock/starter/${CHARACTER_FILE}`;
const TOAST_MS = 5000;

const MAY_BE_DELETED =
  'This browser may delete your drafts when it runs short of space, and Safari does so after seven days without a visit. Export a zip to keep your work.';

/** The page: the library, or one open draft. Its URL says which, as `?draft=KEY` or `?open=ID`. */
export class Workshop implements SessionHost {
  readonly site: SiteFiles;
  readonly store: DraftStore;
  readonly index: SiteIndex;
  session: DraftSession | undefined;
  private readonly root: HTMLElement;
  private library: { readonly cards: CardLoader; readonly page: VNode } | undefined;
  private toasts: readonly Toast[] = [];

  constructor(root: HTMLElement, site: SiteFiles, index: SiteIndex) {
    this.root = root;
    this.site = site;
    this.index = index;
    this.store = new DraftStore(index, { onChange: () => this.draw(), onFork: (from, to) => this.onFork(from, to) });
  }

  showToast(text: string, isError = false): void {
    const message = { text, isError };
    this.toasts = [...this.toasts.filter((other) => other.text !== text).slice(-3), message];
    if (!isError) setTimeout(() => this.dismiss(message), TOAST_MS);
    this.draw();
  }

  showError(error: unknown): void {
    if (!(error instanceof UserError)) console.error(error);
    this.showToast(
      error instanceof UserError || isDownloadError(error) ? error.message : `Something went wrong: ${error}`,
      true,
    );
  }

  onDraftStored(): void {
    const search = `?draft=${this.session?.key}`;
    if (this.session?.isStored && location.search !== search) history.replaceState(null, '', search);
    this.draw();
  }

  /** Shows the page that the URL names. */
  async route(): Promise<void> {
    const query = new URLSearchParams(location.search);
    const [key, id] = [query.get('draft'), query.get('open')];
    const path = this.index.characters.find((one) => characterId(one) === id);
    const stored = key === null ? undefined : await this.store.open(key);
    if (key !== null && stored?.ok) return this.show(new DraftSession(this, key, stored.value, true));
    if (path !== undefined) {
      const { found } = await build(draftAt(path), this.site);
      return this.show(new DraftSession(this, newKey(), { ...draftAt(path), files: found, base: found }, false));
    }
    await this.renderLibrary();
    if (stored && !stored.ok) this.showToast(`That draft cannot be opened. ${stored.reason}`, true);
    else if (id !== null) this.showToast(`There is no fighter "${id.slice(0, 40)}".`, true);
  }

  showLibrary(): Promise<void> {
    return this.navigate({});
  }

  async createDraftFrom(heading: string, files: DraftFiles, defaultName: string): Promise<void> {
    const name = await askText(heading, 'Its name, which also gives its id', defaultName, (text) =>
      this.isOnRoster(idFrom(text)) ? `There is a fighter "${idFrom(text)}" already.` : undefined,
    );
    if (name === undefined) return;
    const main = files[CHARACTER_FILE] ?? '';
    const named = withText(main, rewritten(textOf(main), (data) => ({ ...data, name })) ?? textOf(main));
    await this.openNewDraft(newDraft(idFrom(name), { ...files, [CHARACTER_FILE]: named }));
  }

  /** A character becomes a new draft. Other files join the draft that is open. */
  async importFiles(picked: Promise<PickedFiles>): Promise<void> {
    try {
      if (await isMugen(await picked)) return await this.importMugen(await picked);
      const incoming = await readPicked(await picked);
      const names = Object.keys(incoming.files);
      const editor = this.session?.editor;
      const main =
        findMainFile(incoming) ??
        (editor || names.length > 1 ? undefined : names.find((name) => /\.ya?ml$/i.test(name)));
      const imported = main === undefined ? undefined : draftFromImport(incoming, main, incoming.title);
      if (imported) await this.openNewDraft(imported.draft);
      else if (editor && names.length > 0) {
        editor.putFiles(incoming.files);
        this.showToast(`Added ${names.join(', ')}.`);
      } else throw new UserError(`It holds no character: a ${CHARACTER_FILE}, or a YAML file with "name".`);
      const unused = hasOwnSystem(imported?.draft ?? incoming)
        ? /(^|\/)controls\.yaml$/
        : /(^|\/)(rules|controls)\.yaml$/;
      const settings = names.filter((name) => unused.test(name));
      if (settings.length > 0)
        this.showToast(
          `A draft has this site's rules and controls, not those of ${settings.join(' or ')}. To use yours, run phasebreak play on their folder.`,
          true,
        );
      const { skipped } = imported ?? incoming;
      if (skipped.length > 0)
        this.showToast(
          `Left out, as no part of a character: ${skipped.slice(0, 8).join(', ')}${skipped.length > 8 ? ' and more' : ''}.`,
          true,
        );
    } catch (error) {
      this.showError(error instanceof UserError ? new UserError(`Nothing was imported. ${error.message}`) : error);
    }
  }

  private async importMugen(picked: PickedFiles): Promise<void> {
    const { showMugenImport } = await import('./mugen/import-dialog.tsx');
    await showMugenImport({
      picked,
      site: this.site,
      // A draft with a roster fighter's id would take that fighter's place.
      keep: ({ name, files }) =>
        this.openNewDraft(
          newDraft(idFrom(this.isOnRoster(idFrom(name)) ? `${name} mugen` : name), Object.fromEntries(files)),
        ),
    });
  }

  private isOnRoster(id: string): boolean {
    return this.index.characters.some((path) => characterId(path) === id);
  }

  private navigate(query: Record<string, string>): Promise<void> {
    history.pushState(null, '', `${location.pathname}?${new URLSearchParams(query)}`.replace(/\?$/, ''));
    return this.route().catch((error: unknown) => this.showError(error));
  }

  private openNewDraft(draft: Draft): Promise<void> {
    const key = newKey();
    this.store.put(key, draft);
    return this.navigate({ draft: key });
  }

  private async startNew(): Promise<void> {
    const starter = await this.site.read(STARTER);
    if (!starter) throw new UserError(`This site has no ${STARTER}.`);
    await this.createDraftFrom('New fighter', { [CHARACTER_FILE]: starter }, 'Rookie');
  }

  private onFork(from: string, to: string): void {
    if (this.session?.key === from) this.session.key = to;
    this.onDraftStored();
    this.showToast(
      'This draft was changed in another tab, so what you have here is now a second draft. Both are kept.',
      true,
    );
  }

  private async renderLibrary(): Promise<void> {
    const cards = new CardLoader(this.site);
    const remove = (key: string): void => void this.store.remove(key).then(() => this.renderLibrary());
    const drafts = cards.ofDrafts(await this.store.all(), (draft) => this.navigate({ draft }), remove);
    if (drafts.length > 0) this.store.askToKeep();
    const roster = this.index.characters.map((path) =>
      cards.ofRoster(path, () => this.navigate({ open: characterId(path) })),
    );
    const onNew = (): void => void this.startNew().catch((error: unknown) => this.showError(error));
    const page = (
      <Library
        key={newKey()}
        drafts={drafts}
        roster={roster}
        onNew={onNew}
        onImport={(files) => this.importFiles(Promise.resolve(filesFromPicker(files)))}
      />
    );
    this.show(undefined, { cards, page });
  }

  private show(session: DraftSession | undefined, library?: Workshop['library']): void {
    this.session?.close();
    this.library?.cards.close();
    this.session = session;
    this.library = library;
    document.title = `${session ? `${session.editor.id} · ` : ''}${this.index.title ?? DEFAULT_TITLE} Workshop`;
    // Unmount first, so that no state of the last page, such as its cursor or frame, carries over.
    render(null, this.root);
    this.draw();
    session?.refresh();
  }

  private dismiss(message: Toast): void {
    this.toasts = this.toasts.filter((other) => other !== message);
    this.draw();
  }

  private draw(): void {
    const { session, store } = this;
    const kept = `Draft kept in this browser${store.mayBeDeleted ? ', which may delete it' : ''}`;
    const status = store.warning ? 'Not kept' : !session?.isStored ? 'Unchanged' : kept;
    render(
      <>
        {store.warning && (
          <p class="alarm" role="alert">
            {store.warning}
          </p>
        )}
        {!store.warning && store.mayBeDeleted && !session && (
          <p class="alarm" role="note">
            {MAY_BE_DELETED}
          </p>
        )}
        {session ? (
          <EditorPage key="editor" editor={session.editor} actions={session.actions} status={status} />
        ) : (
          this.library?.page
        )}
        <Toasts toasts={this.toasts} onDismiss={(message) => this.dismiss(message)} />
      </>,
      this.root,
    );
  }
}

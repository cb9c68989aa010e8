import { render, type VNode } from 'preact';
import { DATA } from '../app/site/content.ts';
import type { SiteFiles } from '../app/site/files.ts';
import { CHARACTER_FILE } from '../content/character/gather.ts';
import { characterId } from '../content/character/load.ts';
import { rewritten } from '../content/edit/text/rewrite.ts';
import { build, type SiteIndex } from './build.ts';
import { Cards, draftAt } from './cards.ts';
import { type Contents, type Draft, idFrom, NOWHERE, textOf, withText } from './drafts/draft.ts';
import { DraftStore, newKey } from './drafts/store.ts';
import { BenchPage } from './panels/bench-page.tsx';
import { askText } from './panels/dialogs.tsx';
import { Library } from './panels/library.tsx';
import { type Message, Messages } from './panels/messages.tsx';
import { type Host, Session } from './session.ts';
import { draftOf, mainOf, Refusal } from './transfer/archive.ts';
import { chosen, type Picked, receive } from './transfer/handover.ts';

const STARTER = `${DATA}/stock/starter/${CHARACTER_FILE}`;
const GOOD_NEWS_MS = 5000;

/** The page: the library, or one open draft. Its address says which, as `?draft=KEY` or `?open=ID`. */
export class Workshop implements Host {
  readonly site: SiteFiles;
  readonly store = new DraftStore({ onChange: () => this.draw(), onFork: (from, to) => this.onFork(from, to) });
  readonly index: SiteIndex;
  session: Session | undefined;
  private readonly root: HTMLElement;
  private library: { readonly cards: Cards; readonly page: VNode } | undefined;
  private messages: readonly Message[] = [];

  constructor(root: HTMLElement, site: SiteFiles, index: SiteIndex) {
    this.root = root;
    this.site = site;
    this.index = index;
  }

  tell(text: string, isBad = false): void {
    const message = { text, isBad };
    this.messages = [...this.messages.filter((other) => other.text !== text).slice(-3), message];
    if (!isBad) setTimeout(() => this.dismiss(message), GOOD_NEWS_MS);
    this.draw();
  }

  fail(error: unknown): void {
    if (!(error instanceof Refusal)) console.error(error);
    this.tell(error instanceof Refusal ? error.message : `Something went wrong: ${error}`, true);
  }

  onKept(): void {
    const search = `?draft=${this.session?.key}`;
    if (this.session?.isKept && location.search !== search) history.replaceState(null, '', search);
    this.draw();
  }

  /** Shows what the address asks for. */
  async route(): Promise<void> {
    const query = new URLSearchParams(location.search);
    const [key, id] = [query.get('draft'), query.get('open')];
    const path = this.index.characters.find((one) => characterId(one) === id);
    const draft = key === null ? undefined : await this.store.open(key);
    if (key !== null && typeof draft === 'object') return this.show(new Session(this, key, draft, true));
    if (path !== undefined) {
      const { found } = await build(draftAt(path), this.site);
      return this.show(new Session(this, newKey(), { ...draftAt(path), files: found, base: found }, false));
    }
    await this.list();
    if (draft) this.tell(`That draft cannot be opened. ${draft}`, true);
    else if (id !== null) this.tell(`There is no fighter "${id.slice(0, 40)}".`, true);
  }

  showLibrary(): Promise<void> {
    return this.go({});
  }

  async startFrom(heading: string, files: Contents, usualName: string): Promise<void> {
    const isTaken = (name: string): boolean => this.index.characters.some((path) => characterId(path) === idFrom(name));
    const name = await askText(heading, 'Its name, which also gives its id', usualName, (text) =>
      isTaken(text) ? `There is a fighter "${idFrom(text)}" already.` : undefined,
    );
    if (name === undefined) return;
    const main = files[CHARACTER_FILE] ?? '';
    const named = withText(main, rewritten(textOf(main), (data) => ({ ...data, name })) ?? textOf(main));
    const id = idFrom(name);
    await this.begin({
      id,
      folder: `${NOWHERE}/${id}`,
      main: CHARACTER_FILE,
      files: { ...files, [CHARACTER_FILE]: named },
      base: {},
    });
  }

  /** A character becomes a new draft. Other files join the draft that is open. */
  async take(picked: Promise<Picked>): Promise<void> {
    try {
      const delivery = await receive(await picked);
      const names = Object.keys(delivery.files);
      const bench = this.session?.bench;
      const main =
        mainOf(delivery) ?? (bench || names.length > 1 ? undefined : names.find((name) => /\.ya?ml$/i.test(name)));
      const imported = main === undefined ? undefined : draftOf(delivery, main, delivery.title);
      if (imported) await this.begin(imported.draft);
      else if (bench && names.length > 0) {
        bench.putFiles(delivery.files);
        this.tell(`Added ${names.join(', ')}.`);
      } else throw new Refusal(`It holds no character: a ${CHARACTER_FILE}, or a YAML file with "name".`);
      const settings = names.filter((name) => /(^|\/)(rules|controls)\.yaml$/.test(name));
      if (settings.length > 0)
        this.tell(
          `A draft has this site's rules and controls, not those of ${settings.join(' or ')}. To use yours, run phasebreak play on their folder.`,
          true,
        );
      const { skipped } = imported ?? delivery;
      if (skipped.length > 0)
        this.tell(
          `Left out, as no part of a character: ${skipped.slice(0, 8).join(', ')}${skipped.length > 8 ? ' and more' : ''}.`,
          true,
        );
    } catch (error) {
      this.fail(error instanceof Refusal ? new Refusal(`Nothing was imported. ${error.message}`) : error);
    }
  }

  private go(query: Record<string, string>): Promise<void> {
    history.pushState(null, '', `${location.pathname}?${new URLSearchParams(query)}`.replace(/\?$/, ''));
    return this.route().catch((error: unknown) => this.fail(error));
  }

  private begin(draft: Draft): Promise<void> {
    const key = newKey();
    this.store.keep(key, draft);
    return this.go({ draft: key });
  }

  private async startNew(): Promise<void> {
    const starter = await this.site.read(STARTER);
    if (!starter) throw new Refusal(`This site has no ${STARTER}.`);
    await this.startFrom('New fighter', { [CHARACTER_FILE]: starter }, 'Rookie');
  }

  private onFork(from: string, to: string): void {
    if (this.session?.key === from) this.session.key = to;
    this.onKept();
    this.tell(
      'This draft was changed in another tab, so what you have here is now a second draft. Both are kept.',
      true,
    );
  }

  private async list(): Promise<void> {
    const cards = new Cards(this.site);
    const remove = (key: string): void => void this.store.remove(key).then(() => this.list());
    const drafts = cards.ofDrafts(await this.store.all(), (draft) => this.go({ draft }), remove);
    const roster = this.index.characters.map((path) =>
      cards.ofRoster(path, () => this.go({ open: characterId(path) })),
    );
    const onNew = (): void => void this.startNew().catch((error: unknown) => this.fail(error));
    const page = (
      <Library
        key={newKey()}
        drafts={drafts}
        roster={roster}
        onNew={onNew}
        onImport={(files) => this.take(Promise.resolve(chosen(files)))}
      />
    );
    this.show(undefined, { cards, page });
  }

  private show(session: Session | undefined, library?: Workshop['library']): void {
    this.session?.close();
    this.library?.cards.close();
    this.session = session;
    this.library = library;
    document.title = `${session ? `${session.bench.id} · ` : ''}Phasebreak Workshop`;
    // Nothing of the last page, such as its cursor or its frame, may carry over.
    render(null, this.root);
    this.draw();
    session?.refresh();
  }

  private dismiss(message: Message): void {
    this.messages = this.messages.filter((other) => other !== message);
    this.draw();
  }

  private draw(): void {
    const { session, store } = this;
    const status = store.fault ? 'Not kept' : !session?.isKept ? 'Unchanged' : 'Draft kept in this browser';
    render(
      <>
        {store.fault && (
          <p class="alarm" role="alert">
            {store.fault}
          </p>
        )}
        {session ? (
          <BenchPage key="bench" desk={session.bench} actions={session.actions} status={status} />
        ) : (
          this.library?.page
        )}
        <Messages messages={this.messages} onDismiss={(message) => this.dismiss(message)} />
      </>,
      this.root,
    );
  }
}

import type { AppContext } from '../../app/context.ts';
import type { Draft } from '../../app/drafts/draft.ts';
import { readFighterLink } from '../../app/drafts/link.ts';
import { showRefusal } from '../../app/flow/refusal.tsx';
import { waitFor } from '../../app/flow/wait-for.tsx';
import { receivedFighters } from '../../app/received/open.ts';
import type { Received } from '../../app/received/received-fighters.ts';
import type { ReceivedEntry } from '../../app/received/record.ts';
import type { OpenScreen } from '../../app/screen-stack.tsx';
import { Dialog } from '../../ui/widgets/dialog.tsx';
import type { MenuEntry } from '../../ui/widgets/menu.tsx';
import { FighterScreen } from './fighter-screen.tsx';
import { ListScreen } from './list-screen.tsx';
import { convertInWorkshop, edit, play } from './offers.ts';
import { readFighterFiles } from './read-files.ts';
import './sharing.css';

const NO_FIGHTER = 'No fighter';

/** The last fighter to be shown, whose place the next one takes. */
let shown: OpenScreen | undefined;

/** With the link gone from the address, pasting it again is a change, and a reload does not bring its fighter back. */
function forgetLink(fragment: string | undefined): void {
  if (location.hash === fragment) history.replaceState(null, '', location.pathname + location.search);
}

function askToRemove(app: AppContext, { id, name }: ReceivedEntry, then?: () => void): void {
  const { screens } = app;
  const run = (): void => {
    void receivedFighters(app).remove(id);
    screens.pop();
    then?.();
  };
  screens.push(() => (
    <Dialog
      name="remove-fighter"
      heading="Remove this fighter?"
      answers={[{ label: 'Remove', run }]}
      onCancel={screens.pop}
    >
      <p>{name} goes from this browser until you open its link or zip again. Your drafts and replays stay.</p>
    </Dialog>
  ));
}

/** `fragment` is the part of the address that it came in. That stays while it is shown, so a reload shows it again. */
function showFighter(app: AppContext, received: Received, fragment: string | undefined): void {
  const offer = (label: string, run: () => unknown): MenuEntry => ({
    label,
    run() {
      // An unstored fighter can come back only from the address.
      if (received.isStored) forgetLink(fragment);
      void run();
    },
  });
  const close = (): void => {
    forgetLink(fragment);
    shown?.close();
  };
  const offers = [
    offer('Fight it', () => play(app, received, 'cpu', 'p2')),
    offer('Play as it', () => play(app, received, 'cpu', 'p1')),
    offer('Edit it', () => edit(app, received.draft)),
  ];
  const others = [
    ...['versus', 'training', 'online']
      .flatMap((id) => app.modes.filter((mode) => mode.id === id && !mode.isHidden))
      .map(({ id, name }) => offer(name, () => play(app, received, id, 'p1'))),
    { label: 'Remove', run: () => askToRemove(app, received.entry, close) },
  ];
  shown?.close();
  shown = app.screens.open(() => <FighterScreen received={received} offers={offers} others={others} onBack={close} />, {
    canWait: true,
  });
}

async function openDraft(app: AppContext, draft: Draft, fragment?: string): Promise<void> {
  const fighters = receivedFighters(app);
  const loaded = await waitFor(app, 'Checking the fighter', (progress) => progress.track(fighters.load(draft)));
  const received = loaded?.ok && (await waitFor(app, 'Keeping the fighter', () => fighters.keep(loaded.value)));
  if (received) return showFighter(app, received, fragment);
  forgetLink(fragment);
  if (!loaded || loaded.ok) return;
  const text = `It does not load on this site: ${loaded.reason.slice(0, 400)}. You can mend a copy in the Workshop.`;
  showRefusal(app, 'This fighter has errors', text, [{ label: 'Edit it', run: () => edit(app, draft) }]);
}

/** Shows the fighter in a link, or says why not. It may be the address's own fragment, or a whole pasted link. */
export async function openLink(app: AppContext, link: string): Promise<void> {
  const draft = readFighterLink(link);
  if (draft.ok) return openDraft(app, draft.value, link);
  forgetLink(link);
  showRefusal(app, NO_FIGHTER, `This link cannot be opened. ${draft.reason}`);
}

/** Shows the fighter in some dropped or chosen files, or says why not. */
export async function openFiles(app: AppContext, files: readonly File[]): Promise<void> {
  const read = await waitFor(app, 'Reading', (progress) => progress.track(readFighterFiles(files)));
  if (!read) return;
  const only = files.length === 1 ? files[0] : undefined;
  const name = only?.name.slice(0, 80) ?? 'What you dropped';
  if (!read.ok) return showRefusal(app, NO_FIGHTER, `${name} cannot be opened. ${read.reason}`);
  if (read.value !== 'mugen') return openDraft(app, read.value);
  const zip = only && /\.zip$/i.test(only.name) ? only : undefined;
  const next = zip ? 'and then you can fight it there or share it' : 'if you drop its whole folder or zip there';
  showRefusal(app, 'A MUGEN character', `${name} is made for MUGEN. The Workshop converts it, ${next}.`, [
    { label: 'Open the Workshop', run: () => convertInWorkshop(zip) },
  ]);
}

async function openEntry(app: AppContext, { id, name }: ReceivedEntry): Promise<void> {
  const draft = await receivedFighters(app).files.draftOf(id);
  if (draft) await openDraft(app, draft);
  else showRefusal(app, NO_FIGHTER, `This browser has lost the files of ${name}. Open its link or zip again.`);
}

export function showList(app: AppContext): void {
  app.screens.push(() => (
    <ListScreen
      entries={receivedFighters(app).entries}
      roster={app.content.fighters.received}
      onOpen={(entry) => openEntry(app, entry)}
      onRemove={(entry) => askToRemove(app, entry)}
      onLink={(link) => openLink(app, link)}
      onFiles={(files) => openFiles(app, files)}
      onBack={app.screens.pop}
    />
  ));
}

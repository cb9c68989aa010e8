import type { AppContext } from '../../app/context.ts';
import type { Draft } from '../../app/drafts/draft.ts';
import { addDraft } from '../../app/drafts/from-game.ts';
import { HANDOVER_PARAMETER, handOver } from '../../app/drafts/handover.ts';
import { showBriefing } from '../../app/flow/briefing.tsx';
import { chooseLineup } from '../../app/flow/choose.tsx';
import { showRefusal } from '../../app/flow/refusal.tsx';
import { seatPlayers } from '../../app/flow/seat-players.ts';
import { waitFor } from '../../app/flow/wait-for.tsx';
import { receivedFighters } from '../../app/received/open.ts';
import type { Received } from '../../app/received/received-fighters.ts';
import { PageAddress } from '../../app/site/page-address.ts';
import { isScenic } from '../../ui/select/lineup.ts';

// What can be done with a fighter that has been received.

const WORKSHOP = './workshop.html';
const NO_STORAGE = "This browser's storage is full or blocked";

/** Starts a mode with the fighter on one side, just as a link with that `mode` and `p1` or `p2` would. */
export async function play(app: AppContext, received: Received, modeId: string, side: 'p1' | 'p2'): Promise<void> {
  const { fighters, stages } = app.content;
  const { entry, fighter } = received;
  const query = new URLSearchParams({ mode: modeId, [side]: entry.id });
  if (modeId === 'cpu') query.set('stage', (stages.find(fighter.stage) ?? stages.random(isScenic)).id);
  if (modeId === 'cpu' && side === 'p1') query.set('p2', fighters.random().id);
  if (modeId === 'training' && stages.find('training')) query.set('stage', 'training');

  // The rules are chosen as the page loads.
  if (!receivedFighters(app).canPlayNow(entry)) {
    if (received.isStored) return location.assign(`?${query}`);
    return showRefusal(app, 'It cannot be played', `${NO_STORAGE}, so the game cannot restart under other rules.`);
  }
  const address = new PageAddress(query.toString());
  const offered = address.mode(app.modes);
  const link = offered && (await waitFor(app, 'Loading', (progress) => address.load(offered, app.content, progress)));
  if (!link) return;
  const { mode, lineup, p1 } = link;
  app.goHome();
  seatPlayers(app.input, mode);
  if (!lineup) mode.openWith?.(p1);
  else if (mode.players === 2) await chooseLineup(app, mode, lineup);
  else showBriefing(app, mode, lineup);
}

/** Opens a copy in the Workshop, as a draft of its own. */
export async function edit(app: AppContext, draft: Draft): Promise<void> {
  const stored = await waitFor(app, 'Making a draft', async () => ({ key: await addDraft(app.content.index, draft) }));
  if (stored?.key !== undefined) location.assign(`${WORKSHOP}?draft=${stored.key}`);
  else if (stored)
    showRefusal(app, 'No draft was made', `${NO_STORAGE}. Ask for a zip, and drop that on the Workshop.`);
}

/** Opens the Workshop, and has it import `file`. Without one, or if it cannot be passed on, the player drops it there. */
export async function convertInWorkshop(file: File | undefined): Promise<void> {
  location.assign(file && (await handOver(file)) ? `${WORKSHOP}?${HANDOVER_PARAMETER}` : WORKSHOP);
}

import type { App } from '../app.ts';
import { offerNewVersion } from '../flow/offer-reload.tsx';
import type { SiteFiles } from '../site/files.ts';
import { fetchOfflineList, hasThisPage, type OfflineList } from './offline-list.ts';
import { removeCopies, saveCopy } from './save-copy.ts';

/** Milliseconds between two downloads during a match, so that they cost no frames. */
const FIGHT_PAUSE_MS = 40;
/** How often a page looks to see whether the player is in the main menu, and how often it then asks the server. */
const WATCH_MS = 1000;
const CHECK_MS = 60_000;

function sleep(milliseconds: number): Promise<void> {
  return new Promise((wake) => setTimeout(wake, milliseconds));
}

/** Both are missing on a page that is served by plain HTTP from another machine. */
function canWorkOffline(): boolean {
  return 'serviceWorker' in navigator && 'caches' in globalThis;
}

/** Waits until a download would hold up neither a load nor an online match. */
async function giveWay({ fights, idle }: App): Promise<void> {
  await idle.settled;
  while (fights.isUnpausable || fights.isLoading) await sleep(WATCH_MS);
  if (fights.isFighting) await sleep(FIGHT_PAUSE_MS);
}

/** Offers a new deployment once, and only at the title or the main menu, so never in a match. */
async function watchForDeployment(app: App, first: OfflineList | undefined): Promise<void> {
  let own = first;
  let isOutdated = first !== undefined && !hasThisPage(first);
  let checkedAt = Date.now();
  // Coming back to the tab, or to the menu, is when a player would expect news.
  for (let wasHome = true; ; await sleep(WATCH_MS)) {
    const isHome = app.title.isShowing && !document.hidden;
    const isDue = !wasHome || Date.now() - checkedAt > CHECK_MS;
    wasHome = isHome;
    if (isHome && isOutdated) return offerNewVersion(app.context);
    if (!isHome || !isDue) continue;
    const list = await fetchOfflineList();
    checkedAt = Date.now();
    own ??= list;
    isOutdated = list !== undefined && (list.deployment !== own?.deployment || !hasThisPage(list));
  }
}

/** Saves a built site for offline play, and then looks out for its next deployment. */
export async function followDeployment(app: App, files: SiteFiles): Promise<void> {
  const list = await fetchOfflineList();
  void watchForDeployment(app, list);
  const { connection } = navigator as { connection?: { saveData?: boolean } };
  const isUnwanted = connection?.saveData && matchMedia('(display-mode: browser)').matches;
  if (!list || !hasThisPage(list) || !canWorkOffline() || isUnwanted) return;
  // With no room, or in a frame that may not store anything, the game still plays online.
  await saveCopy(list, files, () => giveWay(app)).catch(console.warn);
}

/** A server that reads its files live must never be stood in for. */
export async function leaveOffline(): Promise<void> {
  if (canWorkOffline()) await removeCopies().catch(() => undefined);
}

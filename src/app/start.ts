import { h, render } from 'preact';
import { z } from 'zod';
import { Sound } from '../audio/sound.ts';
import { isDownloadError } from '../browser/retry.ts';
import { Failure } from '../ui/screens/failure.tsx';
import { App } from './app.ts';
import { connectInput } from './connect-input.ts';
import type { CreateFeature } from './feature.ts';
import { reportDownloadError } from './flow/offer-reload.tsx';
import { seatPlayers } from './flow/seat-players.ts';
import { keepKeysInFrame } from './frame-keys.ts';
import { Notifications } from './notifications.ts';
import { RECEIVED_FIGHTERS } from './received/record.ts';
import { SETTINGS } from './settings.ts';
import { ContentError } from './site/content.ts';
import { isDraftFrame } from './site/draft-url.ts';
import type { SiteFiles } from './site/files.ts';
import { openSite } from './site/open-site.ts';
import { PageAddress } from './site/page-address.ts';
import { SavedRecords } from './storage/saved-records.ts';
import { siteKeyOf } from './storage/site-key.ts';
import { storageOfSite } from './storage/site-storage.ts';
import { runLoop } from './time/loop.ts';
import { describeFight } from './window-api.ts';
import { watchWindow } from './window-events.ts';

const stop = new AbortController();
const notices = new Notifications();
let running: App | undefined;

function element(id: string): HTMLElement {
  const found = document.getElementById(id);
  if (!found) throw new Error(`The page has no element "${id}".`);
  return found;
}

function halt(heading: string, details: string): void {
  if (stop.signal.aborted) return;
  stop.abort();
  const page = document.createElement('main');
  document.body.replaceChildren(page);
  const [rescue] = running?.features.flatMap((feature) => feature.rescue?.() ?? []) ?? [];
  render(h(Failure, { heading, details, rescue }), page);
}

function fail(error: unknown): void {
  if (error instanceof ContentError) {
    halt("The game's files have errors", error.message);
    return;
  }
  if (isDownloadError(error)) {
    halt('The game could not be downloaded', error.message);
    return;
  }
  console.error(error);
  // Some browsers leave the message out of the stack.
  const stack = error instanceof Error ? (error.stack ?? '').replace(String(error), '') : '';
  halt('Something went wrong', `${String(error)}\n${stack}`);
}

function onUnhandled(reason: unknown): void {
  if (reason instanceof ContentError) fail(reason);
  else if (running && isDownloadError(reason)) void reportDownloadError(running.context, reason);
  else notices.post(`Something went wrong: ${reason}`);
}

/** Shows the first screen: the fight that the address asks for, or else the title. */
async function openAddress({ context, fights, title }: App, address: PageAddress): Promise<void> {
  const offered = address.mode(context.modes);
  if (!offered) return title.show();
  const progress = fights.showLoading();
  if (!offered.opensOnScreens) fights.prepare();
  const { mode, lineup, p1 } = await address.load(offered, context.content, progress);
  if (!lineup) title.goHome();
  seatPlayers(context.input, mode);
  if (lineup) fights.play(mode, lineup, { showControls: !mode.isWatched, isLoadingShown: true });
  else mode.openWith?.(p1);
}

/** Keeps up with the server: an author's saves if it is live, and otherwise its deployments. */
async function followSite(app: App, files: SiteFiles, address: PageAddress): Promise<void> {
  if (app.context.content.index.live) {
    (await import('./site/live-reload.tsx')).followChanges(app, files, address.notices.length > 0);
    await (await import('./offline/deployment.ts')).leaveOffline();
  } else if (!isDraftFrame()) {
    // A copy that is there already takes this visit's edits at once, however short the visit is.
    await (navigator.serviceWorker?.controller ? app.idle.loaded : app.idle.settled);
    await (await import('./offline/deployment.ts')).followDeployment(app, files);
  }
}

async function start(features: readonly CreateFeature[], files: SiteFiles): Promise<void> {
  const sound = new Sound();
  stop.signal.addEventListener('abort', () => sound.music(undefined));
  const content = await openSite(files);
  const site = siteKeyOf(content.index, location.pathname);
  const storage = new SavedRecords(() => storageOfSite(localStorage, site), notices.post);
  const address = new PageAddress(location.search);
  if (storage.open(RECEIVED_FIGHTERS).value.fighters.length > 0)
    await (await import('./received/open.ts')).receivedFighters({ content, storage }).start(address.fighterIds);
  const renderer = address.renderer() ?? storage.open(SETTINGS).value.renderer ?? 'auto';
  const input = await connectInput(content.controls, storage, stop.signal);
  const [host, arena] = [element('screens'), element('arena')];
  const app = new App({ content, features, input, sound, storage, notices, host, arena, renderer, fail });
  running = app;
  watchWindow(app);
  keepKeysInFrame();
  window.phasebreak = Object.assign(
    { fight: () => describeFight(app.fights) },
    ...app.features.map(({ windowApi }) => windowApi),
  );
  const opening = openAddress(app, address);
  element('loading').remove();
  runLoop(app, stop.signal, fail);
  await opening;

  for (const notice of address.notices) notices.post(notice);
  app.onReady();
  // The game is running by now, and what follows is no reason to stop it.
  followSite(app, files, address).catch(console.warn);
}

/** Loads the site and runs the game with these features. */
export function startApp(features: readonly CreateFeature[], files: SiteFiles): void {
  // The page checks few values with each schema, so compiling the schemas would cost more than it saves.
  z.config({ jitless: true });
  // An error outside the loop leaves the match sound, so it is told and play goes on.
  addEventListener('error', ({ error }) => error && notices.post(`Something went wrong: ${error}`));
  addEventListener('unhandledrejection', (event) => {
    if (isDownloadError(event.reason)) event.preventDefault();
    onUnhandled(event.reason);
  });
  start(features, files).catch(fail);
}

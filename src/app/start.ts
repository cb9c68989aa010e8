import { h, render } from 'preact';
import { Sound } from '../audio/sound.ts';
import { describePlace } from '../content/source/diagnostics.ts';
import { LoadCache } from '../content/source/load-cache.ts';
import { openDisplay } from '../render/display.ts';
import { Failure } from '../ui/screens/failure.tsx';
import type { Result } from '../util/result.ts';
import { App } from './app.ts';
import { connectInput } from './connect-input.ts';
import type { CreateFeature, Feature } from './feature.ts';
import { seatPlayers } from './flow/choose.tsx';
import { Notifications } from './notifications.ts';
import { SETTINGS } from './settings.ts';
import { loadSiteContent, type SiteContent } from './site/content.ts';
import { siteFiles } from './site/files.ts';
import { type PageAddress, readAddress } from './site/page-address.ts';
import { SavedRecords } from './storage/saved-records.ts';
import { runLoop } from './time/loop.ts';
import { describeFight } from './window-api.ts';
import { watchWindow } from './window-events.ts';

const stop = new AbortController();
const notices = new Notifications();
let running: readonly Feature[] = [];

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
  const [rescue] = running.flatMap((feature) => feature.rescue?.() ?? []);
  render(h(Failure, { heading, details, rescue }), page);
}

function fail(error: unknown): void {
  console.error(error);
  // Some browsers leave the message out of the stack.
  const stack = error instanceof Error ? (error.stack ?? '').replace(String(error), '') : '';
  halt('Something went wrong', `${String(error)}\n${stack}`);
}

/** Shows the first screen: the fight that the address asks for, or else the title. */
function openAddress({ context, fights, title }: App, { fight }: PageAddress): void {
  const [error] = context.content.diagnostics.filter(({ severity }) => severity === 'error');
  if (fight) {
    if (error) notices.post(`${describePlace(error)}: ${error.message}. The main menu lists every problem.`);
    const { mode, lineup, p1 } = fight;
    if (mode.openWith) title.goHome();
    seatPlayers(context.input, mode);
    if (mode.openWith) mode.openWith(p1);
    else fights.play(mode, lineup, { showControls: !mode.isWatched });
    return;
  }
  title.show();
  if (error) title.showProblems();
}

async function start(features: readonly CreateFeature[]): Promise<void> {
  const sound = new Sound();
  stop.signal.addEventListener('abort', () => sound.music(undefined));
  const storage = new SavedRecords(() => localStorage, notices.post);
  const [files, memory] = [siteFiles(fetch), new LoadCache()];
  const load = (): Promise<Result<SiteContent>> => loadSiteContent(files, memory);
  const loaded = await load();
  if (!loaded.ok) return halt("The game's files have errors", loaded.reason);
  const content = loaded.value;

  const asked = readAddress(location.search, content, []).renderer;
  const renderer = asked ?? storage.open(SETTINGS).value.renderer ?? 'auto';
  // A stored choice that no longer works must not keep the player from the options.
  const display = await openDisplay(element('arena'), renderer).catch((error: unknown) => {
    if (renderer === 'canvas') throw error;
    notices.post('WebGL could not be started, so the game is drawn without it.');
    return openDisplay(element('arena'), 'canvas');
  });
  const input = await connectInput(content.controls, storage, stop.signal);
  const host = element('screens');
  const app = new App({ content, features, input, sound, display, storage, notices, host, fail });
  running = app.features;
  watchWindow(app);
  const address = readAddress(location.search, content, app.context.modes);
  for (const notice of address.notices) notices.post(notice);
  openAddress(app, address);
  for (const feature of app.features) feature.onReady?.();
  element('loading').remove();
  window.phasebreak = Object.assign(
    { fight: () => describeFight(app.fights) },
    ...app.features.map(({ windowApi }) => windowApi),
  );
  runLoop(app, stop.signal, fail);
  if (content.isLive) (await import('./site/live-reload.tsx')).followChanges(app, files, load);
}

/** Loads the site and runs the game with these features. */
export function startApp(features: readonly CreateFeature[]): void {
  // An error outside the loop leaves the match sound, so it is told and play goes on.
  addEventListener('error', ({ error }) => error && notices.post(`Something went wrong: ${error}`));
  addEventListener('unhandledrejection', ({ reason }) => notices.post(`Something went wrong: ${reason}`));
  start(features).catch(fail);
}

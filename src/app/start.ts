import { h, render } from 'preact';
import { Sound } from '../audio/sound.ts';
import { describePlace } from '../content/source/diagnostics.ts';
import { LoadMemory } from '../content/source/memory.ts';
import { openDisplay } from '../render/display.ts';
import { Failure } from '../ui/screens/failure.tsx';
import { goHome, showProblems, showTitle } from './flow/home.tsx';
import { Game } from './app.tsx';
import { MODES } from './modes/modes.ts';
import { NoticeBoard } from './notice-board.ts';
import { connectInput, watchPage } from './window-events.ts';
import { probe } from './probe.ts';
import { followReplayLinks } from '../features/replays/feature.ts';
import { exportReplay } from '../features/replays/export.ts';
import type { Keeper } from '../features/replays/autosaver.ts';
import { type Content, loadContent } from './site/content.ts';
import { siteFiles } from './site/files.ts';
import { type Link, readLink } from './site/page-address.ts';
import { openSaved } from './storage/saved-records.ts';
import { runLoop } from './time/loop.ts';

const stop = new AbortController();
const notices = new NoticeBoard();
let replays: Keeper | undefined;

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
  const replay = replays?.rescue();
  render(h(Failure, { heading, details, onSaveReplay: replay && (() => exportReplay(replay)) }), page);
}

function fail(error: unknown): void {
  console.error(error);
  // Some browsers leave the message out of the stack.
  const stack = error instanceof Error ? (error.stack ?? '').replace(String(error), '') : '';
  halt('Something went wrong', `${String(error)}\n${stack}`);
}

function open(game: Game, { fight }: Link): void {
  const [error] = game.content.diagnostics.filter(({ severity }) => severity === 'error');
  if (fight) {
    if (error) notices.post(`${describePlace(error)}: ${error.message}. The main menu lists every problem.`);
    const { mode, lineup, p1 } = fight;
    if (mode.enter) goHome(game);
    game.seatPlayers(mode);
    if (mode.enter) mode.enter(game, p1);
    else game.play(mode, lineup, { remind: !mode.isWatched });
    return;
  }
  showTitle(game);
  if (error) showProblems(game);
}

async function start(): Promise<void> {
  const sound = new Sound();
  stop.signal.addEventListener('abort', () => sound.music(undefined));
  const saved = openSaved(() => localStorage, notices.post);
  const [files, memory] = [siteFiles(fetch), new LoadMemory()];
  const load = (): Promise<Content | string> => loadContent(files, memory);
  const content = await load();
  if (typeof content === 'string') return halt("The game's files have errors", content);

  const link = readLink(location.search, content, MODES);
  for (const notice of link.notices) notices.post(notice);
  const renderer = link.renderer ?? saved.settings.value.renderer ?? 'auto';
  // A stored choice that no longer works must not keep the player from the options.
  const display = await openDisplay(element('arena'), renderer).catch((error: unknown) => {
    if (renderer === 'canvas') throw error;
    notices.post('WebGL could not be started, so the game is drawn without it.');
    return openDisplay(element('arena'), 'canvas');
  });
  const input = await connectInput(content.controls, saved, stop.signal);
  const host = element('screens');
  const game = new Game({ content, modes: MODES, input, sound, display, saved, notices, host, fail });
  replays = game.replays;
  watchPage(game);
  open(game, link);
  followReplayLinks(game, () => goHome(game));
  element('loading').remove();
  window.phasebreak = { fight: () => probe(game) };
  runLoop(game, stop.signal, fail);
  if (content.isLive) (await import('./site/live-reload.tsx')).followChanges(game, files, load);
}

// An error outside the loop leaves the match sound, so it is told and play goes on.
addEventListener('error', ({ error }) => error && notices.post(`Something went wrong: ${error}`));
addEventListener('unhandledrejection', ({ reason }) => notices.post(`Something went wrong: ${reason}`));
start().catch(fail);

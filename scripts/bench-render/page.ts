import { runLoop } from '../../src/app/time/loop.ts';
import { nextTask } from '../../src/browser/next-task.ts';
import { loadCatalogue } from '../../src/content/catalogue.ts';
import type { DataIndex } from '../../src/content/data-index.ts';
import { INDEX_FILE } from '../../src/content/file-names.ts';
import { formatDiagnostic, Report } from '../../src/content/source/diagnostics.ts';
import type { Files } from '../../src/content/source/files.ts';
import { loadStage } from '../../src/content/stage/load.ts';
import { createMatch } from '../../src/core/create.ts';
import { step } from '../../src/core/step.ts';
import { TICKS_PER_SECOND } from '../../src/core/units.ts';
import { openDisplay, type QualityChoice, type RendererChoice } from '../../src/render/display.ts';
import { createFightView } from '../../src/render/fight-view.ts';
import { LEVELS } from '../../src/render/quality/levels.ts';
import { at } from '../../src/util/lists.ts';
import { aggressiveInput } from './aggressive-input.ts';
import { type CanvasCount, countCanvases } from './canvas-counter.ts';

export interface FightChoice {
  readonly stage: string;
  readonly renderer: RendererChoice;
  readonly quality: QualityChoice;
}

/** In milliseconds. */
export interface StartUp {
  /** From opening the display to the end of the first frame. */
  readonly ready: number;
  readonly longestTask: number;
}

export interface Played {
  readonly frames: number;
  readonly seconds: number;
  /** Ticks that the clock was owed, and that were never stepped. */
  readonly lostTicks: number;
  /** The renderer, the size and the quality level at the end. */
  readonly picture: string;
}

/** A fight on the game's own loop. Call the methods in this order. */
export interface BenchFight {
  /** Loads the files, and returns the empty page's frames a second. */
  load(choice: FightChoice, emptySeconds: number): Promise<number>;
  start(): Promise<StartUp>;
  /** Plays the entrances and the call of the round. */
  playIntro(): Promise<Played>;
  play(seconds: number): Promise<Played>;
  /** Steps this many ticks and draws one frame, outside the loop. */
  skip(ticks: number): void;
  /** In place of all the above: paints all of a fight's art, plays some of it, and counts the canvases. */
  countCanvases(choice: FightChoice): Promise<CanvasCount>;
}

declare global {
  interface Window {
    bench: BenchFight;
  }
}

const SEED = 7;

const files: Files = {
  async read(path) {
    const response = await fetch(`/${path}`);
    return response.ok ? new Uint8Array(await response.arrayBuffer()) : undefined;
  },
};

async function stagePathOf(id: string): Promise<string | undefined> {
  const { stages }: DataIndex = await (await fetch(`/data/${INDEX_FILE}`)).json();
  return stages.find((path) => path.split(/[/.]/)[1] === id);
}

/** Runs the game's loop for about this long. */
function loop(seconds: number, tick: () => void, draw: (blend: number) => void): Promise<Omit<Played, 'picture'>> {
  const stop = new AbortController();
  let [frames, ticks] = [0, 0];
  let start: number | undefined;
  return new Promise((resolve, reject) => {
    const count = (): void => {
      const now = Number(document.timeline.currentTime) / 1000;
      if (start === undefined) [start, ticks] = [now, 0];
      else frames++;
      const elapsed = now - start;
      if (elapsed < seconds) return;
      stop.abort();
      resolve({ frames, seconds: elapsed, lostTicks: Math.max(0, Math.floor(elapsed * TICKS_PER_SECOND - ticks)) });
    };
    const target = {
      pace: 1,
      tick(): void {
        ticks++;
        tick();
      },
      draw(blend: number): void {
        draw(blend);
        count();
      },
    };
    runLoop(target, stop.signal, reject);
  });
}

/** Returns a function that gives the longest time for which a waiting task has been held up since. */
function watchTasks(): () => Promise<number> {
  let [longest, isWatching] = [0, true];
  const watching = (async () => {
    while (isWatching) {
      const before = performance.now();
      await nextTask();
      longest = Math.max(longest, performance.now() - before);
    }
  })();
  return async () => {
    isWatching = false;
    await watching;
    return longest;
  };
}

async function load({ stage: id, renderer, quality }: FightChoice, emptySeconds: number): Promise<number> {
  const { ruleset, roster, diagnostics } = await loadCatalogue(files, 'data');
  const report = new Report();
  const stage = await loadStage({ files, report }, `data/${await stagePathOf(id)}`);
  if (!ruleset || !stage) throw new Error([...diagnostics, ...report.diagnostics].map(formatDiagnostic).join('\n'));
  const fighters = [at(roster, 0), at(roster, roster.length - 1)] as const;
  const { rules } = ruleset;
  const full = { meter: rules.meter.max };
  const characters = [fighters[0].character, fighters[1].character] as const;
  const match = createMatch({ rules, characters, seed: SEED, starts: [full, full] });
  Object.assign(document.body.style, { margin: '0', height: '100vh' });

  window.bench.start = async () => {
    const longestTask = watchTasks();
    const opened = performance.now();
    const display = await openDisplay(document.body, renderer, quality);
    const view = await createFightView(display, { stage, fighters, palettes: [0, 0] });
    const tick = (): void => {
      step(match, aggressiveInput(match.fighters[0], SEED), aggressiveInput(match.fighters[1], SEED));
      view.tick(match);
    };
    const draw = (blend: number): void => view.draw(match, blend);
    const play = async (seconds: number): Promise<Played> => {
      const played = await loop(seconds, tick, draw);
      const { kind, size } = display;
      return { ...played, picture: `${kind} ${size.width}x${size.height}, level ${LEVELS.indexOf(display.quality)}` };
    };
    Object.assign(window.bench, {
      play,
      playIntro: () => play((rules.rounds.entrance + rules.rounds.announce) / TICKS_PER_SECOND),
      skip(ticks: number): void {
        for (let left = ticks; left > 0; left--) tick();
        draw(1);
      },
    });
    await loop(0, tick, draw);
    await nextTask();
    return { ready: performance.now() - opened, longestTask: await longestTask() };
  };
  const idle = (): void => undefined;
  const { frames, seconds } = await loop(emptySeconds, idle, idle);
  return frames / seconds;
}

async function countFightCanvases(choice: FightChoice): Promise<CanvasCount> {
  const wait = (milliseconds: number): Promise<void> => new Promise((done) => setTimeout(done, milliseconds));
  // Software WebGL would take minutes over frames that nobody looks at.
  for (const name of ['clear', 'drawElements', 'blitFramebuffer'])
    Reflect.set(WebGL2RenderingContext.prototype, name, () => undefined);
  const count = countCanvases();
  await load(choice, 0);
  await window.bench.start();
  // With no frames to draw, the view paints all that it has left.
  for (let before = 0; before !== count.changes; await wait(600)) before = count.changes;
  // Each shot is drawn several times, since tiles are copied only at a steady zoom.
  for (let frame = 0; frame < 60; frame++) {
    window.bench.skip(frame % 4 ? 0 : 60);
    await wait(0);
  }
  return count;
}

window.bench = { load, countCanvases: countFightCanvases } as BenchFight;

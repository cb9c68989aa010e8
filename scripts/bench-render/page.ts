import { loadCatalogue } from '../../src/content/catalogue.ts';
import type { LoadedCharacter } from '../../src/content/character/load.ts';
import { formatDiagnostic, Report } from '../../src/content/source/diagnostics.ts';
import type { Files } from '../../src/content/source/files.ts';
import { loadStage } from '../../src/content/stage/load.ts';
import { createMatch } from '../../src/core/create.ts';
import { step } from '../../src/core/step.ts';
import { openDisplay } from '../../src/render/display.ts';
import { createFightView, type FightView } from '../../src/render/fight-view.ts';
import { at } from '../../src/util/lists.ts';
import { percentile } from '../bench/percentile.ts';
import { aggressiveInput } from './aggressive-input.ts';

export interface Measurement {
  /** The renderer's kind, and the size that it drew at. */
  readonly renderer: string;
  /** Milliseconds to make the first view, and a second one with a fighter that has been loaded again. */
  readonly load: number;
  readonly reload: number;
  /** Milliseconds of script in a frame: the median, and the 99th percentile. */
  readonly script: readonly [number, number];
  /** Frames a second. */
  readonly empty: number;
  readonly fight: number;
}

declare global {
  interface Window {
    /** Times the empty page for `seconds`, then sets up the fight. */
    prepare(stagePath: string, seconds: number): Promise<void>;
    measure(seconds: number): Promise<Measurement>;
  }
}

const SEED = 7;

const files: Files = {
  async read(path) {
    const response = await fetch(`/${path}`);
    return response.ok ? new Uint8Array(await response.arrayBuffer()) : undefined;
  },
};

async function frameRate(seconds: number, onFrame: () => void): Promise<number> {
  const nextFrame = (): Promise<number> => new Promise(requestAnimationFrame);
  const start = await nextFrame();
  for (let frames = 1; ; frames++) {
    onFrame();
    const elapsed = ((await nextFrame()) - start) / 1000;
    if (elapsed >= seconds) return frames / elapsed;
  }
}

window.prepare = async (stagePath, seconds) => {
  const { ruleset, roster, diagnostics } = await loadCatalogue(files, 'data');
  const report = new Report();
  const stage = await loadStage({ files, report }, stagePath);
  if (!ruleset || !stage) throw new Error([...diagnostics, ...report.diagnostics].map(formatDiagnostic).join('\n'));
  const empty = await frameRate(seconds, () => {});

  const fighters = [at(roster, 0), at(roster, roster.length - 1)] as const;
  Object.assign(document.body.style, { margin: '0', height: '100vh' });
  const display = await openDisplay(document.body, 'auto', true);
  const timedView = async (first: LoadedCharacter): Promise<[FightView, number]> => {
    const start = performance.now();
    const made = await createFightView(display, { stage, fighters: [first, fighters[1]], palettes: [0, 0] });
    return [made, performance.now() - start];
  };
  const [view, load] = await timedView(fighters[0]);
  const [second, reload] = await timedView(at((await loadCatalogue(files, 'data')).roster, 0));
  second.destroy();
  const { rules } = ruleset;
  const start = { meter: rules.meter.max };
  const match = createMatch({
    rules,
    characters: [fighters[0].character, fighters[1].character],
    seed: SEED,
    starts: [start, start],
  });
  const tick = (): void => {
    step(match, aggressiveInput(match.fighters[0], SEED), aggressiveInput(match.fighters[1], SEED));
    view.tick(match);
  };
  // The entrances are played as in the game, which gives the script time to be compiled.
  while (match.tick < rules.rounds.entrance + rules.rounds.announce) {
    tick();
    view.draw(match, 0.5);
    await new Promise(requestAnimationFrame);
  }
  window.measure = async (length) => {
    const times: number[] = [];
    const fight = await frameRate(length, () => {
      const start = performance.now();
      tick();
      view.draw(match, 0.5);
      times.push(performance.now() - start);
    });
    return {
      renderer: `${display.kind} at ${display.size.width}x${display.size.height}`,
      load,
      reload,
      script: [percentile(times, 0.5), percentile(times, 0.99)],
      empty,
      fight,
    };
  };
};

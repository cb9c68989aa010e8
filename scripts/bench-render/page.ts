import { loadCatalogue } from '../../src/content/catalogue.ts';
import { formatDiagnostic, Report } from '../../src/content/source/diagnostics.ts';
import type { Files } from '../../src/content/source/files.ts';
import { loadStage } from '../../src/content/stage/load.ts';
import { createMatch } from '../../src/core/create.ts';
import { at } from '../../src/core/state/record.ts';
import { step } from '../../src/core/step.ts';
import { openDisplay } from '../../src/render/display.ts';
import { createFightView } from '../../src/render/fight-view.ts';
import { brawl } from './brawl.ts';

export interface Measure {
  /** With the size that it ended up drawing at, which falls when frames come late. */
  readonly renderer: string;
  readonly loadMilliseconds: number;
  /** Frames a second. */
  readonly empty: number;
  readonly fight: number;
}

declare global {
  interface Window {
    /** Times the empty page for `seconds`, then sets up the fight. */
    prepare(stagePath: string, seconds: number): Promise<void>;
    measure(seconds: number): Promise<Measure>;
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
  const { game, roster, diagnostics } = await loadCatalogue(files, 'data');
  const report = new Report();
  const stage = await loadStage({ files, report }, stagePath);
  if (!game || !stage) throw new Error([...diagnostics, ...report.diagnostics].map(formatDiagnostic).join('\n'));
  const empty = await frameRate(seconds, () => {});

  const fighters = [at(roster, 0), at(roster, roster.length - 1)] as const;
  document.body.style.margin = '0';
  const display = await openDisplay(document.body, 'auto');
  const loadStart = performance.now();
  const view = await createFightView(display, { stage, fighters, palettes: [0, 0] });
  const loadMilliseconds = performance.now() - loadStart;
  const { rules } = game;
  const start = { meter: rules.meter.max };
  const match = createMatch({
    rules,
    characters: [fighters[0].character, fighters[1].character],
    seed: SEED,
    starts: [start, start],
  });
  const tick = (): void => {
    step(match, brawl(match.fighters[0], SEED), brawl(match.fighters[1], SEED));
    view.tick(match);
  };
  while (match.tick < rules.rounds.entrance + rules.rounds.announce) tick();
  window.measure = async (length) => {
    const fight = await frameRate(length, () => {
      tick();
      view.draw(match, 0.5);
    });
    return {
      renderer: `${display.kind} at ${display.size.width}x${display.size.height}`,
      loadMilliseconds,
      empty,
      fight,
    };
  };
};

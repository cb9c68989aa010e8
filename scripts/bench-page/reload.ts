import { cp, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Browser, Page } from '@playwright/test';
import { OUT } from '../../e2e/driving/site.ts';
import { DataFolder } from '../../src/cli/server/data-folder.ts';
import { serve } from '../../src/cli/server/serve.ts';
import { percentile } from '../bench/percentile.ts';
import { DATA } from '../roster.ts';

const SAVES = 9;

interface Edit {
  readonly file: string;
  /** The file's text for each save, from what it held at first. */
  write(text: string, save: number): string;
  /** Runs in the page, and reads something that each save changes. */
  read(): number | undefined;
}

const EDITS: Readonly<Record<string, Edit>> = {
  Character: {
    file: 'hero/character.yaml',
    write: (text, save) => `${text.replace(/^health: .*\n/m, '')}\nhealth: ${500 + save}\n`,
    read: () => window.phasebreak?.fight()?.fighters[0].health,
  },
  Stage: {
    file: 'harbour.yaml',
    // A band along the foot of the picture, in a new green each time.
    write: (text, save) => `${text}  - shapes: [{ rect: [-900, 10, 1800, 150], fill: "#00${10 + save * 10}00" }]\n`,
    read: () => {
      const canvas = document.querySelector<HTMLCanvasElement>('#arena canvas');
      const pixel = canvas?.getContext('2d')?.getImageData(canvas.width / 2, canvas.height - 2, 1, 1);
      return pixel?.data[0] === 0 ? pixel.data[1] : undefined;
    },
  },
  Rules: {
    file: 'rules.yaml',
    // Player 1 holds back, so each larger max_distance changes their position.
    write: (_, save) => `arena: { max_distance: ${310 + save * 10} }\n`,
    read: () => window.phasebreak?.fight()?.fighters[0].x,
  },
};

async function timeSaves(page: Page, folder: string, { file, write, read }: Edit): Promise<number[]> {
  const path = join(folder, file);
  const text = await readFile(path, 'utf8');
  const times: number[] = [];
  for (let save = 0; save < SAVES; save++) {
    const before = await page.evaluate(read);
    const start = performance.now();
    await writeFile(path, write(text, save));
    await page.waitForFunction(`((${read})() ?? ${before}) !== ${before}`);
    times.push(performance.now() - start);
    await page.waitForTimeout(1000);
  }
  return times;
}

/** Measures the time from saving a fighter, a stage or the rules under `play` to the frame that shows the change. */
export async function measureReload(browser: Browser): Promise<Record<string, number>> {
  const folder = await mkdtemp(join(tmpdir(), 'phasebreak-'));
  await cp(`${DATA}/characters/kaiya`, join(folder, 'hero'), { recursive: true });
  await cp(`${DATA}/stages/harbour.yaml`, join(folder, 'harbour.yaml'));
  await writeFile(join(folder, 'rules.yaml'), 'arena: { max_distance: 300 }\n');
  const server = await serve(
    `${OUT}/site`,
    new DataFolder(DATA, folder),
    { host: '127.0.0.1', port: 0 },
    console.error,
  );
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  try {
    await page.goto(`${server.url}?mode=training&p1=hero&p2=bollard&stage=harbour&renderer=canvas`);
    await page.waitForFunction(() => (window.phasebreak?.fight()?.tick ?? 0) > 180, undefined, { timeout: 120_000 });
    await page.keyboard.down('KeyA');
    const figures: Record<string, number> = {};
    for (const [name, edit] of Object.entries(EDITS)) {
      const times = await timeSaves(page, folder, edit);
      figures[`reload${name}Millis`] = percentile(times, 0.5);
      figures[`reload${name}SlowestMillis`] = Math.max(...times);
    }
    return figures;
  } finally {
    await page.close();
    await server.close();
    await rm(folder, { recursive: true });
  }
}

import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { defineConfig, normalizePath } from 'vite';
import { gameData } from './scripts/vite/game-data.ts';
import { installable } from './scripts/vite/installable.ts';
import { leanPixi } from './scripts/vite/lean-pixi.ts';
import { retriedImports } from './scripts/vite/retried-imports.ts';
import { sharedWorkers } from './scripts/vite/shared-workers.ts';
import { smallFonts } from './scripts/vite/small-fonts.ts';
import { startChunks } from './scripts/vite/start-chunks.ts';

const root = normalizePath(dirname(fileURLToPath(import.meta.url)));

export default defineConfig({
  base: './',
  appType: 'mpa',
  plugins: [
    gameData(root),
    sharedWorkers(),
    retriedImports(root),
    startChunks(root),
    leanPixi(),
    smallFonts(),
    installable(root),
  ],
  build: {
    outDir: 'dist/site',
    target: 'es2022',
    // A browser that cannot preload modules only fetches them a little later.
    modulePreload: { polyfill: false },
    license: { fileName: 'licences.md' },
    rolldownOptions: { input: ['index.html', 'workshop.html'] },
  },
});

import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { defineConfig, type Plugin } from 'vite';
import { filesBelow } from './src/cli/disk.ts';
import { indexData, serveData } from './src/cli/server/data.ts';
import { INDEX_FILE } from './src/content/catalogue.ts';

const data = fileURLToPath(new URL('data', import.meta.url));

/** Game data stays as files beside the page, so a built site can be changed by editing them. */
const gameData: Plugin = {
  name: 'game-data',
  configureServer(server) {
    server.middlewares.use('/data', serveData(data));
  },
  async generateBundle() {
    for (const path of await filesBelow(data)) {
      this.emitFile({ type: 'asset', fileName: `data/${path}`, source: await readFile(`${data}/${path}`) });
    }
    this.emitFile({ type: 'asset', fileName: `data/${INDEX_FILE}`, source: JSON.stringify(await indexData(data)) });
  },
};

export default defineConfig({
  base: './',
  appType: 'mpa',
  plugins: [gameData],
  build: { outDir: 'dist/site', target: 'es2022' },
});

import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { defineConfig, type Plugin } from 'vite';
import { leanPixi } from './scripts/vite/lean-pixi.ts';
import { filesBelow } from './src/cli/disk.ts';
import { DataFolder } from './src/cli/server/data-folder.ts';
import { DataServer } from './src/cli/server/data-server.ts';
import { isRoomsRequest } from './src/cli/server/rooms/rooms-endpoint.ts';
import { INDEX_FILE } from './src/content/catalogue.ts';

const data = fileURLToPath(new URL('data', import.meta.url));

/** Game data stays as files beside the page, so a built site can be changed by editing them. */
const gameData: Plugin = {
  name: 'game-data',
  configureServer(server) {
    const onError = (error: unknown): void => server.config.logger.warn(`Cannot watch the data folder: ${error}`);
    const live = new DataServer(new DataFolder(data), { home: 'characters', writable: [''], hostNames: [], onError });
    server.middlewares.use('/data', live.handle);
    // Any other upgrade is left to Vite's own socket.
    server.httpServer?.on('upgrade', (request, socket, head) => {
      if (isRoomsRequest(request)) live.rooms.upgrade(request, socket, head);
    });
    server.httpServer?.once('close', () => live.close());
  },
  async generateBundle() {
    for (const path of await filesBelow(data)) {
      this.emitFile({ type: 'asset', fileName: `data/${path}`, source: await readFile(`${data}/${path}`) });
    }
    this.emitFile({
      type: 'asset',
      fileName: `data/${INDEX_FILE}`,
      source: JSON.stringify(await new DataFolder(data).index()),
    });
  },
};

export default defineConfig({
  base: './',
  appType: 'mpa',
  plugins: [gameData, leanPixi()],
  // The page reloads data by itself, without losing the fight.
  server: { watch: { ignored: [`${data}/**`] } },
  build: {
    outDir: 'dist/site',
    target: 'es2022',
    license: { fileName: 'licences.md' },
    rolldownOptions: { input: ['index.html', 'workshop.html'] },
  },
});

import { readFile } from 'node:fs/promises';
import type { Plugin } from 'vite';
import { compileSite } from '../../src/cli/compile-site.ts';
import { filesBelow } from '../../src/cli/disk.ts';
import { DataFolder } from '../../src/cli/server/data-folder.ts';
import { DataServer } from '../../src/cli/server/data-server.ts';
import { siteFilesOf } from '../../src/cli/site-files.ts';
import { DATA_FOLDER, INDEX_FILE } from '../../src/content/file-names.ts';
import { digestOfSource } from '../source-digest.ts';

/** The folders whose code decides what a file compiles to. */
const COMPILER_FOLDERS = ['src/util', 'src/core', 'src/content'];

/** Game data stays as files beside the page, so a built site can be changed by editing them. A build compiles it too. */
export function gameData(root: string): Plugin {
  const data = `${root}/${DATA_FOLDER}`;
  let compiler = '';
  return {
    name: 'game-data',
    async config(_, { command }) {
      // The page reloads data by itself, without losing the fight.
      if (command !== 'build') return { server: { watch: { ignored: [`${data}/**`] } } };
      compiler = await digestOfSource(root, COMPILER_FOLDERS);
      return { define: { 'import.meta.env.VITE_COMPILER': JSON.stringify(compiler) } };
    },
    configureServer(server) {
      const onError = (error: unknown): void => server.config.logger.warn(`Cannot watch the data folder: ${error}`);
      const live = new DataServer(new DataFolder(data), { home: 'characters', writable: [''], hostNames: [], onError });
      server.middlewares.use('/data', live.handle);
      // Any other upgrade is left to Vite's own socket.
      server.httpServer?.on('upgrade', (request, socket, head) => live.upgrade(request, socket, head));
      server.httpServer?.once('close', () => live.close());
    },
    async generateBundle() {
      const emit = (fileName: string, source: string | Uint8Array): string =>
        this.emitFile({ type: 'asset', fileName, source });
      const folder = new DataFolder(data);
      for (const path of await filesBelow(data)) emit(`${DATA_FOLDER}/${path}`, await readFile(`${data}/${path}`));
      emit(`${DATA_FOLDER}/${INDEX_FILE}`, JSON.stringify(await folder.index()));
      for (const [path, text] of (await compileSite(await siteFilesOf(folder), compiler)).files) emit(path, text);
    },
  };
}

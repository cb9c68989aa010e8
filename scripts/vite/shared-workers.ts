import type { Plugin } from 'vite';

/** These folders' workers use nothing of the core, and start sooner on their own. */
const STANDALONE = /\/src\/(audio|render)\//;
const WORKER_URL = /new URL\('(\.[^']*\.worker\.ts)', import\.meta\.url\)/g;

/**
 * Builds each worker as a chunk of the page's own bundle. Vite would bundle it apart, with a second copy of the core
 * that the page has downloaded already.
 */
export function sharedWorkers(): Plugin {
  return {
    name: 'shared-workers',
    apply: 'build',
    enforce: 'pre',
    transform: {
      filter: { id: { include: /\.tsx?$/, exclude: STANDALONE }, code: /\.worker\.ts', import\.meta\.url/ },
      handler(source, importer) {
        const code = source.replace(WORKER_URL, (_, id: string) => {
          return `import.meta.ROLLUP_FILE_URL_${this.emitFile({ type: 'chunk', id, importer })}`;
        });
        // Every line stays where it was, which is all that a source map is used for.
        return { code, map: null };
      },
    },
  };
}

import type { Plugin } from 'vite';

/** The steps of a visit, in order, with the modules that each imports. */
const STEPS: Readonly<Record<string, readonly string[]>> = {
  boot: ['src/boot.ts'],
  title: ['src/main.ts'],
  fight: [
    'src/app/fight/fight-code.ts',
    'src/app/title/backdrop.ts',
    'src/features/replays/autosaver.ts',
    'src/features/versus/cpu-modes.ts',
    'src/features/versus/two-player-mode.ts',
  ],
};

/** The modules that a worker may import too, and that must not share a chunk with the page's own. */
const WORKER_SAFE =
  /\/src\/(util|core|content|lab)\/|\/node_modules\/(zod|comlink|svgpath|fastest-levenshtein|@noble)\//;

/**
 * Puts all that one step of a visit needs into two chunks. Left alone, the bundler makes a chunk for each set of
 * importers, and the first fight then waits for fifty small files.
 */
export function startChunks(root: string): Plugin {
  const stepOf = new Map<string, string>();
  const groups = Object.keys(STEPS).flatMap((step) =>
    [true, false].map((isShared) => ({
      name: isShared ? `${step}-shared` : step,
      test: (id: string) => stepOf.get(id) === step && (step === 'boot' || WORKER_SAFE.test(id)) === isShared,
    })),
  );
  return {
    name: 'start-chunks',
    apply: 'build',
    config: () => ({ build: { rolldownOptions: { output: { codeSplitting: { groups } } } } }),
    buildEnd(error) {
      if (error) return;
      const add = (id: string, step: string): void => {
        if (stepOf.has(id)) return;
        stepOf.set(id, step);
        for (const imported of this.getModuleInfo(id)?.importedIds ?? []) add(imported, step);
      };
      for (const [step, paths] of Object.entries(STEPS))
        for (const path of paths) {
          const id = `${root}/${path}`;
          if (!this.getModuleInfo(id))
            this.error(`${path} is listed as a step of the start-up, and is not in the page.`);
          add(id, step);
        }
      // The first script runs as it is imported, so it stays the page's own.
      stepOf.delete(`${root}/src/boot.ts`);
    },
    generateBundle(_, bundle) {
      const reached = new Set(Object.keys(bundle).filter((file) => /\.worker-[^/]*\.js$/.test(file)));
      for (const file of reached) {
        const chunk = bundle[file];
        if (chunk?.type !== 'chunk') continue;
        if (Object.hasOwn(STEPS, chunk.name))
          this.error(`A worker imports a module of the "${chunk.name}" chunk, which needs a page to run in.`);
        for (const imported of chunk.imports) reached.add(imported);
      }
    },
  };
}

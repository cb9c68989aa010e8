import type { Plugin } from 'vite';

const IMPORT = /(?<!typeof )\bimport\('[^']+'\)/g;

/** Wraps each `import()` of the source in `retryImport`, so that none can be written without it. */
export function retriedImports(root: string): Plugin {
  return {
    name: 'retried-imports',
    apply: 'build',
    enforce: 'pre',
    transform: {
      filter: { id: { include: /\/src\/.*\.tsx?$/ }, code: "import('" },
      handler(source, id) {
        if (!id.startsWith(`${root}/src/`)) return null;
        const wrapped = source.replace(IMPORT, 'retryImport(() => $&)');
        const header = `import { retryImport } from ${JSON.stringify(`${root}/src/browser/retry-import.ts`)};`;
        // Every line stays where it was, which is all that a source map is used for.
        return wrapped === source ? null : { code: header + wrapped, map: null };
      },
    },
  };
}

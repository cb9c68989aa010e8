import { chmod } from 'node:fs/promises';
import { defineConfig } from 'vite';

export default defineConfig({
  publicDir: false,
  plugins: [{ name: 'executable', writeBundle: () => chmod('dist/cli/phasebreak.js', 0o755) }],
  build: {
    ssr: true,
    outDir: 'dist/cli',
    target: 'node20',
    // Every file stays two folders below the package's root, where `root.ts` expects to be.
    rolldownOptions: {
      input: ['src/cli/phasebreak.ts', 'src/cli/library.ts'],
      output: { chunkFileNames: 'shared-[hash].js' },
    },
  },
});

import { chmod } from 'node:fs/promises';
import { defineConfig } from 'vite';

export default defineConfig({
  publicDir: false,
  plugins: [{ name: 'executable', closeBundle: () => chmod('dist/cli/phasebreak.js', 0o755) }],
  build: { ssr: 'src/cli/phasebreak.ts', outDir: 'dist/cli', target: 'node20' },
});

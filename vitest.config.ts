import { defineConfig } from 'vitest/config';

/** A test that mocks a module needs imports of its own. The rest share theirs, which halves the run. */
const MOCKING = ['src/audio/sound.test.ts', 'scripts/reference/first-character.test.ts'];

export default defineConfig({
  test: {
    testTimeout: 120_000,
    maxWorkers: '100%',
    // `npm run endure -- unit` also runs the tests that are tagged @long.
    testNamePattern: process.env.PHASEBREAK_ENDURING === '1' ? undefined : /^(?!.*@long)/,
    projects: [
      {
        extends: true,
        test: {
          name: 'shared',
          include: ['{src,assets,scripts}/**/*.test.{ts,tsx}'],
          exclude: MOCKING,
          isolate: false,
        },
      },
      { extends: true, test: { name: 'isolated', include: MOCKING } },
    ],
  },
});

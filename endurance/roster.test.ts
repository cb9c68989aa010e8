import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

test('the tests that sample the roster pass on all of it', () => {
  const sampling = ['src/core/properties.test.ts', 'src/lab/combos/search.test.ts'];
  const env = { ...process.env, PHASEBREAK_WHOLE_ROSTER: '1' };
  expect(spawnSync('npx', ['vitest', 'run', ...sampling], { env, stdio: 'inherit', shell: true }).status).toBe(0);
});

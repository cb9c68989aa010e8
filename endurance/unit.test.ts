import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

test('the unit tests pass with the long ones, and on the whole roster', () => {
  const env = { ...process.env, PHASEBREAK_ENDURING: '1' };
  expect(spawnSync('npx', ['vitest', 'run'], { env, stdio: 'inherit', shell: true }).status).toBe(0);
});

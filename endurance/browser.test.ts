import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

test('the browser tests that are tagged @long, which `npm test` leaves out to stay under ten minutes', () => {
  const command = 'npx tsx scripts/ensure-chromium.ts && npx playwright test --grep @long';
  expect(spawnSync(command, { shell: true, stdio: 'inherit' }).status).toBe(0);
});

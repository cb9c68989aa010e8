import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { findChromium } from './find.ts';

const folder = mkdtempSync(join(tmpdir(), 'chromium-'));
const [onPath, chosen] = [join(folder, 'google-chrome'), join(folder, 'mine')];
for (const file of [onPath, chosen]) writeFileSync(file, '');
afterAll(() => rmSync(folder, { recursive: true }));

test('the setting comes before PATH, and PATH before the usual places', () => {
  expect(findChromium({ PATH: folder, PHASEBREAK_CHROMIUM: chosen })).toBe(chosen);
  expect(findChromium({ PATH: folder })).toBe(onPath);
});

test('a setting that names no file is an error, not a reason to use another browser', () => {
  expect(() => findChromium({ PATH: folder, PHASEBREAK_CHROMIUM: folder })).toThrow('there is no such file');
});

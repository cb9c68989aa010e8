import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Report } from '../source/diagnostics.ts';
import { memoryFiles } from '../source/files.ts';
import { loadControls } from './load.ts';

const shipped = readFileSync('data/controls.yaml', 'utf8');

test.each([
  ['keys1: KeyH', 'keys1: h', 'must be a key code'],
  ['x: [left, right]', 'x: [lefft, right]', 'there is no action "lefft"'],
  ['Pause, category: menu, rebind: false', 'Pause, category: menu', 'the menus need the action "pause"'],
])('changing %j to %j is refused at its line', async (from, to, message) => {
  const report = new Report();
  const files = memoryFiles({ 'controls.yaml': shipped.replace(from, to) });
  expect(await loadControls({ files, report }, 'controls.yaml')).toBeUndefined();
  expect(report.diagnostics).toMatchObject([
    { message: expect.stringContaining(message), text: expect.stringContaining(to) },
  ]);
});

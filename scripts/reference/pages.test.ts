import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run } from '../../src/cli/run.ts';
import { effectSchema } from '../../src/content/effect/schema.ts';
import { ACTIONS } from '../../src/content/script/schema.ts';
import { EXAMPLES, yamlBelow } from '../../src/lab/testing/mutations.ts';
import { DATA } from '../../src/lab/testing/spar.ts';
import { referencePages } from './pages.ts';

const examples = await yamlBelow(EXAMPLES);

test('the generated parts of the docs are current (npm run docs rewrites them)', async () => {
  for (const { written, current } of await referencePages()) expect(written).toBe(current);
});

test.each(examples.filter((path) => path.endsWith('.scenario.yaml')))('%s gives what it expects', async (path) => {
  const errors = [];
  expect(await readFile(path, 'utf8')).toContain('expect:');
  expect([
    await run(['sim', path], { dataFolder: DATA, out: () => {}, error: (text) => errors.push(text) }),
    errors,
  ]).toEqual([0, []]);
});

test('the roster and the examples use every action, selector shape and effect key', async () => {
  const paths = [...examples, ...(await yamlBelow(join(DATA, 'characters')))];
  const text = (await Promise.all(paths.map((path) => readFile(path, 'utf8')))).join('\n');
  const shapes = ['none', 'line', 'circle', 'cone', 'cleave'].map((shape) => `shape: ${shape}`);
  const keys = [...Object.keys(ACTIONS), ...Object.keys(effectSchema.shape)].map((key) => `${key}:`);
  expect([...keys, ...shapes].filter((use) => !new RegExp(`[ [{]${use}`).test(text))).toEqual([]);
});

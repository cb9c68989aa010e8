import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { run } from '../../src/cli/run.ts';
import { canonicalNameOf } from '../../src/content/edit/help/aliases.ts';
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
  const paths = [
    ...examples,
    ...(await yamlBelow(join(DATA, 'characters'))),
    ...(await yamlBelow(join(DATA, 'system'))),
  ];
  const used = new Set();
  const note = (kind, map) => {
    for (const key of Object.keys(map)) used.add(`${kind} ${key}`);
  };
  const visit = (value, key) => {
    if (key === 'shape') used.add(`shape ${value}`);
    if (typeof value !== 'object' || value === null) return;
    for (const item of Array.isArray(value) ? value : []) {
      if (key === 'effects') note('effect', item);
      else if (Object.keys(item).length === 1) note('action', item);
    }
    for (const [name, inner] of Object.entries(value)) visit(inner, name);
  };
  for (const path of paths) visit(parse(await readFile(path, 'utf8')));
  const wanted = [
    ...Object.keys(ACTIONS).map((name) => `action ${name}`),
    ...Object.entries(effectSchema.shape)
      .filter(([key, field]) => canonicalNameOf(key, field.description) === undefined)
      .map(([key]) => `effect ${key}`),
    ...['none', 'line', 'circle', 'cone', 'cleave'].map((shape) => `shape ${shape}`),
  ];
  expect(wanted.filter((use) => !used.has(use))).toEqual([]);
});

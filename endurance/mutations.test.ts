import { readFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { mutateReplay, outcomeOf } from '../src/lab/replay/testing/mutate.ts';
import { EXAMPLES, tryMutation, yamlBelow } from '../src/lab/testing/mutations.ts';
import { DATA } from '../src/lab/testing/spar.ts';
import { importMutated, mutate, READERS, tally } from '../src/mugen/testing/fuzz.ts';

test.each([
  ['the documented characters and scenarios', await yamlBelow(EXAMPLES), 120],
  ['the starter', await yamlBelow(`${DATA}/stock/starter`), 300],
  ['the roster’s files', await yamlBelow(`${DATA}/characters`), 12],
  [
    'the stages, the rules, the controls and the online settings',
    [
      ...(await yamlBelow(`${DATA}/stages`)),
      `${DATA}/rules.yaml`,
      `${DATA}/controls.yaml`,
      `${DATA}/pads.yaml`,
      `${DATA}/online.yaml`,
    ],
    60,
  ],
])('mutations of %s end in success or a diagnostic', async (_, paths, each) => {
  const counts = { played: 0, refused: 0 };
  const failures = [];
  for (const [index, path] of paths.entries()) {
    for (let seed = index * each; seed < (index + 1) * each; seed++) {
      await tryMutation(path, seed).then(
        (outcome) => counts[outcome]++,
        ({ message }) => failures.push(message),
      );
    }
  }
  console.log(counts);
  expect(failures).toEqual([]);
});

test('mutations of a replay play, stop short with a reason or are refused', async () => {
  const file = await readFile(`${DATA}/../fixtures/format-1/wren-vs-pim.replay`);
  const counts = { plays: 0, stops: 0, refused: 0 };
  for (let seed = 0; seed < 500; seed++) {
    const { kind, reason = '' } = await outcomeOf(mutateReplay(file, seed));
    expect(reason, `seed ${seed}`).not.toContain('stops with an error');
    counts[kind]++;
  }
  console.log(counts);
});

test.each(Object.entries(READERS))('mutations of %s are read past, skipped or refused', async (_, [bytes, read]) => {
  const counts = await tally(30_000, (seed) => read(mutate(bytes, seed)));
  console.log(counts);
  expect(counts.read).toBeGreaterThan(0);
});

test('mutations of a MUGEN character import and load, or are refused', async () => {
  const counts = await tally(360, importMutated);
  console.log(counts);
  expect(counts.read).toBeGreaterThan(0);
});

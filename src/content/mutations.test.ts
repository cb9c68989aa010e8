import { expect, test } from 'vitest';
import { EXAMPLES, tryMutation, yamlBelow } from '../lab/testing/mutations.ts';
import { isEnduring } from '../lab/testing/sample.ts';

test('mutated characters and scenarios end in success or a diagnostic', async () => {
  const outcomes = new Set();
  for (const [index, path] of (await yamlBelow(`${EXAMPLES}/cookbook`)).entries()) {
    for (let seed = 0; seed < (isEnduring ? 8 : 3); seed++) outcomes.add(await tryMutation(path, index * 100 + seed));
  }
  expect([...outcomes].sort()).toEqual(['played', 'refused']);
});

import { describe, expect, test } from 'vitest';
import { buildWithWarnings, faultsOf, pose, spar } from '../../lab/testing/spar.ts';
import { parseNotation } from './notation.ts';

const withInput = (input) => ({ moves: { it: pose(input) } });

test.each([
  ['cr.H', '2H'],
  ['Crouching L', '2L'],
  ['st.L', '5L'],
  ['s.H', '5H'],
  ['qcb+L', '214L'],
  ['QCF x2 + H', '236236H'],
  ['qcf,hcb+E', '23663214E'],
  ['hcb,f+H', '632146H'],
  ['dp+M', '623M'],
  ['spd+S', '360S'],
  ['d,df,f+L', '236L'],
  ['b+H', '4H'],
  ['↓↙← + M', '214M'],
  ['air qcf+S', 'j.236S'],
  ['214H (in air)', 'j.214H'],
  ['jump H', 'j.H'],
  ['２３６Ｓ', '236S'],
  ['SE', 'S+E'],
])('%s is read as %s', (written, text) => expect(parseNotation(written).value.text).toBe(text));

test.each([
  ['c.M', /write 2M for crouching, or 5M with condition/],
  ['cl.H', /write 5H and add condition/],
  ['f.H', /write 5H .* 6H/],
  ['214H~L', /input: L and follow_up: true.*214H/],
  ['214K', /no K button \[write 214S/],
  ['6P', /no P button \[write 6M/],
  ['cr.MK', /write 2M\]/],
  ['qcf+PP', /write 236E\]/],
  ['623L/M', /list them/],
])('%s is refused with what to write', async (input, advice) => {
  expect(await faultsOf(withInput(input))).toEqual([expect.stringMatching(new RegExp(`error: .*${advice.source}`))]);
});

test.each([
  ['214HS', [expect.stringMatching(/two buttons.*write 214H for Heavy alone, or 214H\+S for both/)]],
  ['214H+S', []],
  ['MHS', []],
])('%s and Heavy Slash', async (input, expected) => {
  expect((await buildWithWarnings(withInput(input))).warnings).toEqual(expected);
});

describe('a half circle inside a longer motion', () => {
  test.each([
    ['632146H', '6 3 2 1 4 6H', true, true],
    ['632146H', '6 2 1 4 6H', false, true],
    ['632146H', '6 3 2 4 6H', false, true],
    ['632146H', '6 2 4 6H', false, false],
    ['6321463214H', '6 2 1 4 6 3 2 4H', false, true],
  ])('%s from %s: %s in edition 1, %s now', async (input, inputs, ...expected) => {
    const comesOut = async (options) => (await spar({ ...withInput(input), inputs }, {}, options)).moves().length > 0;
    expect([await comesOut({ ticks: 15, rules: { edition: 1 } }), await comesOut({ ticks: 15 })]).toEqual(expected);
  });
});

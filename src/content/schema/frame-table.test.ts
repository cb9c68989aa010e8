import { expect, test } from 'vitest';
import { measureFrames } from '../../lab/frame-data.ts';
import { buildWithWarnings, faults, ruleset } from '../../lab/testing/spar.ts';

const text = (frames, more = '') => `format: 1
name: A
moves:
  it: { input: 5M, hitbox: { x: [0, 200], y: [0, 300] }, frames: { ${frames} }, ${more} }
`;
const active = (value, more) => text(`startup: 6, active: ${value}, recovery: 10`, more);
const recovery = (value, more) => text(`startup: 6, active: 2, recovery: ${value}`, more);
const advantage = (value) => active(2, `advantage: { ${value} }`);

async function load(written) {
  const { character, warnings } = await buildWithWarnings(written);
  return { move: character.moves[0], warnings, measure: () => measureFrames(ruleset, character).moves[0] };
}

test.each([
  ['4F', '6-9'],
  ['2(4)1', '6-7 12-12'],
  ['1,4', '6-6 7-10'],
  ['1, 2, 3', '6-6 7-8 9-11'],
  ['2 (3) 2,1', '6-7 11-12 13-13'],
  ['2,(3),2', '6-7 11-12'],
  ['"1,4"', '6-6 7-10'],
])('active: %s hits on frames %s', async (value, expected) => {
  const { move, warnings } = await load(active(value));
  expect([move.hits.map(({ from, to }) => `${from}-${to}`).join(' '), warnings]).toEqual([expected, []]);
});

test.each([
  ['9+6 after landing', 16, 6],
  ['9f + 6f on landing', 16, 6],
  ['6 frames after landing', 7, 6],
  ['Until landing + 6', 7, 6],
])('recovery: %s', async (value, duration, landing) => {
  const { move, warnings } = await load(recovery(value, 'leap: { y: 12 }'));
  expect([move, warnings]).toMatchObject([{ duration, landing, mustLand: true }, []]);
});

test('a move that stays on the floor is busy for both parts of its recovery', async () => {
  expect((await load(recovery('9+6 after landing'))).measure().recovery).toBe(15);
});

test.each([
  ['hit: +3, block: −4', { onHit: 3, onBlock: -4, knockdown: false }],
  ['hit: ±0, block: –1', { onHit: 0, onBlock: -1 }],
  ['hit: KD', { knockdown: true }],
  ['hit: KD +41', { onHit: 41, knockdown: true }],
  ['hit: +41 kd', { onHit: 41, knockdown: true }],
  ['hit: HKD (+50)', { onHit: 50, knockdown: true }],
])('advantage: { %s }', async (value, expected) => {
  const { measure, warnings } = await load(advantage(value));
  expect([measure(), warnings]).toMatchObject([expected, []]);
});

test.each([
  ['KD +50', false],
  ['HKD +50', true],
  ['HKD +30', true],
])('%s is hard: %s', async (value, isHard) => {
  const { riseFrom, riseBy } = (await load(advantage(`hit: ${value}`))).move.hits[0].attack.numbers;
  expect(riseFrom >= riseBy).toBe(isHard);
});

test('only the last of several hits knocks down, so they all land', async () => {
  const { measure } = await load(active('1(3)1', 'damage: 10, advantage: { hit: KD +45 }'));
  expect(measure()).toMatchObject({ damage: 20, onHit: 45, knockdown: true });
});

test.each([
  [text('startup: 5+3, active: 2, recovery: 9'), /error: .*"freeze"/],
  [active('3*2'), /error: .*3\(5\)3.*"hits"/],
  [recovery('12+8'), /error: .*"landing"/],
  [advantage('hit: +2~+5'), /error: .*KD \+38/],
  [recovery('9+6 after landing', 'leap: { y: 12 }, landing: 4'), /warning: .*because "landing" is 4/],
  [active('2,2', 'hits: [{ frames: [6, 7] }]'), /warning: .*"hits" gives their frames \[write active: 4/],
])('text that is uncertain or overruled names the key to use: %#', async (written, message) => {
  expect(await faults({ 'a.yaml': written })).toEqual([expect.stringMatching(message)]);
});

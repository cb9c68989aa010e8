import { readFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { DATA, faults, faultsOf, grab, jab, load } from '../../lab/testing/spar.ts';
import { inPalette } from './palettes.ts';

const whole = (more) => ({ format: 1, name: 'Probe', moves: { jab }, ...more });
const puppetOf = async (more, files) => (await load({ 'a.yaml': whole(more), ...files })).look.puppets[0];
const part = (shape, more) => ({ look: { stock: true, parts: { hat: { on: 'head', shapes: [shape], ...more } } } });
const key = (more) => ({ animations: { jab: { keys: [{ at: 'active', ...more }] } } });
const square = { path: 'M0 0 H9 V9 H0 Z', fill: 'skin' };

test.each([
  [{ moves: { jab: { ...jab, animation: 'roundhose' } } }, 'no animation "roundhose" [did you mean "roundhouse"?]'],
  [part(square, { on: 'haed' }), 'no bone "haed" [did you mean "head"?]'],
  [part({ ...square, fill: 'skinn' }), 'no colour "skinn" [did you mean "skin"?]'],
  [part({ ...square, path: 'M0 0 X9' }), 'bad path data'],
  [part({ ...square, path: 'M0 0 L9000 0' }), 'more than 600 cm'],
  [part({ fill: 'skin' }), 'exactly one of'],
  [part({ image: 'hat.png', box: [0, 0, 9, 9] }), 'cannot find the image hat.png'],
  [part({ image: '../hat.png', box: [0, 0, 9, 9] }), "outside the character's folder"],
  [{ look: { colors: { suite: '#ffffff' } } }, 'no colour "suite" [did you mean "suit"?]'],
  [{ look: { hide: 'sahs' } }, 'did you mean "sash"?'],
  [{ look: { poses: { a: { pose: 'b' }, b: { pose: 'a' } } } }, 'poses start from each other'],
  [{ animations: { a: { like: 'b' }, b: { like: 'a' } } }, 'like each other'],
  [key({ at: 'recovry 0.5' }), 'no span "recovry" [did you mean "recovery"?]'],
  [key({ at: 'active 3' }), 'is not a time'],
  [key({ pose: 'stnad' }), 'did you mean "stand"?'],
  [key({ face: 'shuot' }), 'did you mean "shout"?'],
  [key({ strike: 'near_hnad' }), 'did you mean "near_hand"?'],
  [key({ bones: { sword: [10] } }), 'no extra bone "sword"'],
])('reports %j', async (character, message) => {
  const [fault] = await faultsOf({ moves: { jab }, ...character });
  expect(fault).toContain(message);
  expect(fault).toMatch(/^a\.yaml:([3-9]|\d\d+):\d+: error/);
});

test('a move plays the animation it names, then its own, then that of a move it is like, then a stock one', async () => {
  const moves = {
    named: { ...jab, animation: 'hook' },
    heir: { like: 'named', input: '6L' },
    own: { ...jab, input: '5M' },
    cousin: { like: 'own', input: '6M' },
    low: { ...jab, input: '2L', hitbox: { x: [20, 100], y: [0, 30] } },
    grab,
  };
  const animations = { named: { like: 'jab' }, own: { like: 'jab' } };
  expect((await puppetOf({ moves, animations })).moves.slice(0, 6)).toEqual([
    'hook',
    'hook',
    'own',
    'own',
    'crouch_kick',
    'throw',
  ]);
});

test('the stock look takes new colours in its first palette, and fits the body', async () => {
  const puppet = await puppetOf({ look: { colors: { suit: '#010203' } }, body: { height: 216, width: 100 } });
  expect(puppet.palettes.map((palette) => palette.get('suit') === '#010203')).toEqual([true, false, false, false]);
  expect(puppet.size).toBe(1.2);
  expect(puppet.girth).toBeGreaterThan(1.2);
});

test('each form has its own puppet', async () => {
  const forms = { big: {}, small: { body: { height: 90 }, look: { colors: { suit: '#010203' } } } };
  const { puppets } = (await load({ 'a.yaml': whole({ forms }) })).look;
  expect(puppets.map(({ size, palettes }) => [size, palettes[0].get('suit') === '#010203'])).toEqual([
    [1, false],
    [0.5, true],
  ]);
});

const example = (name) => readFile(`${DATA}/../docs/examples/sprite-sheet/${name}`);

test("the example sheet's tags become animations, timed to the windows", async () => {
  const files = { 'a.yaml': await example('character.yaml') };
  for (const name of ['sheet.json', 'sheet.png', 'extras.yaml', 'extras.png']) files[name] = await example(name);
  expect(await faults(files)).toEqual([]);
  const [{ animations, parts }] = (await load(files)).look.puppets;
  const shown = (name) =>
    animations.get(name).keys.map(({ span, shown }) => `${span} ${parts[0].variants[shown.get(0)]?.name}`);
  expect(shown('punch')).toEqual(['startup punch_1', 'active punch_2', 'recovery punch_3']);
  expect(shown('kick')[2]).toBe('active kick_3');
  expect(shown('hit_low')[0]).toBe(' hit_1');
  expect(animations.get('idle')).toMatchObject({ ticks: 53, loop: 0 });
});

test("an entity's colours follow its owner's palette where they are the first palette's", async () => {
  const palettes = { day: { paint: '#FFC01E', trim: '#111111' }, night: { paint: '#202060' } };
  const owner = { puppets: [await puppetOf({ look: { palettes } })] };
  const look = { color: '#ffc01e', paths: [{ fill: '#ffc01e' }, { fill: '#111111' }, { fill: '#123456' }, {}] };
  expect(inPalette(look, owner, 0)).toEqual(look);
  expect(inPalette(look, owner, 1)).toEqual({ color: '#202060', paths: [{ fill: '#202060' }, ...look.paths.slice(1)] });
});

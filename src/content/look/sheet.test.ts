import { expect, test } from 'vitest';
import { faults, jab, load } from '../../lab/testing/spar.ts';
import { firstFrameOf } from './sheet-animations.ts';
import { pngOf, rowOf, sheetFiles, tagged } from './testing/sheets.ts';

const puppetOf = async (files) => (await load(files)).look.puppets[0];
const framesOf = ({ animations }, names) => names.map((name) => firstFrameOf(animations.get(name)));
const says = (...messages) => messages.map((message) => expect.stringContaining(message));
const keyed = (frame) => ({ keys: [{ at: 0, frame }] });
const png = pngOf(100, 40);

test.each([
  ['Idle', 'Walk Back', 'Sky Palm', 'Hit'],
  ['IDLE', 'walk-back', 'SKY-PALM', 'HIT'],
  [' idle ', 'WalkBack', 'skyPalm', 'hit'],
])('tags play however they are spelled: %s, %s, %s', async (...names) => {
  const files = sheetFiles(tagged(names), { moves: { sky_palm: jab } });
  const puppet = await puppetOf(files);
  expect(framesOf(puppet, ['idle', 'walk_back', puppet.moves[0], 'hit_low'])).toEqual([0, 1, 2, 3]);
  expect(puppet.animations.get('idle').loop).toBe(0);
  expect(await faults(files)).toEqual([]);
});

test('a tag can be named in its own spelling or another, and an exact name wins', async () => {
  const moves = { a: { ...jab, animation: 'Big Hit' }, b: { ...jab, input: '5M', animation: 'big_hit' } };
  const more = { kick: { ...jab, input: '5H' }, Kick: { ...jab, input: '6H' }, c: { ...jab, input: '6M' } };
  const files = sheetFiles(tagged(['Idle', 'Big Hit', 'kick', 'Kick', 'Spare']), {
    moves: { ...moves, ...more },
    animations: { c: { like: 'spare' } },
  });
  const puppet = await puppetOf(files);
  expect(framesOf(puppet, puppet.moves.slice(0, 5))).toEqual([1, 1, 2, 3, 4]);
  expect(await faults(files)).toEqual([]);
});

test('keys stand in for related states as tags do, and an animation with no keys keeps its tag', async () => {
  const files = sheetFiles(tagged(['walk', 'idle', 'hit_low']), {
    animations: { hit: keyed('f0'), idle: { ticks: 9 } },
  });
  const puppet = await puppetOf(files);
  expect(framesOf(puppet, ['hit_high', 'hit_low', 'idle', 'win'])).toEqual([0, 2, 1, 1]);
  expect(puppet.animations.get('idle')).toMatchObject({ ticks: 9, loop: 0 });
  expect(await faults(files)).toEqual([]);
});

test.each([
  [['idle', 'Pnuch'], 'nothing plays the tag "Pnuch" [did you mean "punch"?]'],
  [['idle', 'Somersault'], 'give a move animation: Somersault'],
  [['Idle', 'idle'], 'nothing plays the tag "Idle" [the tag "idle" on line'],
  [['idle', 'idle'], 'plays in its place'],
])('warns of the unused tag in %j', async (names, message) => {
  const found = await faults(sheetFiles(tagged(names), { moves: { punch: jab } }));
  expect(found).toEqual(says(message));
  expect(found[0]).toMatch(/^s\.json:\d\d:\d+: warning/);
});

test('warns of a sheet with no tags, until a key names a frame', async () => {
  const atlas = { frames: rowOf(['a', 'b']) };
  expect(await faults(sheetFiles(atlas))).toEqual(says('a.yaml:5:11: warning: the sheet has no tags'));
  expect(await faults(sheetFiles(atlas, { animations: { idle: keyed('b') } }))).toEqual([]);
});

test("Phaser 3's form loads, with each frame on its own image", async () => {
  const textures = [
    { image: 'one.png', frames: rowOf(['a', 'b']) },
    { image: 'two.png', frames: rowOf(['c']) },
  ];
  const images = { 'one.png': png, 'two.png': pngOf(10, 20) };
  const files = sheetFiles({ textures, meta: { version: '3.0' } }, { animations: { idle: keyed('c') } }, images);
  const { parts, restFrame } = await puppetOf(files);
  expect(parts[0].variants.map(({ shapes }) => shapes[0].picture.width)).toEqual([100, 100, 10]);
  expect(restFrame).toBe(2);
  expect(await faults(files)).toEqual([]);
});

test.each([
  ['C:\\art\\hero.png', 'hero.png'],
  ['\\\\studio\\art\\hero.png', 'hero.png'],
  ['/home/me/art/hero.png', 'hero.png'],
  ['../export/hero.png', 'hero.png'],
  ['export/hero.png', 'hero.png'],
  ['export\\hero.png', 'export/hero.png'],
  ['', 's.png'],
  [null, 's.png'],
  [undefined, 's.png'],
])('the image %j is found as %s', async (image, file) => {
  expect(await faults(sheetFiles(tagged(['idle'], { image }), {}, { [file]: png }))).toEqual([]);
});

test.each([
  ['old.png', { 's.png': png }, 'warning: cannot find the image old.png, so s.png is used'],
  ['C:\\art\\hero.png', {}, 'error: cannot find the image C:\\art\\hero.png [put hero.png beside this file]'],
  [undefined, {}, 'error: the sheet names no image, and there is no s.png beside it'],
])('the image %j is reported', async (image, images, message) => {
  expect(await faults(sheetFiles(tagged(['idle'], { image }), {}, images))).toEqual(says(message));
});

const aseprite = (numbers, to) => ({
  frames: rowOf(numbers.map((number) => `hero ${number}.aseprite`)),
  meta: { frameTags: [{ name: 'idle', from: 0, to }] },
});

test.each([
  [aseprite([0, 2], 2), /error: the tag "idle" runs from frame 0 to 2, but .* last frame is 1 .*"Ignore Empty" off/],
  [aseprite([0, 2, 3], 2), /warning: frame 1 was not exported.*"Ignore Empty" off/],
  [aseprite([0, 1, 3], 1), /^$/],
  [aseprite([1, 2, 3], 2), /^$/],
  [aseprite([0, 1, 0], 2), /^$/],
  [
    { frames: rowOf(['a']), animations: { idle: ['a', 'b'] } },
    /error: "idle" has the frame "b", which the sheet lacks/,
  ],
  [tagged(['idle'], { related_multi_packs: ['s-1.json'] }), /warning: the frames in these other files are not read/],
  [{ frames: [{ frame: { x: 95, y: 0, w: 10, h: 10 } }] }, /runs off the image/],
  [{ frames: [{ frame: { x: 0, y: 0, w: 50, h: 10 }, rotated: true }] }, /runs off the image/],
])('checks the frames and tags of sheet %#', async (atlas, message) => {
  expect((await faults(sheetFiles(atlas))).join()).toMatch(message);
});

test('naming the image in place of the JSON is explained', async () => {
  const files = sheetFiles({}, { look: { sheet: { file: 's.png', scale: 1 } } });
  expect(await faults(files)).toEqual(says("s.png is the sheet's image, not its JSON file"));
});

import { Resvg } from '@resvg/resvg-js';
import { expect, test } from 'vitest';
import { BLUE, GREEN, pngOf, RED, sheetFiles, tagged, YELLOW } from '../../../content/look/testing/sheets.ts';
import { jab, load } from '../../../lab/testing/spar.ts';
import { SheetSvgPainter } from '../../sprites/sheet-svg-painter.ts';
import { portraitSvg } from '../portrait.ts';
import { Animator } from '../posing/animator.ts';
import { Pose } from '../posing/pose.ts';

/** The colour at each of some points, in the picture's own units. */
function colorsAt(svg, points) {
  const [left, top] = /viewBox="([^"]*)"/.exec(svg)[1].split(' ').map(Number);
  const { pixels, width } = new Resvg(svg, { font: { loadSystemFonts: false } }).render();
  return points.map(([x, y]) => {
    const start = (Math.floor(y - top) * width + Math.floor(x - left)) * 4;
    return pixels[start + 3] ? `#${pixels.subarray(start, start + 3).toString('hex')}` : 'clear';
  });
}

// One figure of 10 by 20, upright at the left, and turned clockwise at 20, 5.
const image = pngOf(50, 30, [
  ...[
    [0, 0, 5, 10, RED],
    [5, 0, 5, 10, GREEN],
    [0, 10, 5, 10, BLUE],
    [5, 10, 5, 10, YELLOW],
  ],
  ...[
    [30, 5, 10, 5, RED],
    [30, 10, 10, 5, GREEN],
    [20, 5, 10, 5, BLUE],
    [20, 10, 10, 5, YELLOW],
  ],
]);
const trim = { spriteSourceSize: { x: 5, y: 8, w: 10, h: 20 }, sourceSize: { w: 40, h: 30 } };
const upright = { frame: { x: 0, y: 0, w: 10, h: 20 } };
const rotated = { frame: { x: 20, y: 5, w: 10, h: 20 }, rotated: true };

test.each([
  ['upright', upright, -10, -40],
  ['rotated', rotated, -10, -40],
  ['trimmed', { ...upright, ...trim }, -30, -44],
  ['trimmed and rotated', { ...rotated, ...trim }, -30, -44],
  ['rotated, with its size as it lies', { ...rotated, ...trim, frame: { x: 20, y: 5, w: 20, h: 10 } }, -30, -44],
])('a frame that is %s is drawn upright, in its place', async (_, frame, left, top) => {
  const [puppet] = (await load(sheetFiles({ frames: { a: frame } }, {}, { 's.png': image }))).look.puppets;
  expect(puppet.parts[0].variants[0].bounds).toEqual({ left, top, right: left + 20, bottom: top + 40 });
  const painter = new SheetSvgPainter('t');
  const svg = painter.document(
    { left: -50, top: -60, right: 50, bottom: 10 },
    painter.puppet(puppet, 0, Pose.rest(puppet)),
  );
  const points = [
    [2, 2],
    [17, 2],
    [2, 37],
    [17, 37],
    [-2, 20],
    [22, 20],
    [10, -2],
    [10, 42],
  ];
  expect(
    colorsAt(
      svg,
      points.map(([x, y]) => [left + x, top + y]),
    ),
  ).toEqual([RED, GREEN, BLUE, YELLOW, ...Array(4).fill('clear')]);
});

test.each([
  ['its tag', ['down', 'Idle'], {}, GREEN],
  ['its keys', ['down', 'idle'], { animations: { idle: { keys: [{ at: 0, frame: 2 }] } } }, BLUE],
  ['the pose `portrait`, if there is one', ['down', 'idle'], { look: { poses: { portrait: { frame: 2 } } } }, BLUE],
])("a sheet's portrait is idle's first frame, by %s", async (_, names, character, color) => {
  const atlas = { ...tagged(names), frames: tagged([...names, '']).frames };
  const png = pngOf(
    30,
    20,
    [RED, GREEN, BLUE].map((fill, index) => [index * 10, 0, 10, 20, fill]),
  );
  const loaded = await load(sheetFiles(atlas, character, { 's.png': png }));
  expect(colorsAt(portraitSvg(loaded, 0, 'full'), [[0, -20]])).toEqual([color]);
});

test("a state or a move with no frames shows idle's first", async () => {
  const { look, character } = await load(sheetFiles(tagged(['down', 'idle']), { moves: { jab } }));
  const animator = new Animator(look.puppets[0], character.forms[0].physique);
  expect(
    [animator.play('jump', 0.5), animator.moveAnimation(character.moves[0]).poseAt(5)].map(({ shown }) => shown[0]),
  ).toEqual([1, 1]);
});

import { expect, test } from 'vitest';
import { faults, jab, load } from '../../lab/testing/spar.ts';
import { pack } from '../compiled/pack.ts';
import { unpack } from '../compiled/unpack.ts';
import { frameAt } from './frame-list.ts';
import { listedFiles, pngOf, tagged } from './testing/sheets.ts';

const animationsOf = async (animations, more) =>
  (await load(listedFiles({ animations, ...more }))).look.puppets[0].animations;
const played = (list, ticks) => Array.from({ length: ticks }, (_, tick) => frameAt(list, tick).name[0]).join('');
const idle = { frames: ['a'] };

test('a list plays tick for tick, and then loops or holds', async () => {
  const animations = await animationsOf({
    idle: { frames: ['a 2', 'b 1'] },
    crouch: { frames: ['a 2', 'b hold'] },
    win: { frames: ['a 1', 'loop', 'none 1', { frame: 2, ticks: 2 }] },
    lose: { frames: ['c', 'b 1'] },
    down: { like: 'win' },
  });
  const names = ['idle', 'crouch', 'win', 'lose', 'down', 'walk', 'ko'];
  expect(names.map((name) => played(animations.get(name).frames, 8))).toEqual([
    ...['aabaabaa', 'aabbbbbb', 'anccnccn', 'ccccccbb'],
    ...['anccnccn', 'aabaabaa', 'anccnccn'],
  ]);
});

test('a frame is placed by its own origin, and then flipped, scaled, turned and moved', async () => {
  const styles = [{}, { flip: 'x', offset: [3, -1] }, { flip: 'y' }, { scale: [2, 1] }, { angle: 90 }];
  const { frames } = (await animationsOf({ idle: { frames: styles.map((style) => ({ frame: 'b', ...style })) } })).get(
    'idle',
  ).frames;
  expect(frames.map(({ bounds }) => Object.values(bounds).map((edge) => Math.round(edge) + 0))).toEqual([
    [0, -10, 20, 30],
    [-14, -12, 6, 28],
    [0, -30, 20, 10],
    [0, -10, 40, 30],
    [-10, -20, 30, 0],
  ]);
});

test('several sheets share their names and tags, and the first gives its scale to the rest', async () => {
  const files = listedFiles(
    {
      look: { sheet: [{ file: 's.yaml', scale: [1, 3] }, { file: 't.json' }], spark: 'flash' },
      animations: { idle: { frames: ['f0 1', '4 1'] } },
    },
    { 't.json': JSON.stringify(tagged(['walk', 'Flash'], { image: 't.png' })), 't.png': pngOf(20, 20) },
  );
  const { look } = await load(files);
  const [{ animations, restFrame }] = look.puppets;
  expect(animations.get('idle').frames.frames.map(({ name, bounds }) => [name, bounds.top])).toEqual([
    ['f0', -60],
    ['f1', -60],
  ]);
  expect([restFrame, animations.get('walk').keys[0].shown.get(0)]).toEqual([3, 3]);
  expect(look.particles.get('flash').frames).toMatchObject([{ name: 'f1', bounds: { top: -30 } }]);
  expect(unpack(pack(look))).toEqual(look);
  expect(await faults(files)).toEqual([]);
});

test('projectiles and particles play animations, which count as used', async () => {
  const files = listedFiles({
    moves: {
      jab: { ...jab, shoot: { entity: 'ball' }, script: [{ play_particle: 'dust' }, { play_particle: 'Zap' }] },
    },
    entities: { ball: { hitbox: jab.hitbox, look: { animation: 'fly', vanish: 'pop', spark: 'none' } } },
    animations: {
      fly: { frames: ['a 1', 'loop', 'b 1', 'c 1'] },
      pop: { frames: ['loop', 'c 2'] },
      dust: { frames: ['b 3'], behind: true },
    },
  });
  const { sprites, particles } = (await load(files)).look;
  expect(played(sprites[0], 5)).toBe('abcbc');
  expect(Object.fromEntries(particles)).toMatchObject({ pop: { loopFrom: undefined }, dust: { isBehind: true } });
  expect(await faults(files)).toEqual([]);
});

test.each([
  [{ idle: { frames: ['a 2', 'd 2'] } }, 'error: there is no frame "d"'],
  [{ idle: { frames: ['a 0'] } }, 'error: a frame cannot last 0 ticks'],
  [{ idle: { frames: ['a -1'] } }, 'or "hold" for ever'],
  [{ idle: { frames: ['a hold', 'b 2'] } }, 'error: the frames after one that is held'],
  [{ idle: { frames: ['a', 'loop'] } }, 'error: no frames follow "loop"'],
  [{ idle: { frames: ['loop', 'a', 'loop', 'b'] } }, 'error: this list has a "loop" already'],
  [{ idle: { frames: ['loop', 'a hold'] } }, 'warning: a held frame never ends'],
  [{ idle: { frames: [{ frame: 'a', blend: 'ad' }] } }, 'did you mean "add"'],
  [{ idle: { ...idle, loop: 0.5 } }, 'warning: "loop" has no effect beside "frames"'],
  [{ idle: { ...idle, follow: true } }, 'warning: "follow" has no effect here'],
  [{ idle: { ...idle, victim_frames: ['x'] } }, 'no throw plays this animation'],
  [{ idle, jab: { ...idle, spark: 'sprak' } }, 'error: there is no particle "sprak" [did you mean "spark"?]'],
])('%j is reported', async (animations, message) => {
  const found = await faults(listedFiles({ animations, moves: { jab } }));
  expect(found.filter((fault) => !fault.includes('no tags'))).toEqual([expect.stringContaining(message)]);
});

test.each([
  [{ look: { sheet: undefined } }, {}, 'warning: "frames" has no effect without a "sheet"'],
  [{ look: { sheet: { file: 's.yaml' } } }, {}, 'error: "scale" is missing'],
  [
    { look: { sheet: { file: 'z.yaml', scale: 1 }, face: 'a', spark: 'a', poses: { stand: { frame: 'a' } } } },
    {},
    'cannot find',
  ],
  [{}, { 's.png': pngOf(30, 20).subarray(0, 50) }, 'warning: s.png cannot be read, so its frames are blank'],
  [{ look: { face: 'z' } }, {}, 'error: there is no frame "z"'],
  [{}, { 's.yaml': 'image: s.png\nframes:\n  a: [25, 0, 10, 20]' }, 's.yaml:3:3: error: the frame "a" runs off'],
  [{}, { 's.yaml': 'image: s.png\nframes:\n  a: [0, 0, 9, 9]\n  b: [0, 0, 9, 9, 1]' }, 's.yaml:4:6: error'],
  [{ look: { sheet: [{ file: 's.yaml', scale: 1 }, { file: 's.yaml' }] } }, {}, 'several frames are named "a"'],
])('the sheet of %j with %j is reported', async (character, more, message) => {
  expect(await faults(listedFiles({ animations: { idle }, ...character }, more))).toEqual([
    expect.stringContaining(message),
  ]);
});

import { expect, test } from 'vitest';
import { contentType } from '../../../cli/content-types.ts';
import { faults, grab, jab, load } from '../../../lab/testing/spar.ts';
import { SERVED_ENDINGS } from '../../served-files.ts';
import { pngOf, tagged } from '../testing/sheets.ts';

const EXTRAS = {
  's.json': JSON.stringify(tagged(['idle'])),
  's.txt': JSON.stringify(tagged(['idle'])),
  's.png': pngOf(10, 20),
  'a.wav': 'RIFF',
  'a.aiff': 'FORM',
  '.cache/a.wav': 'RIFF',
};
const filesOf = (character, more) => ({
  'a.yaml': { format: 1, name: 'Probe', moves: { jab }, ...character },
  ...EXTRAS,
  ...more,
});

const sheet = { file: 's.json', scale: 2 };
const square = { path: 'M0 0 H9 V9 H0 Z', fill: 'skin' };
const hat = (shape) => ({ look: { stock: true, parts: { hat: { on: 'head', shapes: [shape] } } } });
const animated = (animations, more) => ({ animations, ...more });
const keys = (more) => ({ keys: [{ at: 0.5, ...more }] });
const shot = (look, more) => ({
  moves: { jab: { ...jab, shoot: ['ray', ...Object.keys(more ?? {})].map((entity) => ({ entity })) } },
  entities: { ray: { hitbox: jab.hitbox, look }, ...more },
});
const secondForm = (look) => ({
  forms: { a: {}, b: { look } },
  moves: { jab: { ...jab, script: [{ change_form: 'b' }] } },
});
const sounding = (sounds, name = 'yell') => ({ sounds, moves: { jab: { ...jab, script: [{ play_sound: name }] } } });
const paths = [{ path: 'M0 0 H1900 V9 Z' }];
const hand = { shapes: [square] };

test.each([
  [animated({ jba: keys() }), 'nothing plays the animation "jba" [did you mean "jab"?]'],
  [animated({ Idle: keys() }), 'did you mean "idle"?'],
  [animated({ jab: keys() }, { moves: { jab: { ...jab, animation: 'hook' } } }), 'the move jab plays "hook"'],
  [animated({ jab: { ticks: 9 } }), '"ticks" has no effect here'],
  [animated({ dash: { ticks: 9 } }), 'it belongs on one of: idle'],
  [animated({ jab: { loop: 0, stride: 50 } }), '"loop" and "stride" have no effect on a move'],
  [animated({ walk: { stride: 50, ticks: 9 } }), 'beside "stride"'],
  [animated({ walk: { lift: 5 } }), 'without "stride"'],
  [animated({ idle: { smear: false } }), 'no move plays this animation'],
  [animated({ jab: { throw: [] } }), 'no throw plays this animation'],
  [animated({ jab: keys({ grip: 'both' }) }), 'it belongs on a key under "throw"'],
  [animated({ grab: { throw: [{ at: 0, strike: 'head' }] } }, { moves: { grab } }), 'once a throw has caught'],
  [animated({ jab: keys({ at: 'hit2' }) }), 'this key is skipped'],
  [{ look: { poses: { stnad: { lean: 9 } } } }, 'nothing uses the pose "stnad" [did you mean "stand"?]'],
  [{ look: { palettes: { day: { suite: '#123456' } } } }, 'the colour "suite" [did you mean "suit"?]'],
  [hat({ image: 's.png', box: [0, 0, 9, 9], fill: 'skin', opacity: 0.5 }), '"fill" and "opacity" have no effect'],
  [hat({ ...square, box: [0, 0, 9, 9] }), '"box" has no effect without "image"'],
  [hat({ path: square.path, shade: 2 }), 'on a line'],
  [hat({ ...square, ink: 0, stroke: 'skin' }), 'with ink: 0'],
  [hat({ ...square, inside: [{ ...square, stroke: 'skin' }] }), 'a detail has no outline'],
  [{ look: { stock: true, parts: { hand, near_hand: hand, far_hand: hand } } }, '"hand" is never drawn'],
  [{ look: { ribbons: { tail: { on: 'hips', widths: [4, 1], fill: ['skin', 'suit'] } } } }, 'only the first 1 of'],
  [{ look: { sheet, hide: 'sash', stock: true } }, '"stock" and "hide" have no effect beside "sheet"'],
  [{ look: { sheet, colors: { glow: '#123456' } } }, '"glow" has no effect beside "sheet"'],
  [{ look: { sheet }, ...secondForm({ parts: { hand } }) }, '"parts" has no effect beside "sheet"'],
  [animated({ jab: keys({ lean: 9, face: 'shout' }) }, { look: { sheet } }), 'choose a picture with "frame"'],
  [animated({ jab: { strike: 'head' } }, { look: { sheet } }), 'it belongs to a puppet'],
  [{ look: { sheet: { ...sheet, file: 's.txt' } } }, 'the game never loads s.txt'],
  [shot({ style: 'fire', paths }), '"style" has no effect beside the "paths"'],
  [shot({ paths }, { big: { like: 'ray', look: { style: 'fire' } } }), '"style" has no effect'],
  [shot({ paths: [{ path: 'M0 0 h1500 h1500' }] }), 'goes 3000 cm from the entity, and is cut at 2000'],
  [shot({ paths: [{ path: 'M0 0 A9 9 0 0 1' }] }), 'drawn only up to its fault'],
  [sounding({ yell: 'a.aiff' }), 'the game never loads a.aiff: files of this type are not served [convert it'],
  [sounding({ yell: '.cache/a.wav' }), '".cache" is not served'],
  [sounding({ wnid: 'a.wav' }, 'wind'), 'nothing plays the sound "wnid" [did you mean "wind"?]'],
])('warns of %j, and loads it', async (character, message) => {
  const found = await faults(filesOf(character));
  expect(found).toEqual([expect.stringContaining(message)]);
  expect(found[0]).toMatch(/^a\.yaml:([3-9]|\d\d+):\d+: warning/);
  await load(filesOf(character));
});

test.each([
  animated({ base: { strike: 'head', keys: [{ at: 'hit1' }] }, jab: { like: 'base' } }),
  animated({ base: { lift: 5 }, walk: { like: 'base', stride: 50, loop: 0 }, run: { like: 'run', lift: 9 } }),
  animated({ wave: { loop: 0 } }, { moves: { jab: { ...jab, script: [{ swing_arm: 'wave' }] } } }),
  animated({ throw: { throw: [{ at: 0, grip: 'far' }] } }, { moves: { grab: { ...grab, animation: 'hook' } } }),
  animated({ jab: keys({ pose: 'low' }) }, { look: { poses: { low: { lean: 9 }, tuck: { lean: 9 } } } }),
  animated({ jab: keys({ lean: 9 }) }, { look: { hide: 'sash' }, ...secondForm({ sheet }) }),
  { look: { sheet, palettes: { day: { ray: '#123456' }, night: { ray: '#654321' } } }, ...shot({ color: '#123456' }) },
  { look: { colors: { trim: '#123456' }, hide: ['headband', 'headband_end', 'sash'] } },
  shot({ style: 'fire' }, { big: { like: 'ray', look: { paths } } }),
  sounding({ yell: 'a.wav' }),
])('has no warning for %j', async (character) => {
  expect(await faults(filesOf(character))).toEqual([]);
});

test('what a character leaves unused of the one it extends is no fault, but its own files are checked', async () => {
  const base = {
    format: 1,
    name: 'Base',
    moves: { poke: jab },
    look: { hide: 'sash' },
    animations: { poke: keys({ lean: 9 }) },
  };
  const heir = { extend: 'base.yaml', remove: 'poke', include: 'more.yaml', look: { sheet } };
  const found = await faults(filesOf(heir, { 'base.yaml': base, 'more.yaml': animated({ jba: keys() }) }));
  expect(found).toEqual([expect.stringMatching(/^more\.yaml.*nothing plays the animation "jba"/)]);
});

test('the server hands out every type of file that gets no warning', () => {
  expect(
    Object.values(SERVED_ENDINGS)
      .flat()
      .filter((ending) => !contentType(`a.${ending}`)),
  ).toEqual([]);
});

import { expect, test } from 'vitest';
import { diskFiles } from '../../cli/disk.ts';
import { loadCharacter } from '../character/load.ts';
import { loadChangedRuleset } from '../ruleset.ts';
import { Report } from '../source/diagnostics.ts';
import { memoryFiles } from '../source/files.ts';
import { DATA, faults, faultsOf, jab, load } from '../../lab/testing/spar.ts';
import { pack } from '../compiled/pack.ts';
import { unpack } from '../compiled/unpack.ts';
import { pngOf, sheetFiles, tagged } from './testing/sheets.ts';

const call = { input: '5S', frames: jab.frames, shoot: { entity: 'pal' } };
const withPal = (pal, more = {}) => ({
  format: 1,
  name: 'Probe',
  moves: { call },
  entities: { pal: { moves: { poke: { ...jab, ...pal.poke } }, ...pal, poke: undefined } },
  ...more,
});
const lookOf = async (pal, more) => (await load({ 'a.yaml': withPal(pal, more) })).look;
const palOf = async (pal, more) => (await lookOf(pal, more)).partners[0].puppets[0];
const wave = { keys: [{ at: 'active', lean: 20 }] };
const coat = {
  palettes: { day: { coat: '#112233', glow: '#ffeedd' }, night: { coat: '#445566' } },
  parts: { chest: { shapes: [{ path: 'M0 0 H30 V30 Z', fill: 'coat' }] } },
};
const sheet = { file: 's.json', scale: 2 };
const withShot = (look, tags = ['idle', 'ball'], ownerLook = { sheet: undefined }) =>
  sheetFiles(tagged(tags), {
    look: ownerLook,
    moves: { call },
    entities: { pal: { look, hitbox: { x: [-9, 9], y: [-9, 9] }, speed: 5 } },
  });

test("a partner with no look is the stock puppet at its size, in its owner's colours", async () => {
  const pal = await palOf({ body: { height: 90 } }, { look: coat });
  expect(pal.size).toBe(0.5);
  expect(pal.palettes.map((palette) => [palette.get('suit'), palette.get('glow')])).toEqual([
    ['#112233', '#ffeedd'],
    ['#445566', '#ffeedd'],
  ]);
});

test('each puppet has animations only for its own moves, and a partner keeps only those that it plays', async () => {
  const { puppets, partners } = await lookOf({ poke: { input: '2L' } });
  expect([puppets[0], partners[0].puppets[0]].map(({ moves }) => [moves[0], moves.at(-1)])).toEqual([
    ['fireball', ''],
    ['', 'jab'],
  ]);
  const { animations } = partners[0].puppets[0];
  expect(['jab', 'walk', 'sweep'].map((name) => animations.has(name))).toEqual([true, true, false]);
});

test("a copy shares its owner's parts and animations, and can wear one palette, recoloured and tinted", async () => {
  const look = { puppet: 'owner', palette: 'night', colors: { glow: '#000000' }, tint: '#ffffff' };
  const more = { look: coat, animations: { wave } };
  const { puppets, partners } = await lookOf({ look, poke: { animation: 'wave' } }, more);
  const [copy] = partners[0].puppets;
  expect(copy.parts).toBe(puppets[0].parts);
  expect(copy.palettes.map((palette) => [palette.get('coat'), palette.get('glow')])).toEqual([['#c3c9ce', '#adadad']]);
  expect(copy.animations.has('wave')).toBe(true);
  expect(await faultsOf(withPal({ look, poke: { animation: 'wave' } }, more))).toEqual([]);
});

test("a copy's own parts are added to its owner's", async () => {
  const hat = { on: 'head', shapes: [{ ellipse: [0, 0, 5, 5], fill: 'coat' }] };
  const copy = await palOf({ look: { puppet: 'owner', parts: { hat } } }, { look: coat });
  expect(copy.parts.map(({ names }) => names[0])).toEqual(['chest', 'hat']);
});

test.each([
  [{ poke: { animation: 'wave' } }, { animations: { wave } }, 'error: the partner "pal" has no animation "wave" [put it'],
  [{ script: [{ play_animation: 'wav' }], animations: { wave } }, {}, 'no animation "wav" [did you mean "wave"?]'],
  [{ animations: { wave } }, { moves: { call: { ...call, animation: 'wave' } } }, 'there is no animation "wave"'],
  [{ look: { palette: 'tid' } }, {}, 'no palette "tid" [did you mean "tide"?]'],
  [{ look: { colors: { suite: '#ffffff' } } }, {}, 'no colour "suite" [did you mean "suit"?]'],
  [{ animations: { wave } }, {}, 'warning: nothing plays the animation "wave"'],
  [{ animations: { block: wave } }, {}, 'warning: nothing plays the animation "block"'],
  [{}, { animations: { poke: wave } }, 'warning: nothing plays the animation "poke"'],
  [{ look: { spin: 3 } }, {}, 'warning: "spin" has no effect on a partner'],
  [{ look: { style: 'drone', tint: '#ffffff' } }, {}, 'warning: "tint" has no effect beside "style"'],
  [{ look: { style: 'drone' }, poke: { animation: 'jab' } }, {}, 'warning: "pal" is not drawn with animations'],
])('a partner with %j beside %j is reported', async (pal, more, message) => {
  const found = await faultsOf(withPal(pal, more));
  expect(found).toEqual([expect.stringContaining(message)]);
  expect(found[0]).toMatch(/^a\.yaml:([3-9]|\d\d+):/);
});

test('a partner with a whole look of its own gets no warning', async () => {
  const animations = { poke: { ...wave, strike: 'far_hand' }, idle: { ticks: 30 }, wave: { keys: [{ at: 0, pose: 'bow' }] } };
  const look = { ...coat, poses: { bow: { lean: 60 } } };
  expect(await faultsOf(withPal({ look, animations, script: [{ play_animation: 'wave' }] }))).toEqual([]);
});

test('a partner and a projectile are drawn from sheets, and come back whole from a pack', async () => {
  const shot = { look: { sheet, tag: 'Ball' }, hitbox: { x: [-9, 9], y: [-9, 9] } };
  const written = withPal({ look: { sheet }, poke: { shoot: { entity: 'shot' } } });
  written.entities.shot = shot;
  const files = { ...sheetFiles(tagged(['idle', 'poke', 'ball'])), 'a.yaml': written };
  const { look } = await load(files);
  expect(look.partners[0].puppets[0].moves.at(-1)).toBe('poke');
  expect(look.sprites[1]).toMatchObject({ frames: [{ name: 'f2' }], ends: [6] });
  expect(unpack(pack(look))).toEqual(look);
  expect(await faults(files)).toEqual([]);
});

test("a projectile plays a tag of its owner's sheet, or the whole of a sheet of its own", async () => {
  const framesOf = async (files) => (await load(files)).look.sprites[0].frames.map(({ name }) => name);
  const shared = withShot({ tag: 'ball' }, undefined, {});
  expect(await framesOf(shared)).toEqual(['f1']);
  expect(await faults(shared)).toEqual([]);
  expect(await framesOf(withShot({ sheet }))).toEqual(['f0', 'f1']);
});

test.each([
  [{ sheet, tag: 'bal' }, 'error: the sheet has no tag "bal" [did you mean "ball"?]'],
  [{ tag: 'ball' }, 'error: there is no sheet to take the tag "ball" from'],
  [{ sheet, style: 'orb' }, 'warning: "style" has no effect beside'],
  [{ loop: false }, 'warning: "loop" has no effect without frames'],
  [{ puppet: 'owner' }, 'warning: "puppet" has no effect on an entity that is not a partner'],
])('a projectile with %j is reported', async (look, message) => {
  expect(await faults(withShot(look))).toEqual([expect.stringContaining(message)]);
});

test("the image of a sheet that a system names is one of the system's files", async () => {
  const { name: _name, ...system } = withPal({ look: { sheet } });
  const files = memoryFiles({
    'mod/rules.yaml': JSON.stringify({ format: 1, system: ['system/assist.yaml'] }),
    'mod/system/assist.yaml': JSON.stringify(system),
    'mod/system/s.json': JSON.stringify(tagged(['idle', 'poke'])),
    'mod/system/s.png': pngOf(100, 40),
    'a.yaml': 'format: 1\nname: Probe',
  });
  const loading = { files: { read: async (path) => (await files.read(path)) ?? diskFiles.read(path) }, report: new Report() };
  const loaded = await loadCharacter(loading, await loadChangedRuleset(loading, DATA, 'mod/rules.yaml'), 'a.yaml');
  expect(loading.report.diagnostics).toEqual([]);
  expect(loaded.look.partners[0].puppets[0].isSheet).toBe(true);
  expect(loaded.systemFiles).toEqual(expect.arrayContaining(['mod/system/s.json', 'mod/system/s.png']));
});

import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { measureFrames } from '../../lab/frame-data.ts';
import { SeededRandom } from '../../lab/seeded-random.ts';
import { build, buildWithWarnings, jab, ruleset, spar } from '../../lab/testing/spar.ts';
import { readAir } from '../files/air.ts';
import { scaleOf } from '../files/scale.ts';
import { readSections } from '../files/sections.ts';
import { SkippedList } from '../files/skipped.ts';
import { tinFiles } from '../testing/character.ts';
import { tryOut } from '../testing/tryout.ts';
import { convertMoves } from './convert.ts';

const TIN = tinFiles();
const VISUAL = ['play_sound', 'play_particle'];

/** Converts Tin, with some of its text changed. `data` is the character without its art, which play does not need. */
function convert({ edit = (text) => text, sixButtons = false, rejected = new Map(), width = 320 } = {}) {
  const [air, commands, constants] = ['air', 'cmd', 'cns'].map((end) =>
    readSections(`tin.${end}`, edit(TIN[`tin.${end}`], end)),
  );
  const skipped = new SkippedList();
  const character = {
    name: 'Tin',
    commands,
    constants,
    states: [constants],
    actions: readAir(air, skipped),
    scale: scaleOf(width, constants),
    hasSound: () => true,
  };
  const converted = convertMoves(character, { sixButtons, rejected }, skipped);
  const parts = [converted.stats, ...Object.values(converted.files)].map((text) => parse(text));
  const written = { ...Object.assign({}, ...parts), moves: Object.assign({}, ...parts.map(({ moves }) => moves)) };
  const isArt = (item) => VISUAL.some((name) => item?.[name] !== undefined);
  const data = JSON.parse(JSON.stringify(written), (key, value) =>
    key === 'look' ? undefined : Array.isArray(value) ? value.filter((item) => !isArt(item)) : value,
  );
  const listed = skipped.items.map(({ file, line, what }) => `${file}:${line}: ${what}`);
  return {
    ...converted,
    written,
    data,
    listed,
    inputs: Object.fromEntries(converted.moves.map(({ id, input }) => [id, input])),
  };
}

const swap = (from, to) => ({ edit: (text) => text.replace(from, to) });
const lineOf = (file, text) => TIN[file].split('\n').findIndex((line) => line.includes(text)) + 1;
const tin = convert();
const { character, warnings } = await buildWithWarnings(tin.data);
const play = (inputs, other = {}, start = {}) =>
  spar({ ...tin.data, inputs, x: -30, start }, { x: 30, ...other }, { ticks: 200 });

test('each move has a readable id and its own input, and nothing gets a warning', () => {
  expect(tin.inputs).toEqual({
    ...{ stand_jab: '5L', double_punch: '5M', elbow: '5H', kick: 'S+E', sweep: '2E', jump_kick: 'j.S', toss: '6H' },
    ...{ cog_x: '236L', cog_y: '236M', spring: '623M', spring_stamp: 'j.S', clockwork_mouse: '[4]6S' },
    ...{ brace: 'H+S+E', brace_catch: '', overwind: '236236L', overwind_hit: '' },
  });
  expect(Object.keys(tin.files)).toEqual(['normals.yaml', 'specials.yaml', 'supers.yaml', 'projectiles.yaml']);
  expect(warnings).toEqual([]);
});

test('every move comes out from its input and hits', async () => {
  const opponent = await build({ moves: { jab } });
  const moves = character.moves.filter(({ id }) => tin.inputs[id]);
  expect(moves.filter((move) => !tryOut(ruleset.rules, character, opponent, move).hits).map(({ id }) => id)).toEqual(
    [],
  );
});

test('moves measure as their actions, with the damage and stun of their HitDefs', () => {
  const measured = Object.fromEntries(measureFrames(ruleset, character).moves.map((move) => [move.id, move]));
  const row = (id) => ['startup', 'active', 'recovery', 'damage'].map((key) => measured[id][key]);
  expect(['stand_jab', 'double_punch', 'elbow', 'sweep', 'toss'].map(row)).toEqual([
    [4, 2, 7, 20],
    [6, 7, 10, 60],
    [3, 3, 9, 50],
    [7, 3, 15, 55],
    [3, 2, 14, 110],
  ]);
  expect([measured.stand_jab.onHit, measured.sweep.knockdown]).toEqual([6, true]);
});

test('size, speeds and boxes are in centimetres, at any localcoord', () => {
  expect(tin.written).toMatchObject({
    ...{ health: 900, quotes: ['Wind me up again.'], body: { width: 56, height: 175, crouch_height: 105 } },
    movement: { walk: 3.5, walk_back: 2.8, run: 7, jump_speed: 17.5, gravity: 0.91 },
  });
  expect(tin.written.moves.stand_jab).toMatchObject({
    hitbox: { x: [21, 105], y: [119, 147] },
    body: [
      { x: [-28, 28], y: [0, 175] },
      { x: [28, 91], y: [119, 147], frames: [4, 5] },
    ],
  });
  expect([tin.written.moves.sweep.height, tin.written.moves.jump_kick.height]).toEqual(['low', 'overhead']);
  const { body, movement } = convert({ width: 640 }).written;
  expect([body.width, movement.walk]).toEqual([28, 1.75]);
});

test('a cancel flag in a variable becomes a cancel, which needs contact', async () => {
  expect(tin.written.moves.stand_jab.cancels).toContainEqual({
    into: ['double_punch'],
    after: ['hit', 'block', 'whiff'],
    frames: [8, 12],
  });
  expect((await play('5L 5 2 3 6L')).moves()).toEqual(['stand_jab', 'cog_x']);
  expect((await play('5L 5 2 3 6L', { x: 300 })).moves()).toEqual(['stand_jab']);
});

test('a long list of moves that several cancels name becomes a group', () => {
  const { moves } = convert(swap(/(command = "mouse"\n)trigger1 = var\(1\)/, '$1trigger1 = ctrl')).written;
  const grouped = Object.keys(moves).filter((id) => moves[id].group === 'special_cancels');
  expect([grouped, moves.elbow.cancels[0].into]).toEqual([
    ['cog_x', 'cog_y', 'spring'],
    ['overwind', 'special_cancels'],
  ]);
});

test('a ChangeState into the jump becomes a jump cancel', () => {
  const added = `[Command]\nname = "holdup"\ncommand = /$U\n[Statedef -1]\n[State -1]\ntype = ChangeState\nvalue = 40
    trigger1 = command = "holdup" && stateno = 220 && movehit`;
  expect(convert(swap('[Statedef -1]', added)).written.moves.elbow.cancels).toContainEqual({
    into: ['jump'],
    after: 'hit',
    frames: [4, 14],
  });
});

test('the throw carries its victim overhead and behind, and reaches a wide opponent', async () => {
  const { trace, of, moves } = await play('6*20 6H', { body: { width: 110 }, x: 60 });
  const held = trace
    .filter(({ p2 }) => p2.state === 'Thrown')
    .map(({ p1, p2 }) => [Math.round(p2.x - p1.x), Math.round(p2.y)]);
  expect([moves(), of('slam').map(({ damage }) => damage)]).toEqual([['toss'], [110]]);
  expect(held).toEqual(
    expect.arrayContaining([
      [56, 0],
      [0, 115],
    ]),
  );
  expect(trace.at(-1).p2.x).toBeLessThan(trace.at(-1).p1.x - 150);
  expect(tin.animations.get('toss').victimFrames.frames.map(({ group }) => group)).toEqual([5000, 5031]);
  expect((await play('6H', { x: 100 })).moves()).toEqual(['elbow']);
});

test("a variable gives each strength its projectile's speed, and they share one limit", async () => {
  const { cog_x_shot, cog_y_shot, clockwork_mouse_shot } = tin.written.entities;
  expect([cog_x_shot.speed, cog_y_shot.speed, tin.written.moves.cog_x.fire_on]).toEqual([7, 14, 'either']);
  expect(clockwork_mouse_shot).toMatchObject({ speed: 5.25, hits: 3, hit_interval: 6, damage: 12 });
  expect((await play('2 3 6L 5*40 2 3 6M', { x: 560 })).moves()).toEqual(['cog_x', 'double_punch']);
});

test('a rising move reaches the height that its speeds give, and lands', async () => {
  const { trace } = await play('6 2 3M', { x: 400 });
  // It moves once before gravity starts: 8 + 7.48 + ... pixels, at 1.75 cm each.
  expect(Math.abs(Math.max(...trace.map(({ p1 }) => p1.y)) - 115)).toBeLessThan(4);
  expect([trace.at(-1).p1.y, tin.written.moves.spring.invincible[0]]).toEqual([0, { frames: [1, 6] }]);
});

test('a super costs its power, and goes on to its second state only if it hits', async () => {
  const input = '2 3 6 2 3 6L';
  const landed = await play(input, {}, { meter: 500 });
  expect([landed.moves(), landed.damages()]).toEqual([
    ['overwind', 'overwind_hit'],
    [100, 150],
  ]);
  expect((await play(input, { x: 400 }, { meter: 500 })).moves()).toEqual(['overwind']);
  expect((await play(input, {}, { meter: 499 })).moves()).toEqual(['cog_x']);
});

test('a motion that holds a shorter one still wins, as it does by coming first in the .cmd', async () => {
  const { data } = convert(swap('~D, DF, F, D, DF, F, x', '~D, DF, F, D, DF, y'));
  expect((await spar({ ...data, inputs: '2 3 6 2 3M', start: { meter: 500 } })).moves()[0]).toBe('overwind');
});

test("the author's text stays text", () => {
  const quote = '...Well: # no';
  expect(convert(swap('Wind me up again.', quote)).written.quotes).toEqual([quote]);
});

test.each([
  ['anim = 200', 'anim = ifelse(P2BodyDist X < 20, 220, 200)'],
  ['value = 200\ntriggerall', 'value = 200 + 20 * (P2BodyDist X < 20)\ntriggerall'],
])('a move that is different up close becomes a second move on the same input: %s', (from, to) => {
  const { moves } = convert(swap(from, to)).written;
  expect([moves.stand_jab.frames.startup, moves.stand_jab.condition]).toEqual([4, undefined]);
  expect(moves.stand_jab_close).toMatchObject({ input: '5L', condition: 'target.gap < 35', frames: { startup: 3 } });
});

test('sounds and effects are asked for under the names that the scripts play', () => {
  expect(tin.written.moves.stand_jab.script).toEqual([{ wait: 1 }, { play_sound: 'sound_0_0' }]);
  expect(tin.written.moves.kick).toMatchObject({
    on_hit: [{ play_sound: 'sound_0_1' }],
    script: [{ wait: 7 }, { play_particle: { particle: 'effect_1011', x: 70, y: 84 } }],
  });
  expect([[...tin.sounds.keys()], tin.animations.has('effect_1011')]).toEqual([['sound_0_0', 'sound_0_1'], true]);
});

describe('buttons', () => {
  test('with six, c is Z and the Phase moves go', async () => {
    const { inputs, data } = convert({ sixButtons: true });
    expect([inputs.kick, inputs.brace, data.remove]).toEqual(['5Z', 'E+Z', ['parry', 'break', 'burst']]);
    expect((await spar({ ...data, inputs: '5Z' })).moves()).toEqual(['kick']);
  });

  test('by default Z still parries, and a comment gives the map', async () => {
    expect((await play('5Z')).moves()).toEqual(['parry']);
    expect(tin.stats).toContain('x = L, y = M, z = H, a = S, b = E, c = S+E, b+c = H+S+E');
  });

  test('c takes H if the character has no use for z', () => {
    expect(convert({ edit: (text) => text.replaceAll('command = "z"', 'command = "ai"') }).inputs.kick).toBe('5H');
  });
});

test('what is left out is listed with its line, and marked where it belonged', () => {
  const angle = lineOf('tin.cns', 'AngleDraw') - 1;
  expect(tin.listed).toEqual(
    expect.arrayContaining([
      `tin.cns:${angle}: AngleDraw: the import has no counterpart`,
      `tin.cns:${lineOf('tin.cns', 'Statedef 4000')}: state 4000: no imported move goes there`,
      `tin.cns:${lineOf('tin.cns', 'liedown')}: liedown.time: the game decides this for itself`,
      expect.stringMatching(`tin.cmd:${lineOf('tin.cmd', 'AI jab')}: ChangeState: it is for the character's AI`),
    ]),
  );
  expect(tin.files['normals.yaml']).toMatch(new RegExp(`elbow:\n.*\n +# Not imported.*AngleDraw, line ${angle}\\.`));
});

test('an AI that is always on is switched off', () => {
  const always = (text) =>
    text
      .replace('trigger1 = command = "ai"', 'trigger1 = 1')
      .replace(/(value = \d+\n)(?=trigger.*command)/g, '$1triggerall = !var(59)\n');
  const { inputs, listed } = convert({ edit: (text, end) => (end === 'cmd' ? always(text) : text) });
  expect(inputs).toEqual(tin.inputs);
  expect(listed.join()).toContain("it hands the controls to the character's AI");
});

test('a move that the loader refuses is left out, with whatever names it', async () => {
  const { data, listed } = convert({ rejected: new Map([['double_punch', 'a fault']]) });
  expect([data.moves.double_punch, (await buildWithWarnings(data)).warnings]).toEqual([undefined, []]);
  expect(listed.join()).toContain('the move double_punch: a fault');
});

test('states that never end, or go round in a circle, still give moves that load @long', async () => {
  const edit = (text, end) =>
    end === 'cns' ? text.replace(/AnimTime = 0\nvalue = 0/g, 'Time > 4\nvalue = 200') : text;
  expect((await build(convert({ edit }).data)).moves.map(({ id }) => id)).toContain('stand_jab');
});

test('any numbers in its text give a character that loads @long', async () => {
  const random = new SeededRandom(19);
  const numbers = ['0', '-1', '1', '3', '-40', '99999999', '-99999999', '0.001', '200', '1 / 0'];
  for (let round = 0; round < 150; round++) {
    const edit = (text) => text.replace(/-?\d+/g, (number) => (random.percent(4) ? random.pick(numbers) : number));
    await expect(buildWithWarnings(convert({ edit }).data)).resolves.toBeDefined();
  }
}, 300_000);

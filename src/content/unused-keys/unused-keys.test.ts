import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { measureFrames } from '../../lab/frame-data.ts';
import { buildWithWarnings, faults, frames, ruleset } from '../../lab/testing/spar.ts';

const BOX = { x: [0, 100], y: [50, 150] };
const pose = { input: '5M', ...frames(5) };
const strike = { ...pose, hitbox: BOX };
const ball = { hitbox: BOX, speed: 5 };
const moves = (it, more) => ({ moves: { it, other: { ...pose, input: '5H' } }, ...more });
const firing = (entity, more) => moves({ ...pose, shoot: { entity: 'ball' }, ...more }, { entities: { ball: entity } });

/** The places where keys can stand. */
const SETTINGS = {
  'a strike': (keys) => moves({ ...strike, ...keys }),
  'a move with no hitbox': (keys) => moves({ ...pose, ...keys }),
  'a move that shoots': (keys) => firing(ball, keys),
  'a free move': (keys) => moves({ input: '5E', activation: 'free', ...keys }),
  'an entity': (keys) => firing({ ...ball, ...keys }),
  'an effect': (keys) => ({ effects: [keys, { add_status: 'wet' }], statuses: { wet: {} } }),
  'a script': (action) => moves({ ...pose, script: [action] }),
  'a character': (keys) => keys,
};

// Each row: keys with an idle one among them, its warning, and keys to lay over them that give it an effect.
const ROWS = {
  'a strike': [
    ['height: unblockable, chip: 5', /"chip".*cannot be blocked/, 'height: mid'],
    ['type: throw, breaks_armor: true', /"breaks_armor".*a throw beats/, 'type: strike'],
    ['knockdown: true, hitstun: 9', /"hitstun".*"rise_by"/, 'knockdown: false'],
    ['launch: { y: 9 }, pushback: { hit: 9 }', /"pushback.hit".*flies/, 'pushback: { block: 9 }'],
    ['knockdown: { rise_from: 30, rise_by: 20 }', /"knockdown.rise_from"/, 'knockdown: { rise_from: 9, rise_by: 20 }'],
    [
      'overrides: { counter+punish: { damage: 9 } }',
      /never hold together/,
      'overrides: { counter+airborne: { damage: 9 } }',
    ],
    ['overrides: { downed: { damage: 9 } }', /add hits_downed/, 'hits_downed: true'],
    ['overrides: { block: { damage: 9 } }', /"damage".*is for a block/, 'overrides: { block: { chip: 9 } }'],
    ['like: other, frames: null, ticks: 40', /"ticks".*"frames" gives the length/, 'ticks: null'],
    ['cancelable: true', /no anticipation window/, 'frames: { startup: 5, active: 1, recovery: 5, anticipation: 2 }'],
    ['chain: true', /no reset window/, 'frames: { startup: 5, active: 1, recovery: 5, reset: 2 }'],
    ['armor_hits: 2', /has no armor/, 'armor: [commit]'],
    ['armor: [reset]', /"reset" in "armor"/, 'armor: [active]'],
    ['landing: 9', /never leaves the floor/, 'leap: { y: 9 }'],
    ['cost: 2', /meter: \{ cost/, 'uses: 4'],
    ['repeat: true', /no cancel leads/, 'cancels: [{ into: it }]'],
    ['cpu: { range: [200, 100] }', /"cpu.range"/, 'cpu: { range: [100, 200] }'],
    ['cancels: [{ into: it }]', /uses each move once/, 'repeat: 2'],
    [
      'cancels: [{ into: other, frames: [1, 5] }]',
      /closed when the move first hits/,
      'cancels: [{ into: other, frames: [1, 6] }]',
    ],
    ['cancels: [{ into: jump, input: 5H }]', /their own inputs/, 'cancels: [{ into: other, input: 5L }]'],
    ['cancels: [{ into: other }], activation: full', /never cut short/, 'activation: quick'],
    ['effects: [{ trigger: absorbed, damage: 1 }]', /has no "armor"/, 'armor: [commit]'],
  ],
  'a move with no hitbox': [
    ['damage: 9', /"damage".*add a "hitbox"/, 'hitbox: { x: [0, 90], y: [0, 90] }'],
    ['chip: 9, script: [deal_damage: 9]', /in the script's deal_damage/, 'chip: null'],
    ['cancels: [{ into: other }]', /touches nobody/, 'cancels: [{ into: other, after: whiff }]'],
  ],
  'a move that shoots': [
    ['knockdown: true', /put it on the entity "ball"/, 'knockdown: false'],
    ['advantage: { block: 1 }', /up close is blockstun: 2\]/, 'advantage: null'],
    ['effects: [{ trigger: whiff, damage: 1 }]', /no hitbox to miss with/, 'effects: [{ trigger: hit, damage: 1 }]'],
  ],
  'a free move': [['invincible: [active]', /a free move has no frames/, 'invincible: []']],
  'an entity': [
    ['pierce: true', /"pierce".*hits once/, 'hits: 2'],
    ['hitbox: [], damage: 9', /"ball" has no hitbox/, 'hitbox: { x: [0, 9], y: [0, 9] }'],
    ['hurtbox: { x: [0, 9], y: [0, 9] }', /only a summon/, 'health: 9'],
    ['bounciness: 500', /never ricochets/, 'bounces: 1'],
    ['on_stick: [debug: here]', /never sticks/, 'remain_time: 9'],
    ['aim: true, speed: 0', /no speed to aim/, 'speed: 4'],
    ['script: [play_animation: jab]', /is an entity here/, 'script: [despawn: {}]'],
  ],
  'an effect': [
    ['damage: 9, save: hull, attack: tech', /"save" takes its place/, 'save: null'],
    ['damage: 9, duration: 60', /nothing that lasts/, 'add_status: wet'],
    ['add_other: { type: hp, val: 9 }, range: 200', /is for the enemy/, 'damage: 9'],
    ['add_status: { id: wet, target: self, aoe: true }', /"aoe".*fighter itself/, 'add_status: { id: wet, aoe: true }'],
    ['add_status: { id: wet, stacks: 2 }', /does not stack/, 'add_status: { id: wet, stacks: 1 }'],
  ],
  'a script': [
    [
      'deal_damage: { amount: 9, crit_damage: 2 }',
      /no "crit"/,
      'deal_damage: { amount: 9, crit_damage: 2, crit: true }',
    ],
    [
      'deal_damage: { amount: 9, typing: true, knockback: 2 }',
      /moves nobody/,
      'deal_damage: { amount: 9, knockback: 2 }',
    ],
    ['project_hitbox: { shape: line }', /no "actions"/, 'project_hitbox: { shape: line, actions: [deal_damage: 1] }'],
    [
      'add_velocity: { direction: [1, 9], on_land: [debug: down] }',
      /takes no time/,
      'add_velocity: { direction: [1, 9] }',
    ],
    ['move: {}', /no "x" or "y"/, 'move: { x: 0 }'],
    ['despawn: {}', /is the fighter here/, 'despawn: { who: target }'],
  ],
  'a character': [
    ['states: { nap: {} }', /the state "nap"/, 'effects: [script: [transition: nap]]'],
    ['entities: { rock: {} }', /the entity "rock"/, 'effects: [script: [spawn_entity: rock]]'],
    ['scripts: { hum: [debug: hm] }', /the script "hum"/, 'effects: [script: [attach_action: hum]]'],
    ['statuses: { wet: {} }', /the status "wet"/, 'effects: [script: [add_effect: wet]]'],
    ['groups: { kicks: {} }', /the group "kicks"/, 'moves: { it: { input: 5L, group: kicks, activation: free } }'],
    ['forms: { calm: {}, wild: {} }', /the form "wild"/, 'effects: [script: [change_form: wild]]'],
    ['movement: { run: 7, dash: { distance: 90 } }', /"run" takes the place/, 'movement: { dash: { distance: 90 } }'],
    ['movement: { air_dash: { ticks: 9 } }', /no air dashes/, 'movement: { air_dash: { ticks: 9 }, air_dashes: 1 }'],
  ],
};

const keysOf = (...texts) => {
  const keys = Object.assign({}, ...texts.map((text) => parse(`{ ${text} }`)));
  return Object.fromEntries(Object.entries(keys).map(([key, value]) => [key, value ?? undefined]));
};
const warningsOf = async (character) => (await buildWithWarnings(character)).warnings;

describe.each(Object.entries(ROWS))('in %s', (setting, rows) => {
  test.each(rows)('%s', async (idle, warning, mend) => {
    const warnings = await warningsOf(SETTINGS[setting](keysOf(idle)));
    expect(warnings).toEqual([expect.stringMatching(warning)]);
    expect(warnings[0]).toContain('has no effect');
    expect(await warningsOf(SETTINGS[setting](keysOf(idle, mend)))).toEqual([]);
  });
});

test.each([1, 3])('the stuns advised for a shot of %i hits give the advantage written on its move', async (hits) => {
  const [shot, move] = [
    { ...ball, hits },
    { ...frames(5, 3, 60), shoot: { entity: 'ball', x: 20, frame: 6 } },
  ];
  const [warning] = await warningsOf(firing(shot, { ...move, advantage: { hit: 5, block: -2 } }));
  const [hitstun, blockstun] = warning.match(/(?<=stun: )\d+/g).map(Number);
  const { character } = await buildWithWarnings(firing({ ...shot, hitstun, blockstun }, move));
  expect(measureFrames(ruleset, character).moves[0]).toMatchObject({ onHit: 5, onBlock: -2 });
});

test("a group's key is idle only if it does nothing for any of its moves, and is told of once", async () => {
  const grouped = (it) => ({
    groups: { all: { chip: 4 } },
    moves: { it: { ...it, group: 'all' }, other: { ...pose, input: '5H', group: 'all' } },
  });
  expect([(await warningsOf(grouped(strike))).length, (await warningsOf(grouped(pose))).length]).toEqual([0, 1]);
});

test('a key of an extended character that a patch makes idle has no warning', async () => {
  const base = { format: 1, name: 'Base', moves: { it: { ...strike, chip: 4 } } };
  const patch = { format: 1, name: 'Patch', extend: 'base.yaml', moves: { it: { height: 'unblockable' } } };
  expect(await faults({ 'a.yaml': patch, 'base.yaml': base })).toEqual([]);
});

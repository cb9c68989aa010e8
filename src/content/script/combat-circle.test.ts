import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { playScenario } from '../../lab/scenario.ts';
import { faultsOf, frames, jab, ownMoves, perform, pose, spar } from '../../lab/testing/spar.ts';

const scriptOf = (text) => parse(`[${text}]`);
const faultsIn = (text) => faultsOf({ moves: { it: { input: '5L', ...frames(3), script: scriptOf(text) } } });
const play = (text, more) => perform(scriptOf(text), more, {}, { ticks: 40 });

test.each([
  ['combatcircle:wait: { max_time: 3, waiting: [combatcircle:deal_damage: { amount: 2 }] }', 6],
  ['combatcircle:deal_damage: { amount: 10, damage_source: { typing: MAGICAL, crit: true, posture_damage: -1 } }', 15],
  ['combatcircle:deal_damage: { amount: 10, damage_source: { typing: TRUE, crit: true, crit_damage: 3 } }', 30],
  ['combatcircle:store_number: { into: n, value: 7 }, combatcircle:deal_damage: { amount: n }', 7],
  ...[
    ['[1, 0, 0]', 4],
    ['[-1, 0]', 0],
  ].map(([vector, damage]) => [
    `combatcircle:project_hitbox: { selector: { shape: LINE }, position: [0, 100, 0], vector: ${vector}, range: 200, width: 30,
      actions: [combatcircle:deal_damage: { amount: 4 }] }`,
    damage,
  ]),
])('%s deals %i', async (text, damage) => {
  expect([await faultsIn(text), 1000 - (await play(text)).p2.health]).toEqual([[], damage]);
});

test.each([
  'add_velocity: { direction: VECTOR }',
  'teleport: { position: VECTOR }',
  'move_to: { position: VECTOR }',
  'store_vector: { into: way, value: VECTOR }, add_velocity: { direction: way }',
])('a list is a vector in %s', async (text) => {
  const places = async (vector) => (await play(text.replace('VECTOR', vector))).trace.map(({ p1 }) => [p1.x, p1.y]);
  const expected = await places('{ x: -9, y: 12 }');
  expect(expected.at(5)).not.toEqual([-40, 0]);
  expect([await places('[-9, 12]'), await places('[-9, 3 * 4, 0]')]).toEqual([expected, expected]);
});

test.each([
  ['combatcircle:wiat: 3', /error: .*"combatcircle:wiat".*"combatcircle:wait"/],
  ['combatcircle:wait: { max_tiem: 3 }', /error: .*"max_time"/],
  [
    'combatcircle:deal_damage: { amount: 1, damage_source: { equip: axe } }',
    /warning: "damage_source.equip" has no effect/,
  ],
  ['deal_damage: { amount: 1, crit: true, damage_source: { crit: false } }', /warning: "crit" has no effect/],
  ['add_velocity: { direction: [1, 2, 3] }', /warning: .*third number/],
  ['add_velocity: { direction: [1] }', /error: .*"direction"/],
])('%s', async (text, message) => expect(await faultsIn(text)).toEqual([expect.stringMatching(message)]));

const parts = {
  statuses: { rot: { damage: { val: 3, every: 4 } } },
  scripts: { sting: [{ deal_damage: { amount: 5, who: 'self' } }] },
  entities: {
    post: { shooter: { projectile: 'dart', attack_speed: 9, y: 90 } },
    dart: { hitbox: jab.hitbox, speed: 9 },
  },
};

test.each([
  ['add_status', 'add_effect', 'NAME: rot'],
  ['remove_status', 'remove_effect', 'add_status: rot, NAME: rot'],
  ['change_stat', 'add_attribute', 'NAME: { attribute: damage, amount: 1000 }, wait: 2, deal_damage: 10'],
  ['play_animation', 'swing_arm', 'NAME: jab'],
  ['set_firing', 'set_aggressive', 'spawn_entity: post, wait: 2, NAME: false'],
  ['attach_script', 'attach_action', 'NAME: sting'],
])('%s and %s are one action', async (plain, old, text) => {
  const eventsOf = async (script) => {
    const seen = [];
    const { scenario } = await play(script, parts);
    playScenario(scenario, ({ events }) => seen.push(...[...events].map(({ type, damage }) => [type, damage])));
    return seen;
  };
  const expected = await eventsOf(text.replace('NAME', plain));
  expect(expected).not.toEqual(await eventsOf(text.replace(/NAME: (\w+|\{.*\})/, 'wait: 0')));
  for (const name of [old, `combatcircle:${old}`]) expect(await eventsOf(text.replace('NAME', name))).toEqual(expected);
});

test.each(['guard_damage', 'posture_damage'])('%s drains the guard, from a move and from a script', async (key) => {
  const blocked = await spar({ moves: { jab: { ...jab, [key]: 111 } }, inputs: '5L' }, { inputs: '1*9' }, { ticks: 9 });
  const scripted = await play(`deal_damage: { amount: 0, ${key}: 222 }`);
  expect([blocked.p2.guard, scripted.p2.guard]).toEqual([889, 778]);
});

test.each(['marker', 'special'])('add_%s gives what self.%s tests', async (name) => {
  const effects = [{ [`add_${name}`]: { attribute: 'keen', target: 'self' } }];
  expect((await play(`debug: { value: self.${name}.keen }`, { effects })).debug()).toEqual([1]);
});

test.each(['hidden', 'hide_active'])('%s hides a move', async (key) => {
  const { scenario } = await spar({ moves: { it: pose('5L', { [key]: true }), shown: pose('5M') } }, {}, { ticks: 1 });
  expect(ownMoves(scenario.setup.characters[0]).map(({ hidden }) => hidden)).toEqual([true, false]);
});

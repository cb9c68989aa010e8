import { expect, test } from 'vitest';
import { ACTIONS } from '../../script/schema.ts';
import { opened } from '../testing/edited.ts';
import { cursorContextAt, pathAround } from './cursor.ts';
import { expressionNames, keyNamesAt, namesAt } from './names.ts';
import { SchemaHelp } from './schema-help.ts';

test.each([
  ['^', 'key', ''],
  ['moves:\n  jab:\n    input: 5L\n\n    # a: b\n    ^', 'key', 'moves.jab'],
  ['moves:\r\n  jab:\r\n    input: 5L\r\n  ^', 'key', 'moves'],
  ['moves:\n  "a b":\n    weight: ^', 'value', 'moves.a b.weight'],
  ['a:\n  b: { c: [1, 2], ^ }', 'key', 'a.b'],
  ['a: &n { b: "x, y: {", c: [{ d: 1 }, { e: [p, ^', 'value', 'a.c.1.e.1'],
  ['a: {\n  b: 1,\n  c: ^', 'value', 'a.c'],
  ['a:\n  b: { c: 1\n  d: ^', 'value', 'a.d'],
  ['a:\n  - b: 1\n    c: 2\n  - ^', 'item', 'a.1'],
  ['a:\n- b: 1\n- c:\n    ^', 'key', 'a.1.c'],
  ['a:\n  - combatcircle:^wait: 3', 'item', 'a.0'],
  ['a:\n  - combatcircle:wait: { ^', 'key', 'a.0.combatcircle:wait'],
  ['a:\n- b\nc: ^', 'value', 'c'],
  ['a: it [has, commas\nb: ^', 'value', 'b'],
  ['a: 1 # b: ^', 'comment', 'a'],
  ['a: >-\n  b: c\n  ^', 'comment', 'a'],
  ['a: |\n  b: [\nc: ^', 'value', 'c'],
])('%j is a %s of "%s"', (text, kind, path) => {
  const slot = cursorContextAt(text, text.indexOf('^'));
  expect([slot.kind, slot.path.join('.')]).toEqual([kind, path]);
});

test("the margin of a move's first line is in that move", () => {
  const text = 'moves:\n  jab: {}\n  kick:\n';
  expect(pathAround(text, text.indexOf('  kick'))).toEqual(['moves', 'kick']);
});

test('the guide follows maps, lists, alternatives and scripts', () => {
  const guide = new SchemaHelp('character.yaml');
  const keys = (...path) => guide.keys(path).map(({ name }) => name);
  expect(keys('forms', 'big', 'moves', 'jab', 'hitbox', 1)).toEqual(['x', 'y', 'frames', 'to']);
  expect(keys('moves', 'jab', 'script', 0, 'wait')).toContain('max_time');
  expect(keys('moves', 'jab', 'constructor')).toEqual([]);
  expect(guide.words(['moves', 'jab', 'weight'])).toEqual(['light', 'medium', 'heavy', 'super']);
  expect(guide.kindAt(['moves', 'jab', 'condition'])).toBe('expression');
  expect(guide.help(['health'])).toEqual({
    name: 'health',
    meaning: 'Health at the start of a round. Default 1000.',
    takes: 'a number from 1 to 100000',
  });
  expect(guide.help(['moves', 'jab', 'hitbox']).takes).toContain('{ x, y, frames, to }');
  expect(new SchemaHelp('a.pcam.yaml').keys([]).map(({ name }) => name)).toContain('actions');
});

test("the character's own names are offered where they fit", async () => {
  const { editable } = await opened(
    'moves:\n  poke: { group: mine, frames: { startup: 1, active: 1, recovery: 1 } }\nentities: { orb: {} }\n',
  );
  const names = (path) => namesAt(path.split('.'), editable, ['n.yaml'], ['kaiya']);
  expect(names('moves.x.like')).toEqual(['poke', 'parry', 'break', 'burst']);
  expect(names('entities.x.like')).toEqual(['orb']);
  expect(names('moves.x.shoot.entity')).toEqual(['orb']);
  expect(names('moves.x.cancels.into')).toEqual(['poke', 'parry', 'break', 'burst', 'mine', 'strike', 'jump', 'dash']);
  expect(names('animations.x.like')).toContain('roundhouse');
  expect([names('extend'), names('include'), names('name')]).toEqual([['kaiya'], ['n.yaml'], []]);
});

test('other spellings have help, but only the usual one is offered', () => {
  const guide = new SchemaHelp('character.yaml');
  const [move, action] = [
    ['moves', 'jab'],
    ['moves', 'jab', 'script', 0],
  ];
  const keys = (path) => guide.keys(path).map(({ name }) => name);
  expect(keys(action)).toEqual(Object.keys(ACTIONS));
  expect(keys(move)).toEqual(expect.arrayContaining(['hidden', 'guard_damage', 'effects']));
  for (const name of ['hide_active', 'posture_damage', 'active_effects']) {
    expect(keys(move)).not.toContain(name);
    expect(guide.help([...move, name]).meaning).toContain('name for');
  }
  for (const name of ['add_effect', 'combatcircle:add_effect', 'combatcircle:add_status']) {
    expect(guide.help([...action, name]).meaning).toBe(`Another name for \`add_status\`. ${ACTIONS.add_status.doc}`);
    expect(keys([...action, name])).toContain('stacks');
  }
  expect(guide.words([...action, 'change_stat', 'attribute'])).toContain('speed');
  expect(guide.words([...action, 'set_firing'])).toEqual(['true', 'false']);
});

test.each([
  ['add_status', 'wet'],
  ['add_status.id', 'wet'],
  ['remove_status', 'wet'],
  ['remove_effect.id', 'wet'],
  ['combatcircle:add_effect', 'wet'],
  ['play_animation', 'roundhouse'],
  ['swing_arm', 'roundhouse'],
  ['attach_script', 'drip'],
  ['attach_action.script', 'drip'],
  ['combatcircle:call', 'drip'],
])('%s is offered "%s"', async (steps, name) => {
  const { editable } = await opened('statuses: { wet: {} }\nscripts: { drip: [wait: 1] }\n');
  const path = ['moves', 'jab', 'script', 0, ...steps.split('.')];
  expect(new SchemaHelp('character.yaml').help(path).takes).toContain('text');
  expect(namesAt(path, editable, [], [])).toContain(name);
});

test("gauges and partners' moves are offered where they fit", async () => {
  const { editable } = await opened(`gauges: { heat: { max: 6 } }
entities: { dog: { moves: { bite: { frames: { startup: 2, active: 1, recovery: 1 } } } } }
`);
  const names = (path) => namesAt(path.split('.'), editable, [], []);
  expect(names('moves.x.script.add_gauge.gauge')).toEqual(['heat', 'phase']);
  expect(keyNamesAt(['moves', 'x', 'spend'], editable)).toEqual(['heat', 'phase']);
  expect(names('moves.x.script.perform')).toEqual(['bite']);
  expect(names('remove')).toEqual(['parry', 'break', 'burst']);
  expect(names('gauges.x.counts')).toEqual(['health.dog', 'repairs']);
  expect(expressionNames(editable)).toContainEqual(['self.gauge.heat', 'The Heat gauge, from 0 to 6.']);
  expect(new SchemaHelp('character.yaml').help(['moves', 'x', 'chip']).takes).toMatch(
    /^a number from .* \| expression$/,
  );
});

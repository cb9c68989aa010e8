import { describe, expect, test } from 'vitest';
import { statusBadgesOf } from '../../core/effect/hud-data.ts';
import { playScenario } from '../../lab/scenario.ts';
import { buildWithWarnings, faults, faultsOf, frames, jab, pose, spar } from '../../lab/testing/spar.ts';

const action = (keys) => ({ stats: { grit: 3 }, moves: { it: pose('5L', keys) }, inputs: '5L' });
const play = (one, distance = 80, ticks = 20) => spar({ x: 0, ...one }, { x: distance }, { ticks });
const lost = ({ p2 }) => 1000 - p2.health;

async function chipsAfter(one) {
  let chips = [];
  playScenario((await play(one)).scenario, ({ fighters }) => {
    chips = fighters.map((fighter) => statusBadgesOf(fighter).map(({ name }) => name));
  });
  return chips;
}

describe('effect keys directly on an action', () => {
  const damage = [{ type: 'Energy', val: 12 }];

  test.each([
    [{ damage }, 12],
    [{ damage: { type: 'Heat', val: '{grit} + 5' } }, 8],
    [{ damage: { val: '2 * { GRIT }' } }, 6],
    [{ damage, active_effects: [{ name: 'More', damage }] }, 24],
    [{ damage, activation: 'Full' }, 12],
    [{ damage, activation: 'Protocol' }, 12],
    [{ damage, activation: 'Free', frames: undefined }, 12],
    [{ damage, hitbox: jab.hitbox }, 12],
    [{ damage, hitbox: { x: [300, 400], y: [0, 9] } }, 0],
    [{ damage: 20, bonus_damage: '1d1+4', hitbox: jab.hitbox }, 25],
  ])('%j deals %i', async (keys, expected) => expect(lost(await play(action(keys)))).toBe(expected));

  test('add_other gives an overshield, with a bonus', async () => {
    const { p1 } = await play(action({ add_other: [{ type: 'overshield', val: '{grit} + 6', target: 'ally' }] }));
    expect(p1.overshield).toBe(9);
  });

  test.each([
    [{ add_status: [{ id: 'cover', val: 'hard', target: 'self' }] }, [['Hard Cover'], []]],
    [{ add_status: [{ id: 'jammed' }] }, [[], ['Jammed']]],
    [{ add_special: [{ attribute: 'Painted' }] }, [[], ['Painted']]],
    [{ add_marker: 'Painted', active_effects: [{ remove_special: ['Painted'] }] }, [[], []]],
    [{ add_special: 'Painted', active_effects: [{ remove_marker: 'Painted' }] }, [[], []]],
  ])('%j shows %j', async (keys, chips) => expect(await chipsAfter(action(keys))).toEqual(chips));

  test('`id` is a second name for the move, and `terse` heads its text', async () => {
    const moves = {
      jab: { ...jab, cancels: [{ into: 'act_brace' }] },
      brace: { id: 'act_brace', terse: 'Stand firm.', detail: 'You dig in.', ...frames(3) },
    };
    const { character, warnings } = await buildWithWarnings({ moves });
    expect([character.moves[1].detail, warnings]).toEqual(['<i>Stand firm.</i><br>You dig in.', []]);
    expect((await play({ moves, inputs: '5L' })).moves()).toEqual(['jab', 'brace']);
  });
});

test.each([
  [{ aoe: 'burst 2' }, undefined, 200],
  [{ aoe: 'Cone 3' }, undefined, 300],
  [{ aoe: 'blast 1' }, [{ type: 'Range', val: 4 }], 400],
  [{}, { type: 'Threat', val: 1 }, 100],
  [{}, [{ type: 'Line', val: 5 }], 500],
  [{ aoe: true }, 150, 150],
])('damage with %j and range %j reaches %i cm', async (area, range, reach) => {
  const one = action({ damage: [{ val: 5, ...area }], range });
  expect([lost(await play(one, reach)), lost(await play(one, reach + 1))]).toEqual([5, 0]);
});

test.each([
  ['burst 2', 5],
  ['line 2', 0],
])('%s deals %i to someone behind', async (aoe, expected) => {
  const one = action({ damage: [{ val: 5, aoe }], script: [{ look_at: { toward: 'away' } }] });
  expect(lost(await play(one))).toBe(expected);
});

test('cover given as a status takes its share off a shot', async () => {
  const shooter = {
    moves: { fire: pose('5L', { shoot: { entity: 'dart', y: 100 } }) },
    entities: { dart: { hitbox: { x: [-9, 9], y: [-9, 9] }, speed: 20, damage: 100 } },
    inputs: '5L',
  };
  const covered = { active_effects: [{ add_status: [{ id: 'cover', val: 'soft', target: 'self' }] }] };
  expect((await spar(shooter, covered, { ticks: 20 })).damages()).toEqual([75]);
});

describe('English in place of an expression', () => {
  const effect = (keys) => ({ active_effects: [{ name: 'It', detail: 'It burns.', damage: 9, ...keys }] });

  test.each([
    ['condition', 'You Stabilize.'],
    ['condition', 'the first time you take heat in a scene'],
    ['condition', 'You are <b>Exposed</b> and within Range 3 of an ally.'],
    ['trigger', 'An enemy misses you, or you miss it.'],
  ])('%s: %s is shown, warned of and never fires', async (key, sentence) => {
    const written = effect({ [key]: sentence });
    const { character, warnings } = await buildWithWarnings(written);
    expect(warnings).toEqual([expect.stringMatching(/is a sentence.*never fires \[to make it fire/)]);
    expect(character.effects[0].detail).toContain(`</b> ${sentence}<br>It burns.`);
    expect(lost(await play(written))).toBe(0);
  });

  test('a reaction whose trigger is a sentence does not start by itself', async () => {
    const one = { moves: { it: { ...frames(3), activation: 'Reaction', trigger: 'You are struck by anything.' } } };
    expect((await buildWithWarnings(one)).warnings).toEqual([expect.stringMatching(/"trigger" is a sentence/)]);
    expect((await spar(one, { moves: { jab }, inputs: '5L' }, { ticks: 30 })).moves()).toEqual([]);
  });

  test.each([
    ['condition', 'self.helth < 300', /"health"/],
    ['condition', 'self.health below 300', /cannot read|one expression/],
    ['condition', 'target airborne', /./],
    ['condition', 'target.airborne and', /./],
    ['condition', 'Self.health is under 300', /./],
    ['condition', '1 + (2', /cannot read/],
    ['condition', '1 +', /cannot read/],
    ['trigger', 'was_hti', /was_hit/],
    ['damage', '{girt} + 1', /grit/],
  ])('%s: %s is still an error', async (key, text, message) => {
    const found = await faultsOf(effect({ [key]: text }));
    expect(found).toEqual([expect.stringMatching(new RegExp(`error: .*(${message.source})`))]);
    expect(found[0]).not.toMatch(/ {2}|undefined/);
  });
});

test.each([
  ['{ damage: [{ val: 1, aoe: sphere 2 }] }', /error: .*"burst 2"/],
  ['{ add_status: [{ id: cover, val: thick }] }', /error: .*soft, hard or none/],
  ['{ add_status: [{ id: prone }] }', /warning: .*"prone" is shown on the HUD/],
  ['{ add_status: [{ id: pron }] }', /error: unknown status/],
  ['damage: {grit} + 1', /error: .*put it in quotes: "\{grit\} \+ 1"/],
])('%s', async (effect, message) => {
  const found = await faults({ 'a.yaml': `format: 1\nname: A\neffects:\n  - ${effect}\n` });
  expect(found).toEqual([expect.stringMatching(message)]);
});

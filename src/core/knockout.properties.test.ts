import fc from 'fast-check';
import { expect, test } from 'vitest';
import { jab, spar } from '../lab/testing/spar.ts';

const heal = (val, target = 'self') => ({ add_other: { type: 'hp', val, target } });
const healing = fc.record({
  trigger: fc.constantFrom('tick', 'hit', 'was_hit', 'damaged', 'turn_start', 'turn_end', 'active', 'knocked_down'),
  add_other: fc.record({
    type: fc.constant('hp'),
    val: fc.integer({ min: 1, max: 2000 }),
    target: fc.constantFrom('self', 'self', 'enemy'),
  }),
});
const LETHAL = 5000;
const shot = { hitbox: { x: [-30, 30], y: [-30, 30] }, speed: 10, damage: LETHAL };
const BLOWS = {
  strike: { moves: { blow: { ...jab, damage: LETHAL, effects: [heal(40)] } } },
  shot: {
    moves: { blow: { input: '5L', frames: jab.frames, shoot: { entity: 'shot', x: 80, y: 110 } } },
    entities: { shot },
  },
  script: { moves: { blow: { input: '5L', frames: jab.frames, script: [{ deal_damage: LETHAL }] } } },
  effect: { moves: { blow: { ...jab, effects: [{ damage: LETHAL }] } } },
  status: {
    moves: { blow: { ...jab, effects: [{ add_status: 'rot' }] } },
    statuses: { rot: { damage: { val: LETHAL, every: 5 } } },
  },
};
const fighter = fc.record({ effects: fc.array(healing, { maxLength: 3 }), revives: fc.boolean() });
const bouts = fc.record({
  blow: fc.constantFrom(...Object.keys(BLOWS)),
  isTrade: fc.boolean(),
  one: fighter,
  two: fighter,
});

function endsUnlessRevived(edition) {
  const property = fc.asyncProperty(bouts, async ({ blow, isTrade, one, two }) => {
    const player = ({ effects, revives }, inputs) => ({
      ...BLOWS[blow],
      effects: [...effects, ...(revives ? [{ trigger: 'no_health', ...heal(100) }] : [])],
      inputs,
    });
    const options = { ticks: 25, ...(edition && { rules: { edition } }) };
    const result = await spar(player(one, '5L'), player(two, isTrade ? '5L' : '5'), options);
    const fallen = [isTrade && !one.revives, !two.revives];
    expect([result.p1.health === 0, result.p2.health === 0]).toEqual(fallen);
    expect([result.of('ko', 2).length, result.of('ko', 1).length]).toEqual(fallen.map(Number));
  });
  return fc.assert(property, { seed: 1, numRuns: 30, endOnFailure: edition === 1 });
}

test('lethal damage of any kind knocks out, whatever heals, unless a no_health effect revives', () =>
  endsUnlessRevived());

test('in edition 1 it does not', () => expect(endsUnlessRevived(1)).rejects.toThrow('Property failed'));

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { buildWithWarnings, firstEdition, frames, ruleset } from '../../lab/testing/spar.ts';
import { createMatch } from '../create.ts';
import { directionBits, Input } from '../motion/buttons.ts';
import { step } from '../step.ts';
import { CM } from '../units.ts';

const int = (min, max) => fc.integer({ min, max });
const maybe = (value) => fc.option(value, { nil: undefined, freq: 2 });
const shots = fc.record({
  hitbox: fc.tuple(int(2, 60), int(2, 40)).map(([x, y]) => ({ x: [-x, x], y: [-y, y] })),
  speed: fc.oneof(int(3, 20), int(21, 400)),
  hits: int(2, 8),
  hit_interval: maybe(int(1, 30)),
  hitstop: maybe(int(0, 12)),
  weight: fc.constantFrom('light', 'medium', 'heavy'),
  damage: fc.constant(10),
  guard_damage: fc.constant(1),
  pushback: maybe(fc.record({ hit: int(-50, 250), block: int(-50, 250) })),
  knockdown: maybe(fc.constant(true)),
  launch: maybe(fc.record({ x: int(-5, 20), y: int(3, 25) })),
  wall_bounce: maybe(fc.constant(true)),
  ground_bounce: maybe(fc.constant(true)),
  bounces: maybe(int(1, 2)),
  remain_time: maybe(int(1, 30)),
  gravity: maybe(fc.constantFrom(0.1, 1, 20)),
  lifetime: maybe(int(2, 40)),
});
const places = fc.record({
  x: fc.oneof(int(-600, 720), fc.constant(720)),
  gap: int(60, 600),
  side: fc.constantFrom(1, -1),
});

function contactsOf(character, rules, { x, gap, side }, blocks) {
  const starts = [{ x: side * Math.max(-720, x - gap) * CM }, { x: side * x * CM }];
  const match = createMatch({ rules, characters: [character, character], seed: 1, sparring: true, starts });
  const types = [];
  while (match.tick < 12 || (match.sides[0].entityCount > 0 && match.tick < 2000)) {
    step(match, match.tick === 0 ? Input.L : 0, blocks ? directionBits(1, match.fighters[1].side) : 0);
    for (const { type } of match.events) if (type === 'hit' || type === 'block') types.push(type);
  }
  return types;
}

function landsEveryHit(under) {
  const property = fc.asyncProperty(shots, fc.array(places, { minLength: 1, maxLength: 4 }), async (ball, spots) => {
    const fire = { input: '5L', ...frames(5, 2, 20), shoot: { entity: 'ball', x: 30, y: 90 } };
    const { character } = await buildWithWarnings({ moves: { fire }, entities: { ball } }, under);
    const mayFallShort = ball.gravity !== undefined || ball.lifetime !== undefined;
    for (const spot of spots) {
      for (const type of ['hit', 'block']) {
        const contacts = contactsOf(character, under.rules, spot, type === 'block');
        expect(contacts).toEqual(Array(mayFallShort && contacts.length === 0 ? 0 : ball.hits).fill(type));
      }
    }
  });
  return fc.assert(property, { seed: 1, numRuns: 50, endOnFailure: under !== ruleset });
}

test("all of a shot's hits land, or all are blocked, at any speed and place", () => landsEveryHit(ruleset));

test('in edition 1 they do not', () => expect(landsEveryHit(firstEdition)).rejects.toThrow('Property failed'));

import { expect, test } from 'vitest';
import { createMatch } from '../../core/create.ts';
import { build, ruleset } from '../../lab/testing/spar.ts';
import { isCountedByGauge } from './health-bar.ts';

test.each([
  ['no gauge', {}, false],
  ['a gauge', { doll: { counts: 'health.doll' } }, true],
  ['a hidden gauge', { doll: { counts: 'health.doll', style: 'hidden' } }, true],
])('whether %s takes the place of a summon’s health bar', async (_, gauges, expected) => {
  const character = await build({
    gauges,
    entities: { doll: { health: 100 } },
    effects: [{ script: [{ spawn_entity: 'doll' }] }],
  });
  const match = createMatch({ rules: ruleset.rules, characters: [character, character], seed: 1, sparring: true });
  expect(isCountedByGauge(match.sides[0].entities[0])).toBe(expected);
});

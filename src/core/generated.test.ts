import { expect, test } from 'vitest';
import { generatedCharacter } from '../lab/testing/generated.ts';
import { checkMirror, checkRollback, checkSwap, invariants, record } from '../lab/testing/properties.ts';
import { build, ruleset } from '../lab/testing/spar.ts';
import { RoundPhase } from './state/match.ts';

const rules = {
  ...ruleset.rules,
  rounds: { ...ruleset.rules.rounds, time: 500, entrance: 0, announce: 5, finish: 5, result: 5 },
};

test.each([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12])('generated characters %i keep every property', async (seed) => {
  const one = await build(generatedCharacter(seed));
  const setup = { rules, characters: [one, seed % 3 ? await build(generatedCharacter(-seed)) : one], seed };
  const { match, inputs } = record(setup, seed, 20_000, invariants({ mayStall: true }));
  expect(match.round.phase).toBe(RoundPhase.MatchOver);
  checkRollback(setup, inputs);
  checkSwap(setup, inputs);
  checkMirror(setup, inputs);
});

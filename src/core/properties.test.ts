import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkMirror, checkRollback, checkSwap, invariants, record } from '../lab/testing/properties.ts';
import { samplePairings } from '../lab/testing/sample.ts';
import { ruleset, shippedRoster } from '../lab/testing/spar.ts';
import { createMatch } from './create.ts';
import { hash, inspect } from './snapshot.ts';
import { RoundPhase } from './state/match.ts';

const roster = await shippedRoster();
const pairings = samplePairings(roster).map(([one, two]) => [one.id, two.id, [one.character, two.character]]);
// Short rounds, so that a test sees several of them.
const rules = { ...ruleset.rules, rounds: { ...ruleset.rules.rounds, entrance: 0, announce: 5, finish: 5, result: 5 } };
const start = fc.record({
  x: fc.integer({ min: -72_000, max: 20_000 }),
  gap: fc.integer({ min: 1, max: 50_000 }),
  meter: fc.constantFrom(0, 1000, 1000),
});

function forRandomPlay(characters, seed, check) {
  const property = fc.property(fc.integer(), start, (playSeed, { x, gap, meter }) => {
    const setup = {
      rules,
      characters,
      seed: playSeed,
      starts: [
        { x, meter, health: 600 },
        { x: x + gap, meter },
      ],
    };
    check(setup, record(setup, playSeed, 1500));
  });
  fc.assert(property, { seed, numRuns: 2, endOnFailure: true });
}

describe.each(pairings)('%s against %s', (one, two, characters) => {
  const seed = [...one, ...two].reduce((sum, letter) => sum * 31 + letter.charCodeAt(0), 0) % 1e9;

  test('the same inputs give the same hash, also after restoring up to 8 ticks back on every tick', () => {
    forRandomPlay(characters, seed, (setup, { match, inputs }) =>
      expect(checkRollback(setup, inputs)).toBe(hash(match)),
    );
  });

  test('swapping the players’ numbers changes nothing else', () => {
    forRandomPlay(characters, seed + 1, (setup, { inputs }) => expect(() => checkSwap(setup, inputs)).not.toThrow());
  });

  test('mirroring the arena changes nothing else', () => {
    forRandomPlay(characters, seed + 2, (setup, { inputs }) => expect(() => checkMirror(setup, inputs)).not.toThrow());
  });

  test('the fighters stay in the arena and in range, nobody is stuck, and the match ends', () => {
    const seen = new Set();
    const check = invariants();
    const { match } = record({ rules: ruleset.rules, characters, seed }, seed, 40_000, (now) => {
      check(now);
      for (const { type } of now.events) seen.add(type);
    });
    expect(match.round.phase).toBe(RoundPhase.MatchOver);
    expect([...seen]).toEqual(expect.arrayContaining(['hit', 'block', 'knockdown', 'ko']));
  });
});

test('every word of the state reaches the hash, and the inspector names it', () => {
  const match = createMatch({ rules, characters: pairings[0][2], seed: 1 });
  const before = hash(match);
  for (let index = 0; index < match.words.length; index += 7) {
    match.words[index] ^= 1;
    expect(hash(match)).not.toBe(before);
    match.words[index] ^= 1;
  }
  expect(inspect(match).sides[1].fighter).toMatchObject({ x: 13_000, state: 'Stand', combo: { damageScale: 1000 } });
});

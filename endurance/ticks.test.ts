import { expect, test } from 'vitest';
import { createMatch } from '../src/core/create.ts';
import { hash } from '../src/core/snapshot.ts';
import { RoundPhase } from '../src/core/state/match.ts';
import { step } from '../src/core/step.ts';
import { cpuDriver } from '../src/lab/duel.ts';
import { generatedCharacter } from '../src/lab/testing/generated.ts';
import { checkMirror, checkRollback, checkSwap, invariants, record } from '../src/lab/testing/properties.ts';
import { build, ruleset, shippedRoster } from '../src/lab/testing/spar.ts';

const { rules } = ruleset;
const roster = (await shippedRoster()).map(({ character }) => character);
const pairing = (seed) => [roster[seed % roster.length], roster[Math.floor(seed / roster.length) % roster.length]];
const LONGEST_MATCH = 60_000;

/** Plays whole matches until `total` ticks are done. Every tick is played a second time, after a restore. */
async function playAndCheck(total, play) {
  let [ticks, seed] = [0, 0];
  while (ticks < total) {
    const { setup, match, inputs } = await play(++seed);
    expect([seed, match.round.phase]).toEqual([seed, RoundPhase.MatchOver]);
    expect(checkRollback(setup, inputs, { stride: 8 })).toBe(hash(match));
    checkSwap(setup, inputs.slice(0, 1500));
    checkMirror(setup, inputs.slice(0, 1500));
    ticks += inputs.length;
  }
  console.log(`${ticks} ticks in ${seed} matches`);
}

test('six million ticks of random play across all pairings', () =>
  playAndCheck(6_000_000, (seed) => {
    const setup = { rules, characters: pairing(seed), seed };
    return { setup, ...record(setup, seed, LONGEST_MATCH, invariants()) };
  }));

test('one million ticks of CPU play across all pairings and levels', () =>
  playAndCheck(1_000_000, (seed) => {
    const setup = { rules, characters: pairing(seed), seed };
    const match = createMatch(setup);
    const drivers = [cpuDriver(1 + (seed % 5))(match, 1), cpuDriver(5 - (seed % 3))(match, 2)];
    const [inputs, check] = [[], invariants()];
    while (match.round.phase !== RoundPhase.MatchOver && match.tick < LONGEST_MATCH) {
      inputs.push(drivers.map((drive) => drive(match)));
      step(match, ...inputs.at(-1));
      check(match);
    }
    return { setup, match, inputs };
  }));

test('three million ticks across generated characters', () =>
  playAndCheck(3_000_000, async (seed) => {
    const one = await build(generatedCharacter(seed));
    const setup = { rules, characters: [one, seed % 3 ? await build(generatedCharacter(-seed)) : one], seed };
    return { setup, ...record(setup, seed, LONGEST_MATCH, invariants({ mayStall: true })) };
  }));

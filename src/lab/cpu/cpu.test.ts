import { describe, expect, test } from 'vitest';
import { createMatch } from '../../core/create.ts';
import { Input } from '../../core/motion/buttons.ts';
import { matchWinner } from '../../core/round.ts';
import { hash } from '../../core/snapshot.ts';
import { step } from '../../core/step.ts';
import { cpuDriver, duel } from '../duel.ts';
import { masher } from '../masher.ts';
import { build, frames, jab, ruleset, shippedRoster, spar } from '../testing/spar.ts';
import { Cpu, LIVE_BUDGET } from './cpu.ts';
import { LEVELS } from './levels.ts';
import { beginner } from './opponents/beginner.ts';
import { repeatedPlansOf, repeating } from './opponents/repeated-plans.ts';

const [kaiya, ...others] = (await shippedRoster()).map(({ character }) => character);
const mute = await build({});
const oneRound = { ...ruleset.rules, rounds: { ...ruleset.rules.rounds, toWin: 1, entrance: 0 } };
const play = (characters, one, two, seed, watch) => duel({ rules: oneRound, characters, seed }, one, two, watch);

const mashing = (match, player) => {
  const mash = masher(match.setup.seed);
  return ({ fighters }) => mash(fighters[player - 1]);
};

describe('the CPU', () => {
  test('plays the same for a seed, and differently for another', () => {
    const run = (seed) => hash(play([kaiya, kaiya], cpuDriver(3), cpuDriver(5), seed));
    const [first, again, other] = [1, 1, 2].map(run);
    expect([again === first, other === first]).toEqual([true, false]);
  });

  test.each([1, 3, 5])(
    'at level %i reacts to nothing sooner than its reaction time, and never to held buttons or dice',
    (level) => {
      const wordsAgainst = (opponent, seed) => {
        const match = createMatch({ rules: ruleset.rules, characters: [kaiya, mute], seed, sparring: true });
        const cpu = new Cpu(match, 1, level, 7);
        return Array.from({ length: 400 }, (_, tick) => {
          const word = cpu.input(match);
          step(match, word, opponent(tick));
          return word;
        });
      };
      const still = wordsAgainst(() => 0, 1);
      expect(wordsAgainst((tick) => (tick % 7 < 3 ? Input.E : Input.S), 99)).toEqual(still);
      const firstDifference = wordsAgainst((tick) => (tick >= 20 ? Input.Right : 0), 1).findIndex(
        (word, tick) => word !== still[tick],
      );
      expect(firstDifference).toBeGreaterThan(20 + LEVELS[level - 1].reaction);
    },
  );

  test.each([kaiya, ...others].map((character) => [character.name, character]))(
    'as %s, level 5 beats level 1 and mashing',
    (_, character) => {
      expect(
        [cpuDriver(1), mashing].map((foe, seed) => matchWinner(play([character, kaiya], cpuDriver(5), foe, seed))),
      ).toEqual([1, 1]);
    },
  );

  test.each([
    'jab, in place',
    'straight, walking in',
    'gale_easy, in place',
    'updraft by its motion, holding back',
    'shoulder_throw, walking in',
    'air_hammer, jumping in',
  ])('level 3 beats repeating %s', (name) => {
    const plan = repeatedPlansOf(kaiya).find((each) => each.name === name);
    expect(matchWinner(play([kaiya, kaiya], cpuDriver(3), repeating(plan), 1))).toBe(1);
  });

  test('on a budget it spreads its longest searches over ticks, and still wins and combos @long', () => {
    const run = (budget) => {
      let [most, combo] = [0, 0];
      const counted = (match, player) => {
        const cpu = new Cpu(match, player, 5, 1, budget);
        return (now) => {
          const word = cpu.input(now);
          most = Math.max(most, cpu.simulated);
          combo = Math.max(combo, now.fighters[1].combo.hits);
          return word;
        };
      };
      const winners = others.map((foe, seed) => matchWinner(play([kaiya, foe], counted, cpuDriver(2), seed)));
      return { isSpread: most < 2 * LIVE_BUDGET, combos: combo > 3, wins: winners.every((winner) => winner === 1) };
    };
    expect([run(undefined), run(LIVE_BUDGET)]).toEqual([
      { isSpread: false, combos: true, wins: true },
      { isSpread: true, combos: true, wins: true },
    ]);
  });

  test('level 1 loses to mashing and to a first-time player', () => {
    expect([mashing, beginner].map((foe) => matchWinner(play([kaiya, kaiya], cpuDriver(1), foe, 1)))).toEqual([2, 2]);
  });

  test('level 5 blocks, anti-airs, punishes, throws and combos', () => {
    const seen = new Set();
    for (const seed of [1, 2, 3, 4]) {
      let wasJumping = false;
      play([kaiya, kaiya], cpuDriver(5), seed % 2 ? cpuDriver(3) : mashing, seed, ({ events, fighters }) => {
        for (const { type, player, combo, opening } of events) {
          if (player === 2 && type === 'block') seen.add('block');
          if (player === 1 && type === 'throw') seen.add('throw');
          if (player === 1 && type === 'hit')
            seen.add(combo > 3 ? 'combo' : combo === 1 && wasJumping ? 'anti-air' : opening);
        }
        wasJumping = fighters[1].y > 0 && fighters[0].y === 0;
      });
    }
    expect([...seen]).toEqual(expect.arrayContaining(['block', 'anti-air', 'punish', 'throw', 'combo']));
  });

  test('plays a character it has never seen, from a scenario, and takes hints', async () => {
    const moves = (cpu) => ({
      poke: { ...jab, input: '214H' },
      slam: { ...jab, input: '5M', ...frames(9), damage: 200, cpu },
    });
    const fight = (cpu) => spar({ moves: moves(cpu), start: { cpu: 5 }, x: -200 }, {}, { ticks: 900 });
    const [free, hinted] = [await fight(undefined), await fight({ weight: 0 })];
    expect([free.moves().includes('slam'), free.p2.health]).toEqual([true, 0]);
    expect([new Set(hinted.moves()), hinted.p2.health < 900]).toEqual([new Set(['poke']), true]);
  });

  test('gets by with no moves at all', () => {
    expect(matchWinner(play([mute, mute], cpuDriver(5), cpuDriver(1), 1))).toBe(0);
  });
});

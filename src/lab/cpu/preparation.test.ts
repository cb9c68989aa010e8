import { expect, test } from 'vitest';
import { pack } from '../../content/compiled/pack.ts';
import { unpack } from '../../content/compiled/unpack.ts';
import { createMatch } from '../../core/create.ts';
import { RoundPhase } from '../../core/state/match.ts';
import { step } from '../../core/step.ts';
import { staticImportsOf } from '../../util/testing/imports.ts';
import { ruleset, shippedRoster } from '../testing/spar.ts';
import { profileMoves, profilerOf } from './move-profiles.ts';
import { measureDuringIntro, measurePairing } from './preparation.ts';

const { rules } = ruleset;
const roster = await shippedRoster();
/** Copies, which nothing has measured yet. */
const fresh = (...ids) => ids.map((id) => unpack(pack(roster.find((fighter) => fighter.id === id).character)));
const figures = ([one, two]) => profileMoves(rules, one, two).map(({ move, ...rest }) => ({ id: move.id, ...rest }));

/** The moves left to measure after each tick of the intro. */
function playIntro(characters, rounds, cpus = 1) {
  const match = createMatch({ rules: { ...rules, rounds: { ...rules.rounds, ...rounds } }, characters, seed: 1 });
  const [one, two] = characters;
  const left = [];
  while (match.round.phase === RoundPhase.Intro) {
    for (let cpu = 0; cpu < cpus; cpu++) measureDuringIntro(match);
    left.push(profilerOf(rules, one, two).movesLeft + profilerOf(rules, two, one).movesLeft);
    step(match, 0, 0);
  }
  return left;
}

test('the intro measures both fighters, a little on each tick, however many CPUs ask', () => {
  const left = playIntro(fresh('wren', 'pim'));
  expect(left.at(-1)).toBe(0);
  expect(left[left.length >> 1]).toBeGreaterThan(left[0] / 3);
  expect(playIntro(fresh('wren', 'pim'), {}, 2)).toEqual(left);
});

test('a short intro measures faster', () => {
  expect(playIntro(fresh('kaiya', 'bollard'), { entrance: 0, announce: 20 }).at(-1)).toBe(0);
});

test('measuring that is begun in slices and finished at once gives the same figures', () => {
  const sliced = fresh('wren', 'kaiya');
  for (let slice = 0; slice < 200; slice++) expect(measurePairing(rules, sliced, 30)).toBe(false);
  expect(figures(sliced)).toEqual(figures(fresh('wren', 'kaiya')));
});

test.each(['lab/cpu/preparation.ts', 'lab/duel.ts'])('%s loads no package and none of the compiler', (file) => {
  const others = staticImportsOf(file).filter((path) => !/^(core|util|lab)\//.test(path));
  expect(others).toEqual(['content/measure/move-simulator.ts']);
});

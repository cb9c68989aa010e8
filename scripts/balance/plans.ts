import type { LoadedCharacter } from '../../src/content/character/load.ts';
import { repeatedPlansOf } from '../../src/lab/cpu/opponents/repeated-plans.ts';
import { at } from '../../src/util/lists.ts';
import { check, printTable, type Run } from './run.ts';
import { percentOf } from './sequential.ts';

const SELDOM = { min: 0, max: 25 };
const MOST_MATCHES = 48;
const LOOK_EVERY = 4;

async function rowOf(run: Run, { id, character }: LoadedCharacter, level: number): Promise<(string | number)[]> {
  const { tasks, opponents, firstSeed, most = MOST_MATCHES } = run;
  const results = await Promise.all(
    repeatedPlansOf(character).map(async ({ name }, plan) => {
      // Most plans stop after two matches, so each starts with another opponent.
      const pairs = opponents.map((_, turn) => [id, at(opponents, (plan + turn) % opponents.length).id] as const);
      const until = { band: SELDOM, every: LOOK_EVERY };
      const score = await tasks.series({ players: [{ plan }, level], pairs, firstSeed: firstSeed + plan, most, until });
      check(`the win percentage of ${character.name}'s "${name}" against level ${level}`, percentOf(score), SELDOM);
      return { name, ...score };
    }),
  );
  const sum = (key: 'wins' | 'matches'): number => results.reduce((total, each) => total + each[key], 0);
  const best = results.reduce((one, two) => (percentOf(two) > percentOf(one) ? two : one));
  const described = best.wins > 0 ? `${best.name}: ${best.wins} of ${best.matches}` : 'None won a match';
  console.error(`${character.name}'s plans against level ${level}: ${described}`);
  return [level, character.name, results.length, `${sum('wins')} of ${sum('matches')}`, described];
}

/** Prints how each fighter's plans of one repeated action do against the upper levels. */
export async function measurePlans(run: Run): Promise<void> {
  const rows = run.levels.flatMap((level) => run.fighters.map((fighter) => rowOf(run, fighter, level)));
  printTable([['Level', 'Fighter', 'Plans', 'Matches won', 'Best plan'], ...(await Promise.all(rows))]);
}

import { availableParallelism } from 'node:os';
import { parseArgs } from 'node:util';
import type { LoadedCharacter } from '../src/content/character/load.ts';
import { measureCombos } from './balance/combos.ts';
import { withKeptResults } from './balance/kept-results.ts';
import { measureLevels } from './balance/levels.ts';
import { measureMoves } from './balance/moves.ts';
import { measurePairings } from './balance/pairings.ts';
import { measurePlans } from './balance/plans.ts';
import { pooledTasks } from './balance/pool.ts';
import type { Run } from './balance/run.ts';
import { measureSystem } from './balance/system.ts';
import { localTasks } from './balance/tasks.ts';
import { measureThrows } from './balance/throws.ts';
import { chosen, refuse } from './chosen.ts';
import { DATA, loadShipped } from './roster.ts';
import { digestOfSource } from './source-digest.ts';

// Checks the fighters, the CPU's levels and the system against the targets in docs/balance.md.

const PARTS: Readonly<Record<string, (run: Run) => Promise<void>>> = {
  combos: measureCombos,
  pairings: measurePairings,
  throws: measureThrows,
  moves: measureMoves,
  levels: measureLevels,
  plans: measurePlans,
  system: measureSystem,
};
/** The code that decides how a match between compiled fighters goes, and what is counted of it. */
const PLAYING_CODE = ['src/core', 'src/content/measure', 'src/lab', 'src/util', 'scripts/balance'];
const KEPT_IN = 'out/balance';
const FLAGS = ['only', 'fighters', 'among', 'levels', 'matches', 'seed', 'jobs'] as const;
type Flag = (typeof FLAGS)[number];

function readFlags(): Partial<Record<Flag, string>> {
  try {
    return parseArgs({ options: Object.fromEntries(FLAGS.map((flag) => [flag, { type: 'string' } as const])) }).values;
  } catch (error) {
    return refuse(`${(error as Error).message}\nThe flags are ${FLAGS.map((flag) => `--${flag}`).join(', ')}.`);
  }
}

const flags = readFlags();

function wholeNumber(flag: Flag): number | undefined {
  const text = flags[flag];
  if (text === undefined) return undefined;
  return /^[1-9]\d{0,8}$/.test(text) ? Number(text) : refuse(`--${flag} takes a whole number from 1, not "${text}".`);
}

function chosenFighters(flag: Flag, from: readonly LoadedCharacter[]): LoadedCharacter[] {
  const ids = from.map(({ id }) => id);
  return from.filter(({ id }) => chosen(`--${flag}`, ids, flags[flag]).includes(id));
}

const parts = chosen('--only', Object.keys(PARTS), flags.only);
const levels = chosen('--levels', ['3', '4', '5'], flags.levels).map(Number);
const sample = { firstSeed: wholeNumber('seed') ?? 1, most: wholeNumber('matches') };
const jobs = wholeNumber('jobs') ?? availableParallelism();
const { ruleset, roster } = await loadShipped();
const opponents = chosenFighters('among', roster);
if (opponents.length < 2) refuse('--among needs at least two fighters. To check one against all, use --fighters.');
const fighters = chosenFighters('fighters', opponents);

const pool = jobs > 1 ? pooledTasks(jobs) : undefined;
const source = await digestOfSource(`${DATA}/..`, PLAYING_CODE);
const tasks = withKeptResults(pool ?? localTasks(ruleset, roster), KEPT_IN, { source, ruleset, roster });
const run = { tasks, fighters, opponents, parts, levels, ...sample };
const secondsSince = (start: number): string => `${Math.round((performance.now() - start) / 1000)} s`;
try {
  for (const part of parts) {
    const start = performance.now();
    await PARTS[part]?.(run);
    console.log(`\nThe part "${part}" took ${secondsSince(start)}.`);
  }
} finally {
  pool?.close();
}
const verdict = process.exitCode ? 'A target was missed' : 'Every target was met';
console.log(`${verdict}. The run took ${secondsSince(0)} with --jobs ${jobs}.`);

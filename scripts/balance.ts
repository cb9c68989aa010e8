import { parseArgs } from 'node:util';
import { measureLevels } from './balance/levels.ts';
import { measurePairings } from './balance/pairings.ts';
import type { Sample } from './balance/series.ts';
import { measureSystem } from './balance/system.ts';
import { loadShipped } from './roster.ts';

// Plays the CPU against itself, to measure the fighters, the levels and the system.

/** Each part, and its matches for one figure. Taking one move away changes less, so it needs more to show. */
const PARTS = {
  pairings: { measure: measurePairings, matches: 100 },
  levels: { measure: measureLevels, matches: 100 },
  system: { measure: measureSystem, matches: 200 },
};

function refuse(message: string): never {
  console.error(message);
  process.exit(2);
}

function wholeNumber(flag: string, text: string): number {
  return /^[1-9]\d*$/.test(text) ? Number(text) : refuse(`--${flag} takes a whole number from 1, not "${text}".`);
}

const { values } = parseArgs({
  options: { only: { type: 'string' }, matches: { type: 'string' }, seed: { type: 'string', default: '1' } },
});
const parts = Object.entries(PARTS).filter(([name]) => (values.only ?? name) === name);
if (parts.length === 0) refuse(`--only takes one of ${Object.keys(PARTS).join(', ')}, not "${values.only}".`);

const { ruleset, roster } = await loadShipped();
for (const [, { measure, matches }] of parts) {
  const sample: Sample = {
    matches: wholeNumber('matches', values.matches ?? `${matches}`),
    firstSeed: wholeNumber('seed', values.seed),
  };
  await measure(ruleset.rules, roster, sample);
}

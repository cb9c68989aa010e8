import type { LoadedCharacter } from '../../src/content/character/load.ts';
import { judge, printTable, type Run, SCORE_HEADINGS } from './run.ts';
import { percentOf } from './sequential.ts';
import type { SeriesResult } from './series.ts';
import { sumOf, type Tally } from './tally.ts';

const EVEN = { min: 40, max: 60 };
const MOST_MATCHES = 400;
const LOOK_EVERY = 20;
/** The matches that each fighter plays when only its throws or moves are wanted. */
const MATCHES_TO_WATCH = 100;

interface Pairing {
  readonly one: LoadedCharacter;
  readonly two: LoadedCharacter;
  readonly result: Promise<SeriesResult>;
}

const played = new WeakMap<Run, Pairing[]>();

/** Level 5 against itself in each pairing. The parts of one run share these matches. */
function pairingsOf(run: Run): Pairing[] {
  const { tasks, fighters, opponents, firstSeed, parts } = run;
  const isJudged = parts.includes('pairings');
  const most = run.most ?? (isJudged ? MOST_MATCHES : 2 * Math.ceil(MATCHES_TO_WATCH / 2 / (opponents.length - 1)));
  const sample = { firstSeed, most, ...(isJudged && { until: { band: EVEN, every: LOOK_EVERY } }) };
  // The roster's order is kept, so that a pairing plays the same matches however it was asked for.
  const pairings =
    played.get(run) ??
    opponents.flatMap((one, row) =>
      opponents
        .slice(row + 1)
        .filter((two) => fighters.includes(one) || fighters.includes(two))
        .map((two) => ({ one, two, result: tasks.series({ players: [5, 5], pairs: [[one.id, two.id]], ...sample }) })),
    );
  played.set(run, pairings);
  return pairings;
}

/** What a fighter did in all of its pairings. */
export async function tallyOf(run: Run, fighter: LoadedCharacter): Promise<Tally> {
  const own = pairingsOf(run).filter(({ one, two }) => one === fighter || two === fighter);
  return sumOf(await Promise.all(own.map(async ({ one, result }) => (await result).tallies[one === fighter ? 0 : 1])));
}

/** Prints each pairing's figures, and then each row's win rate against each column. */
export async function measurePairings(run: Run): Promise<void> {
  const rates = new Map<string, string>();
  const rows = await Promise.all(
    pairingsOf(run).map(async ({ one, two, result }) => {
      const percent = Math.round(percentOf(await result));
      rates.set(`${one.id} ${two.id}`, `${percent}%`).set(`${two.id} ${one.id}`, `${100 - percent}%`);
      return judge(`${one.character.name} against ${two.character.name}`, await result, EVEN);
    }),
  );
  printTable([['Pairing', ...SCORE_HEADINGS], ...rows]);
  printTable([
    ['Wins against', ...run.opponents.map(({ character }) => character.name)],
    ...run.fighters.map((one) => [
      one.character.name,
      ...run.opponents.map((two) => rates.get(`${one.id} ${two.id}`) ?? null),
    ]),
  ]);
}

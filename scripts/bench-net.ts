// Plays online matches over a seeded simulated network. Usage: npm run bench:net -- [--matches N] [--json]
import { parseArgs } from 'node:util';
import { TICKS_PER_SECOND } from '../src/core/units.ts';
import { SeededRandom } from '../src/lab/seeded-random.ts';
import { at } from '../src/util/lists.ts';
import { percentile } from './bench/percentile.ts';
import { enforceTargets } from './bench/targets.ts';
import { type DuelOptions, type PlayerFigures, playDuel } from './bench-net/duel.ts';
import { timeDeepestRollbacks } from './bench-net/rollback-cost.ts';
import { loadShipped } from './roster.ts';

const TARGETS = {
  goodLinkStalls: { max: 0 },
  goodLinkDelay: { max: 2 },
  badLinkSpeed: { min: 0.97, max: 1.03 },
  displaysRollbackGap: { max: 1 },
  desyncs: { max: 0 },
  unfaithfulReplays: { max: 0 },
  eventsShownTwice: { max: 0 },
  eventsNeverShown: { max: 0 },
  falseResults: { max: 0 },
  bytesPerSecond: { max: 5000 },
  rollbackShareOfFrame: { max: 0.1 },
};

const GOOD = { roundTripMs: 100, jitterMs: 10, lossPercent: 2 };
const BAD = { roundTripMs: 200, jitterMs: 30, lossPercent: 10, reorders: true, duplicatePercent: 5 };
/** Matches take these in turn. `outage` is any of the first three, with a dropped link or a hidden tab. */
const KINDS = ['good', 'bad', 'displays', 'outage'] as const;

const { values } = parseArgs({ options: { matches: { type: 'string', default: '1000' }, json: { type: 'boolean' } } });
const matches = Number(values.matches);
if (!Number.isInteger(matches) || matches < KINDS.length)
  throw new Error('--matches must be a whole number, 4 or more.');
const { ruleset, roster } = await loadShipped();
/** With a third of their health, fighters reach three times as many KOs for the ticks played. */
const frail = roster.map((fighter) => ({
  ...fighter,
  character: { ...fighter.character, health: Math.ceil(fighter.character.health / 3) },
}));

function optionsOf(kind: (typeof KINDS)[number], seed: number): DuelOptions {
  const random = new SeededRandom(seed);
  const pick = <T>(items: readonly T[]): T => at(items, random.below(items.length));
  const links = {
    good: { link: GOOD },
    bad: { link: BAD },
    displays: {
      link: pick([GOOD, BAD]),
      hertz: pick<readonly [number, number]>([
        [59, 61],
        [61, 59],
      ]),
    },
  };
  const outage = {
    kind: pick(['link', 'hidden'] as const),
    atMs: 1000 + random.below(20_000),
    forMs: 200 + random.below(29_000),
  };
  const network = kind === 'outage' ? { ...pick(Object.values(links)), outage } : links[kind];
  return { rules: ruleset.rules, fighters: [pick(frail), pick(frail)], seed, ...network };
}

const duels = Array.from({ length: matches }, (_, index) => {
  const kind = at(KINDS, index % KINDS.length);
  return { kind, players: playDuel(optionsOf(kind, index + 1)) };
});
const all = (read: (player: PlayerFigures) => number | boolean, kind?: (typeof KINDS)[number]): number[] =>
  duels.filter((duel) => duel.kind === (kind ?? duel.kind)).flatMap(({ players }) => players.map(read).map(Number));
const sum = (numbers: readonly number[]): number => numbers.reduce((total, number) => total + number, 0);
const gaps = duels
  .filter(({ kind }) => kind === 'displays')
  .map(({ players }) => Math.abs(at(players, 0).meanRollback - at(players, 1).meanRollback));
const rollbackMs = roster.flatMap((one, seed) =>
  roster.flatMap((two) =>
    timeDeepestRollbacks({ rules: ruleset.rules, characters: [one.character, two.character], seed }),
  ),
);

// Where a figure is for one player of one match, it is the worst of them.
const figures = {
  matches,
  ticks: sum(all(({ ticks }) => ticks)) / 2,
  knockouts: sum(all(({ knockouts }) => knockouts)) / 2,
  rollbacks: sum(all(({ rollbacks }) => rollbacks)),
  goodLinkStalls: sum(all(({ stallsAfterFirstSecond }) => stallsAfterFirstSecond, 'good')),
  goodLinkDelay: Math.max(...all(({ longestDelay }) => longestDelay, 'good')),
  badLinkSpeed: Math.min(...all(({ speed }) => speed, 'bad')),
  badLinkDelay: Math.max(...all(({ longestDelay }) => longestDelay, 'bad')),
  displaysRollbackGap: Math.max(...gaps),
  desyncs: sum(all(({ isDesynced }) => isDesynced)),
  unfaithfulReplays: sum(all(({ isFaithful }) => !isFaithful)),
  eventsShownTwice: sum(all(({ repeated }) => repeated)),
  eventsNeverShown: sum(all(({ missed }) => missed)),
  falseResults: sum(all(({ falseResults }) => falseResults)),
  mispredictedEventShare: sum(all(({ mispredicted }) => mispredicted)) / sum(all(({ events }) => events)),
  bytesPerSecond: Math.max(...all(({ bytesPerSecond }) => bytesPerSecond)),
  rollbackMs: percentile(rollbackMs, 0.5),
  rollbackShareOfFrame: (percentile(rollbackMs, 0.99) * TICKS_PER_SECOND) / 1000,
};
const rounded = Object.fromEntries(Object.entries(figures).map(([name, value]) => [name, Number(value.toFixed(4))]));
if (values.json) console.log(JSON.stringify(rounded, null, 2));
else console.table(rounded);
enforceTargets(figures, TARGETS);

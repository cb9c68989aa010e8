// Measures how soon the game starts, beside the first release. Usage: npm run bench:start -- [--runs N] [--files] [--json]
import { parseArgs } from 'node:util';
import { percentile } from './bench/percentile.ts';
import { enforceTargets, type Targets } from './bench/targets.ts';
import { serveCounting } from './bench-start/server.ts';
import { buildBaseline, buildCurrent, buildLarge } from './bench-start/sites.ts';
import { type LinkVisits, type TitleVisit, visitLink, visitTitle } from './bench-start/visits.ts';

const TARGETS: Targets = {
  titleRatio: { max: 1 / 5 },
  linkRatio: { max: 1 / 3 },
  secondLinkRatio: { max: 1 / 5 },
  largeTitleRatio: { max: 1.2 },
  largeLinkRatio: { max: 1.2 },
  longestTaskRatio: { max: 1 / 8 },
  downloadKilobytes: { max: 450 },
  largeDownloadKilobytes: { max: 450 },
};

const { values: flags } = parseArgs({
  options: { json: { type: 'boolean' }, files: { type: 'boolean' }, runs: { type: 'string', default: '5' } },
});
const runs = Number(flags.runs);
if (!Number.isInteger(runs) || runs < 1) throw new Error(`--runs must be a whole number above 0, not "${flags.runs}".`);

interface Samples {
  readonly folder: string;
  readonly titles: TitleVisit[];
  readonly links: LinkVisits[];
}

function samplesOf(folder: string): Samples {
  return { folder, titles: [], links: [] };
}

const site = await buildCurrent();
const [baseline, current, large] = [
  samplesOf(await buildBaseline()),
  samplesOf(site),
  samplesOf(await buildLarge(site, 40, 20)),
];
// The sites take turns, so that a change in the machine's speed falls on all of them.
for (let run = 0; run < runs; run++) {
  for (const { folder, titles, links } of [baseline, current, large]) {
    const server = await serveCounting(folder);
    try {
      titles.push(await visitTitle(server));
      links.push(await visitLink(server, folder === site));
    } finally {
      server.close();
    }
  }
}

function median<Key extends string>(visits: readonly Record<Key, number>[], key: Key): number {
  return percentile(
    visits.map((visit) => visit[key]),
    0.5,
  );
}

function kilobytesOf(files: ReadonlyMap<string, number>): number {
  return [...files.values()].reduce((sum, size) => sum + size, 0) / 1000;
}

function largestDownload({ titles, links }: Samples): ReadonlyMap<string, number> {
  return [...titles, ...links].map(({ files }) => files).reduce((a, b) => (kilobytesOf(a) > kilobytesOf(b) ? a : b));
}

const times = {
  baselineTitleMillis: median(baseline.titles, 'titleMillis'),
  titleMillis: median(current.titles, 'titleMillis'),
  largeTitleMillis: median(large.titles, 'titleMillis'),
  baselineLinkMillis: median(baseline.links, 'coldMillis'),
  linkMillis: median(current.links, 'coldMillis'),
  largeLinkMillis: median(large.links, 'coldMillis'),
  baselineSecondLinkMillis: median(baseline.links, 'secondMillis'),
  secondLinkMillis: median(current.links, 'secondMillis'),
  baselineLongestTaskMillis: median(baseline.titles, 'longestTaskMillis'),
  longestTaskMillis: median(current.titles, 'longestTaskAfterTitleMillis'),
};
const figures = {
  ...times,
  titleRatio: times.titleMillis / times.baselineTitleMillis,
  linkRatio: times.linkMillis / times.baselineLinkMillis,
  secondLinkRatio: times.secondLinkMillis / times.baselineSecondLinkMillis,
  largeTitleRatio: times.largeTitleMillis / times.titleMillis,
  largeLinkRatio: times.largeLinkMillis / times.linkMillis,
  longestTaskRatio: times.longestTaskMillis / times.baselineLongestTaskMillis,
  baselineDownloadKilobytes: kilobytesOf(largestDownload(baseline)),
  downloadKilobytes: kilobytesOf(largestDownload(current)),
  largeDownloadKilobytes: kilobytesOf(largestDownload(large)),
};

const results = Object.fromEntries(
  Object.entries(figures).map(([name, value]) => [name, Number(value.toPrecision(4))]),
);
if (flags.files)
  for (const [path, size] of largestDownload(current)) console.error(`${String(size).padStart(7)} ${path}`);
if (flags.json) console.log(JSON.stringify(results, null, 2));
else console.table(results);
enforceTargets(figures, TARGETS);

import type { LoadedCharacter } from '../../content/character/load.ts';
import type { Compile } from '../../content/compiled/job.ts';
import { compileHere, indexJob, jobsOf } from '../../content/compiled/job.ts';
import { JobCache } from '../../content/compiled/job-cache.ts';
import { sourcesOf } from '../../content/compiled/sources.ts';
import { characterId, DATA_FOLDER } from '../../content/file-names.ts';
import { type Files, memoryFiles } from '../../content/source/files.ts';
import { type EntryPaths, type MatchFiles, type Recording, rulesOf } from './format.ts';
import { gatherMatchFiles } from './load-match.ts';
import { fingerprintOf, matchFilesOf } from './match-files.ts';
import { listReleases, type Release, readRelease } from './releases.ts';

/** Where a link's fighters and rules are looked for. */
export interface Site {
  readonly files: Files;
  /** Undefined when the site has none with this id, or it has errors. */
  fighter(id: string): Promise<LoadedCharacter | undefined>;
  /** The path of the author's changes to the rules. */
  readonly ruleChanges: string | undefined;
  readonly compile?: Compile;
}

/** A site that loads each fighter when it is first asked for. */
export async function siteOfFiles(files: Files): Promise<Site> {
  const cache = new JobCache(files, compileHere);
  const { value: index } = await cache.load(indexJob(DATA_FOLDER));
  const jobs = index && jobsOf(index, DATA_FOLDER);
  const fighter = async (id: string): Promise<LoadedCharacter | undefined> => {
    const job = jobs?.fighters.find(({ path }) => characterId(path) === id);
    return job && (await cache.load(job)).value;
  };
  return { files, fighter, ruleChanges: jobs?.rules.changes };
}

/** The two ways that a match may have used a release: on this site with its author's files, or as it was shipped. */
function entryPathsIn(
  release: Release,
  { players }: Recording,
  site: Site,
  fighters: readonly (LoadedCharacter | undefined)[],
): EntryPaths[] {
  const shipped = players.map(({ id }) => (Object.hasOwn(release.characters, id) ? release.characters[id] : undefined));
  const present = fighters.map((fighter) => fighter && sourcesOf(fighter)?.job.path);
  const ways = [
    { first: present, second: shipped, rule_changes: site.ruleChanges },
    { first: shipped, second: present, rule_changes: undefined },
  ].flatMap(({ first, second, rule_changes }): EntryPaths[] => {
    const [one, two] = players.map((_, seat) => first[seat] ?? second[seat]);
    return one && two ? [{ data: DATA_FOLDER, ...(rule_changes && { rule_changes }), characters: [one, two] }] : [];
  });
  return [...new Map(ways.map((way) => [JSON.stringify(way), way])).values()];
}

/** Newest first. An author's files change the fingerprint, so then any release of the edition may be the one. */
async function likelyReleases(recording: Recording, site: Site): Promise<Release[]> {
  const releases = (await listReleases(site.files)).reverse();
  const exact = releases.find(({ fingerprints }) => fingerprints.includes(recording.fingerprint));
  return exact ? [exact] : releases.filter(({ edition }) => edition === rulesOf(recording).edition);
}

/**
 * The sets of files that a recording may have been played with: the site's present ones, then those of its releases.
 * The search stops at a set that has the recording's fingerprint, and returns that alone.
 */
export async function findMatchFiles(recording: Recording, site: Site): Promise<MatchFiles[]> {
  const isExact = (content: MatchFiles): boolean => fingerprintOf(content) === recording.fingerprint;
  const [one, two] = await Promise.all(recording.players.map(({ id }) => site.fighter(id)));
  const present = one && two && matchFilesOf([one, two]);
  if (present && isExact(present)) return [present];

  const found = present ? [present] : [];
  for (const release of await likelyReleases(recording, site)) {
    const ways = entryPathsIn(release, recording, site, [one, two]);
    if (ways.length === 0) continue;
    const files = memoryFiles(Object.fromEntries(await readRelease(site.files, release)), site.files);
    for (const entryPaths of ways) {
      const gathered = await gatherMatchFiles(entryPaths, rulesOf(recording), files, site.compile);
      const content = gathered.ok && gathered.value.files;
      if (content && isExact(content)) return [content];
      if (content) found.push(content);
    }
  }
  return found;
}

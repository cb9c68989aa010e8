import type { LoadedCharacter } from '../../content/character/load.ts';
import type { Compile } from '../../content/compiled/job.ts';
import { sourcesOf } from '../../content/compiled/sources.ts';
import { DATA_FOLDER } from '../../content/file-names.ts';
import { digestOf } from '../../content/source/digest.ts';
import { memoryFiles } from '../../content/source/files.ts';
import { TICKS_PER_SECOND } from '../../core/units.ts';
import { gatherMatchFiles } from '../../lab/replay/load-match.ts';
import { accept, type Result, refuse } from '../../util/result.ts';
import { type Bundle, MOST_BUNDLE_FILES } from './bundle-store.ts';
import { LARGEST_BUNDLE, LARGEST_UNASKED, type MatchInfo } from './messages.ts';

// Splits a site's files into the bundles that a room passes round, and joins three bundles into a match.

/** The files that every fighter shares. They come from the host, with the rules. */
const STOCK = `${DATA_FOLDER}/stock/`;
/** Where player 2's files go when they clash with player 1's. */
const SECOND_FOLDER = 'player-2/';

function bytesIn(files: Bundle['files']): number {
  return [...files.values()].reduce((sum, { length }) => sum + length, 0);
}

/** The files of a fighter that a `JobCache` has loaded, or why they cannot be sent. */
export function fighterBundle(fighter: LoadedCharacter): Result<Bundle> {
  const sources = sourcesOf(fighter);
  if (!sources) return refuse('its files are not at hand');
  const { job, files } = sources;
  if (files.size > MOST_BUNDLE_FILES) return refuse(`it has more than ${MOST_BUNDLE_FILES} files`);
  if (bytesIn(files) > LARGEST_BUNDLE) return refuse(`its files are larger than ${LARGEST_BUNDLE / 1_000_000} MB`);
  return accept({ main: job.path, files });
}

/**
 * The rules, the system and the stock files that a fighter of the site was loaded with. Guests fetch these unasked, so
 * the system's largest sounds are left out, and are silent, until the rest fits.
 */
export function rulesBundle(fighter: LoadedCharacter): Bundle {
  const { job, files = [], ruleFiles = [] } = sourcesOf(fighter) ?? {};
  const stock = [...files].filter(([path]) => path.startsWith(STOCK));
  const all = new Map([...stock, ...ruleFiles]);
  const sizeOf = (path: string): number => all.get(path)?.length ?? 0;
  for (const path of Object.values(fighter.sounds).sort((a, b) => sizeOf(b) - sizeOf(a)))
    if (bytesIn(all) > LARGEST_UNASKED || all.size > MOST_BUNDLE_FILES) all.delete(path);
  return { main: job?.rules.changes ?? '', files: all };
}

/** Loads a match with the ordinary loader. Every page gives it the same bytes, and so gets the same match. */
export async function loadBundles(
  { toWin, seconds }: Pick<MatchInfo, 'toWin' | 'seconds'>,
  rules: Bundle,
  [one, two]: readonly [Bundle, Bundle],
  compile?: Compile,
): ReturnType<typeof gatherMatchFiles> {
  const clashes = [...two.files].some(([path, bytes]) => {
    const other = one.files.get(path);
    return other && !rules.files.has(path) && digestOf(other) !== digestOf(bytes);
  });
  const folder = clashes ? SECOND_FOLDER : '';
  const moved = [...two.files].map(([path, bytes]) => [folder + path, bytes] as const);
  const files = memoryFiles(Object.fromEntries([...two.files, ...moved, ...one.files, ...rules.files]));
  const characters: [string, string] = [one.main, folder + two.main];
  const entryPaths = { data: DATA_FOLDER, ...(rules.main && { rule_changes: rules.main }), characters };
  // The rounds are set afterwards, so that with the site's own files there is nothing to compile.
  const loaded = await gatherMatchFiles(entryPaths, undefined, files, compile);
  if (!loaded.ok) return loaded;
  const { ruleset } = loaded.value;
  // `system: [drive]` means a file beside the rules if there is one, and a fighter must not be the one to bring it.
  const foreign = ruleset.system.find(({ path }) => !rules.files.has(path));
  if (foreign) return refuse(`a fighter's file ${foreign.path} has the name of the host's system`);
  const rounds = { ...ruleset.rules.rounds, toWin, time: seconds * TICKS_PER_SECOND };
  return accept({ ...loaded.value, ruleset: { ...ruleset, rules: { ...ruleset.rules, rounds } } });
}

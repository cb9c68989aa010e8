import type { LoadedCharacter } from '../../content/character/load.ts';
import { memoryFiles } from '../../content/source/files.ts';
import { loadInputsOf } from '../../content/source/load-cache.ts';
import { digestOf, gatherMatchFiles, matchFilesOf } from '../../lab/replay/match-files.ts';
import { DATA_FOLDER } from '../../lab/replay/releases.ts';
import type { NonEmpty } from '../../util/lists.ts';
import { accept, type Result, refuse } from '../../util/result.ts';
import { type Bundle, MOST_BUNDLE_FILES } from './bundle-store.ts';
import { LARGEST_BUNDLE, type MatchInfo } from './messages.ts';

// Splits a site's files into the bundles that a room passes round, and joins three bundles into a match.

/** The files that every fighter shares. They come from the host, with the rules. */
const STOCK = `${DATA_FOLDER}/stock/`;
/** Where player 2's files go when they clash with player 1's. */
const SECOND_FOLDER = 'player-2/';

function filesRead(loaded: object): [string, Uint8Array][] {
  return [...(loadInputsOf(loaded)?.read ?? [])].flatMap(([path, bytes]) => (bytes ? [[path, bytes]] : []));
}

/** The files of a fighter that a `LoadCache` has loaded, or why they cannot be sent. */
export function fighterBundle(fighter: LoadedCharacter): Result<Bundle> {
  const files = new Map(filesRead(fighter));
  const bytes = [...files.values()].reduce((sum, { length }) => sum + length, 0);
  if (files.size > MOST_BUNDLE_FILES) return refuse(`it has more than ${MOST_BUNDLE_FILES} files`);
  if (bytes > LARGEST_BUNDLE) return refuse(`its files are larger than ${LARGEST_BUNDLE / 1_000_000} MB`);
  return accept({ main: loadInputsOf(fighter)?.key ?? '', files });
}

export function rulesBundle(roster: NonEmpty<LoadedCharacter>): Bundle {
  const ruleset = loadInputsOf(roster[0])?.basis as object;
  const stock = roster.flatMap(filesRead).filter(([path]) => path.startsWith(STOCK));
  const main = matchFilesOf([roster[0], roster[0]])?.rule_changes ?? '';
  return { main, files: new Map([...stock, ...filesRead(ruleset)]) };
}

/** Loads a match with the ordinary loader. Every page gives it the same bytes, and so gets the same match. */
export function loadBundles(
  { toWin, seconds }: Pick<MatchInfo, 'toWin' | 'seconds'>,
  rules: Bundle,
  [one, two]: readonly [Bundle, Bundle],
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
  return gatherMatchFiles(entryPaths, { rounds: { to_win: toWin, seconds } }, files);
}

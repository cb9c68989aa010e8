import { lstat, readdir, realpath, stat } from 'node:fs/promises';
import { relative, resolve } from 'node:path';
import { loadCharacter } from '../../content/character/load.ts';
import { CHARACTER_FILE } from '../../content/file-names.ts';
import { loadChangedRuleset, type Ruleset } from '../../content/ruleset.ts';
import type { CharacterData } from '../../content/schema/character.ts';
import { Report, startOf, suggest } from '../../content/source/diagnostics.ts';
import { type Files, folderOf, resolvePath, staysInside } from '../../content/source/files.ts';
import { placeOf } from '../../content/source/source-map.ts';
import { loadStage } from '../../content/stage/load.ts';
import { checkSystem } from '../../content/system/check.ts';
import { contentType } from '../content-types.ts';
import { diskFiles, withForwardSlashes } from '../disk.ts';
import { foldersAround } from './config-files.ts';
import { idIn, warnOfIds } from './ids.ts';
import { contentBelow, idOf, type Listing, listFolder, listShipped } from './listing.ts';
import { loadSiteChoices } from './site-choices.ts';
import { reportUnservedSystem, reviewUnusedSystems } from './system-review.ts';
import { warnOfUnused } from './unused.ts';

interface ReviewContext {
  readonly yours: Listing;
  readonly shipped: Listing;
  readonly ruleset: Ruleset;
  /** Whether this very folder is being played or built. `check` may be given one character of a larger folder. */
  readonly isServed: boolean;
}

/** A path relative to a folder, in Unicode NFC like the paths written in YAML. */
function relativeTo(folder: string, path: string): string {
  return withForwardSlashes(relative(resolve(folder).normalize(), resolve(path).normalize()));
}

/** Whether a symbolic link points at content outside the folder, which is neither served nor listed. */
async function isLinkOutOfFolder(folder: string, path: string): Promise<boolean> {
  const file = `${folder}/${path}`;
  const target = (await lstat(file)).isSymbolicLink() && (await realpath(file).catch(() => undefined));
  if (!target || staysInside(relativeTo(await realpath(folder), target))) return false;
  if (!(await stat(target)).isDirectory()) return contentType(path) !== undefined;
  return (await readdir(target).catch(() => [])).some(contentType);
}

/** `extend` looks only beside a character, so it can find another fighter than the one on the roster. */
function warnOfBase(
  folder: string,
  path: string,
  parts: ReadonlySet<string>,
  review: ReviewContext,
  report: Report,
): void {
  const { yours, shipped, ruleset } = review;
  const read = [...parts].map((part) => relativeTo(folder, part));
  const place = startOf(resolvePath(folder, path));
  for (const main of shipped.characters) {
    const id = idOf(main);
    const own = yours.characters.find((other) => idIn(folder, other) === id);
    if (own !== undefined && parts.has(`${ruleset.dataFolder}/${main}`) && !read.includes(own.normalize())) {
      const message = `this character extends the shipped "${id}", not ${resolvePath(folder, own)}`;
      if (idIn(folder, path) !== id) report.warning(place, message, 'put the two characters side by side');
    }
    const outside = read.find((part) => /^\.\.\/[^/]+(\/character\.yaml)?$/.test(part) && idOf(part) === id);
    if (review.isServed && outside !== undefined) {
      const message = `this character extends the shipped "${id}" here: ${resolvePath(folder, outside)} is outside the folder`;
      report.warning(place, message, 'name the folder that holds both characters');
    }
  }
}

function warnOfHomeStage(data: CharacterData, folder: string, stages: readonly string[], report: Report): void {
  if (data.stage === undefined || stages.includes(data.stage)) return;
  const place = placeOf(data, 'stage');
  // A patch inherits its stage from a file that the author cannot change.
  if (!staysInside(relativeTo(folder, place.file))) return;
  const message = `the game has no stage "${data.stage}", so this fighter is met on any stage`;
  report.warning(place, message, suggest(data.stage, stages));
}

function warnOfDistantRules(folder: string, { rules, characters }: Listing, report: Report): void {
  if (rules === undefined) return;
  const file = resolvePath(folder, rules);
  for (const path of characters.map((one) => resolvePath(folder, one))) {
    if (foldersAround(path).some((around) => resolve(around) === resolve(folderOf(file)))) continue;
    const message = `frames, sim and combos do not find ${file} from a folder this deep`;
    report.warning(startOf(path), message, 'move the character nearer to it, or give those commands --rules');
  }
}

/** Warns of every file in an author's folder that `play` and `build` leave out or read in a surprising way. */
export async function reviewFolder(
  folder: string,
  shippedRuleset: Ruleset,
  isServed: boolean,
  report: Report,
): Promise<void> {
  const { dataFolder } = shippedRuleset;
  if (staysInside(relativeTo(dataFolder, folder))) return;
  const [yours, shipped] = [await listFolder(folder, dataFolder), await listShipped(dataFolder)];
  warnOfIds(folder, yours, shipped, report);
  warnOfDistantRules(folder, yours, report);

  const read = new Set([yours.rules, yours.controls, yours.pads, yours.online, yours.site]);
  let icon: string | undefined;
  let shippedStages = shipped.stages;
  if (yours.site !== undefined) {
    const whole = isServed || staysInside(yours.site) ? yours : undefined;
    const choices = await loadSiteChoices(resolvePath(folder, yours.site), shipped, whole, report);
    icon = choices.icon && relativeTo(folder, choices.icon.path);
    shippedStages = shippedStages.filter((path) => !choices.leftOut.includes(path));
  }
  const files: Files = {
    async read(path) {
      const bytes = await diskFiles.read(path);
      if (bytes) read.add(relativeTo(folder, path));
      return bytes;
    },
  };
  // Errors are discarded here, since the command reports them when it loads these files itself.
  const quiet = { files, report: new Report() };
  const changed = yours.rules && (await loadChangedRuleset(quiet, dataFolder, resolvePath(folder, yours.rules)));
  const ruleset = changed || shippedRuleset;
  await checkSystem(quiet, ruleset);
  // Rules above the folder may be those of a larger game, of which `check` was given one character.
  if (changed && !isServed && staysInside(yours.rules ?? ''))
    await reportUnservedSystem(folder, changed, 'warning', report);
  const stages = [...shippedStages.map(idOf), ...yours.stages.map((path) => idIn(folder, path))];
  for (const path of yours.characters) {
    const parts = new Set<string>();
    // A character that is checked alone may have its stage in the folder above.
    const knowsStages = isServed || path !== CHARACTER_FILE;
    await loadCharacter(quiet, ruleset, resolvePath(folder, path), {
      parts,
      onMerged: (data) => knowsStages && warnOfHomeStage(data, folder, stages, report),
    });
    warnOfBase(folder, path, parts, { yours, shipped, ruleset, isServed }, report);
  }
  for (const path of yours.stages) await loadStage(quiet, resolvePath(folder, path));

  // A character with errors may stop before it has read its files.
  const isWhole = quiet.report.errors === 0;
  const all = await contentBelow(folder);
  const unread = all.filter((path) => !read.has(path.normalize()));
  if (isWhole) await reviewUnusedSystems(folder, yours, unread, { files, ruleset }, report);

  const [used, unused]: [string[], string[]] = [[], []];
  for (const path of all) {
    if (await isLinkOutOfFolder(folder, path)) {
      const message = 'play and build do not follow this link, which leads out of the folder';
      report.warning(startOf(resolvePath(folder, path)), message, 'put a copy in its place');
    } else if (path.normalize() !== icon) (read.has(path.normalize()) ? used : unused).push(path);
  }
  if (isWhole) await warnOfUnused(folder, yours, { used, unused }, report);
}

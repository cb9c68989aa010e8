import { basename } from 'node:path';
import { kindOf } from '../../content/file-kind.ts';
import { CHARACTER_FILE, SITE_FILE } from '../../content/file-names.ts';
import { isShortSheet } from '../../content/look/atlas.ts';
import { characterSchema, suggestsCharacter } from '../../content/schema/character.ts';
import { SERVED_ENDINGS } from '../../content/served-files.ts';
import { foreignKeys, hasFormatNumber, isSurelySiteFile } from '../../content/site/recognize.ts';
import { siteSchema } from '../../content/site/schema.ts';
import { type Report, startOf, suggest } from '../../content/source/diagnostics.ts';
import { folderOf, resolvePath } from '../../content/source/files.ts';
import { diskFiles } from '../disk.ts';
import { CONFIG_NAMES, type ConfigKind } from './config-files.ts';
import { type Listing, YAML_FILE } from './listing.ts';
import { readUncheckedData, type UncheckedData } from './unchecked-data.ts';

type Advice = readonly [reason: string, mend: string];

const OTHER_SOUNDS = ['aif', 'aiff', 'aac', 'wma', 'mid', 'midi'];

function hasEnding(path: string, endings: readonly string[]): boolean {
  return endings.includes(path.slice(path.lastIndexOf('.') + 1).toLowerCase());
}

function configAdvice(config: ConfigKind, folder: string, listing: Listing): Advice {
  const home = resolvePath(folder, `${config}.yaml`);
  const reason = `they read the ${CONFIG_NAMES[config]} from ${resolvePath(folder, listing[config] ?? `${config}.yaml`)} alone`;
  return [reason, listing[config] === `${config}.yaml` ? `move its keys into ${home}` : `move or rename it to ${home}`];
}

function siteAdvice(folder: string, path: string, data: UncheckedData, listing: Listing): Advice | undefined {
  const [foreign] = foreignKeys(data);
  // With neither a format number nor our keys alone, it is another program's.
  if (
    !isSurelySiteFile(data) &&
    (Object.keys(data).length === 0 || ((foreign || 'format' in data) && !hasFormatNumber(data)))
  )
    return undefined;
  if (path !== SITE_FILE) return configAdvice('site', folder, listing);
  if (foreign === undefined) return ['site settings need "format"', 'add the line format: 1'];
  const mend = foreign === 'name' ? 'write "title" in its place' : suggest(foreign, Object.keys(siteSchema.shape));
  return [`site settings have no key "${foreign}"`, mend ?? 'remove it'];
}

function characterAdvice(path: string, data: UncheckedData, listing: Listing): Advice | undefined {
  const keys = Object.keys(data);
  // A file of another program, such as package.json, has keys that no character has.
  if (keys.length === 0 || !keys.every((key) => Object.hasOwn(characterSchema.shape, key))) return undefined;
  if (keys.includes('author') && !keys.some(suggestsCharacter)) return undefined;
  const isWhole = 'extend' in data || ('name' in data && 'format' in data);
  const owner = listing.characters.find((main) => main === `${folderOf(path)}/${CHARACTER_FILE}`);
  if (!YAML_FILE.test(path) && isWhole)
    return ['they find characters in YAML files', 'change its ending to .yaml; the text can stay as it is'];
  if (isWhole && owner)
    return [`it is in the folder of ${owner}, which does not include it`, 'give it a folder of its own'];
  if (isWhole || 'name' in data)
    return [
      'a character of one file needs "format" and "name"',
      `add the line ${'name' in data ? 'format: 1' : 'name: ...'}`,
    ];
  return listing.characters.length > 0
    ? [
        'no character includes it',
        `name it under "include"${owner ? '' : ', or under "system" in the rules'}, or remove it`,
      ]
    : undefined;
}

async function textAdvice(folder: string, path: string, listing: Listing): Promise<Advice | undefined> {
  const data = (await readUncheckedData(diskFiles, resolvePath(folder, path))) ?? {};
  const hasCharacters = listing.characters.length > 0;
  // An import keeps the sprites that nothing shows in sheets of this form, for the author to use later.
  if (isShortSheet(data)) return undefined;
  if ('meta' in data && ('frames' in data || 'textures' in data))
    return hasCharacters ? ['no character has this sprite sheet', 'name it under "look", or remove it'] : undefined;
  const kind = kindOf(path, data);
  if (kind === 'character') return characterAdvice(path, data, listing);
  if (kind === 'site') return siteAdvice(folder, path, data, listing);
  if (kind === 'rules' || kind === 'controls' || kind === 'pads' || kind === 'online')
    return configAdvice(kind, folder, listing);
  if (kind === 'stage' && 'format' in data)
    return ['they find stages in YAML files', 'change its ending to .yaml; the text can stay as it is'];
  if (kind === 'pcam' && hasCharacters && YAML_FILE.test(path))
    return ['no move takes an action from it', 'name it in a move\'s "pcam", or remove it'];
  return undefined;
}

function mediaAdvice(path: string, listing: Listing, used: readonly string[]): Advice | undefined {
  if (hasEnding(path, [...SERVED_ENDINGS.sound, ...OTHER_SOUNDS])) {
    const mend = 'name it under a character\'s "sounds", or remove it; a stage\'s "music" is one of the game\'s tracks';
    return ['no character has this sound', mend];
  }
  // Screenshots and drafts are common, so a picture counts only beside a main file that uses none.
  const folder = folderOf(path);
  const isPicture = (file: string): boolean => hasEnding(file, SERVED_ENDINGS.image);
  const isMain = (file: string): boolean => folderOf(file) === folder && /^(character|stage)\./.test(basename(file));
  const isInside = (file: string): boolean => folder === '.' || file.startsWith(`${folder}/`);
  return isPicture(path) &&
    [...listing.characters, ...listing.stages].some(isMain) &&
    !used.filter(isInside).some(isPicture)
    ? [
        'nothing names this picture',
        'name it in a character\'s "look" or a stage\'s "image", or move it to a folder inside',
      ]
    : undefined;
}

/** Warns of the files of a folder that look like content and that the game never reads. Paths are from the folder. */
export async function warnOfUnused(
  folder: string,
  listing: Listing,
  files: { readonly used: readonly string[]; readonly unused: readonly string[] },
  report: Report,
): Promise<void> {
  // Sounds and pictures come by the dozen, so each folder gets one warning for each reason.
  const groups = new Map<string, { readonly path: string; readonly advice: Advice; more: number }>();
  for (const path of files.unused) {
    const isText = hasEnding(path, SERVED_ENDINGS.sheet);
    const advice = isText ? await textAdvice(folder, path, listing) : mediaAdvice(path, listing, files.used);
    if (!advice) continue;
    const key = isText ? path : `${folderOf(path)} ${advice[0]}`;
    const group = groups.get(key);
    if (group) group.more++;
    else groups.set(key, { path, advice, more: 0 });
  }
  for (const { path, advice, more } of groups.values()) {
    const what = more > 0 ? `this file and ${more} more beside it` : 'this file';
    report.warning(startOf(resolvePath(folder, path)), `play and build leave out ${what}: ${advice[0]}`, advice[1]);
  }
}

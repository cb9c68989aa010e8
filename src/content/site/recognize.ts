import { distance } from 'fastest-levenshtein';
import { suggestsCharacter } from '../schema/character.ts';
import { siteSchema } from './schema.ts';

// Other programs have a site.yaml too, often with a title and a description, and a character's file may have that name.

/** The key of the site settings that a written key is, or is a slip for. */
function siteKeyNear(written: string): string | undefined {
  const key = written.toLowerCase();
  return Object.keys(siteSchema.shape).find((known) => distance(key, known) <= (known.length > 4 ? 2 : 1));
}

function hasShippedKey(data: object): boolean {
  return Object.keys(data).some((key) => siteKeyNear(key)?.startsWith('shipped'));
}

export function hasFormatNumber(data: object): boolean {
  return Object.entries(data).some(([key, value]) => /^format$/i.test(key) && /^\s*\d+\s*$/.test(String(value ?? 1)));
}

/** The keys that are not those of the site settings, nor slips for them. */
export function foreignKeys(data: object): string[] {
  return Object.keys(data).filter((key) => siteKeyNear(key) === undefined);
}

/** Whether a file is more like site settings than any other of the game's files. */
export function isLikeSiteFile(hasSiteName: boolean, data: object): boolean {
  const foreign = foreignKeys(data);
  if (foreign.some((key) => key !== 'name' && suggestsCharacter(key))) return false;
  if (hasShippedKey(data)) return true;
  return hasSiteName && (!('name' in data) || 'icon' in data || 'description' in data);
}

/** Whether such a file can only be the game's. Any other is left out, so that it stops no build. */
export function isSurelySiteFile(data: object): boolean {
  return hasShippedKey(data) || (hasFormatNumber(data) && foreignKeys(data).length === 0);
}

import type { LoadedCharacter } from '../../content/character/load.ts';
import { sourcesOf } from '../../content/compiled/sources.ts';
import { digestOf } from '../../content/source/digest.ts';
import type { MatchFiles } from './format.ts';

export type Fighters = readonly [LoadedCharacter, LoadedCharacter];

export function fingerprintOf({ files }: MatchFiles): string {
  const lines = [...files].map(([path, bytes]) => `${path} ${digestOf(bytes)}\n`).sort();
  return digestOf(new TextEncoder().encode(lines.join('')));
}

/** The files that two fighters of a site, and their rules, were loaded from. Undefined for other fighters. */
export function matchFilesOf(fighters: Fighters): MatchFiles | undefined {
  const [one, two] = fighters.map(sourcesOf);
  if (!one || !two) return undefined;
  const { dataFolder, changes } = one.job.rules;
  return {
    data: dataFolder,
    ...(changes && { rule_changes: changes }),
    characters: [one.job.path, two.job.path],
    files: new Map([...one.files, ...two.files, ...one.ruleFiles]),
  };
}

import { loadCharacter } from '../character/load.ts';
import { SYSTEM_FOLDER } from '../file-names.ts';
import type { Ruleset } from '../ruleset.ts';
import type { Loading } from '../source/read.ts';

/**
 * Reports the errors and warnings of the rules' system, by giving it to a fighter who has nothing else. Other
 * characters report its errors alone, since what is unused in one may be used in the next.
 */
export async function checkSystem(loading: Loading, ruleset: Ruleset, parts?: Set<string>): Promise<void> {
  if (ruleset.system.length === 0) return;
  await loadCharacter(loading, ruleset, `${ruleset.dataFolder}/stock/dummy.yaml`, { parts, warnsOfSystem: true });
}

/** A file with gauges and no name can only be a system, or a part of a character. */
export function looksLikeSystem(path: string, data: object, { dataFolder }: Ruleset): boolean {
  return (
    path.startsWith(`${dataFolder}/${SYSTEM_FOLDER}/`) || ('gauges' in data && !('name' in data) && !('extend' in data))
  );
}

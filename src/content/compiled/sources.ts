import type { LoadedCharacter } from '../character/load.ts';
import { RULES_FILE } from '../file-names.ts';
import { folderOf } from '../source/files.ts';
import type { Compiled, FighterJob } from './job.ts';

/** What a fighter was compiled from: enough to compile it again, in a replay or on an opponent's page. */
export interface FighterSources {
  readonly job: FighterJob;
  /** Its own files, and the stock ones. */
  readonly files: ReadonlyMap<string, Uint8Array>;
  /** The rules and the system. */
  readonly ruleFiles: ReadonlyMap<string, Uint8Array>;
}

const sources = new WeakMap<object, FighterSources>();

/** A sprite sheet names its own pictures, which belong to whatever the sheet does. */
function picturesOf(sheet: string, read: Compiled<unknown>['read']): string[] {
  const [folder, text] = [`${folderOf(sheet)}/`, new TextDecoder().decode(read.get(sheet))];
  return [...read.keys()].filter((path) => path.startsWith(folder) && text.includes(`${path.slice(folder.length)}"`));
}

export function noteSources(job: FighterJob, { value, read }: Compiled<LoadedCharacter>): void {
  if (!value) return;
  const rulePaths = [`${job.rules.dataFolder}/${RULES_FILE}`, job.rules.changes, ...value.systemFiles];
  for (const path of value.systemFiles) if (/\.json$/i.test(path)) rulePaths.push(...picturesOf(path, read));
  const [files, ruleFiles] = [new Map<string, Uint8Array>(), new Map<string, Uint8Array>()];
  for (const [path, bytes] of read) if (bytes) (rulePaths.includes(path) ? ruleFiles : files).set(path, bytes);
  sources.set(value, { job, files, ruleFiles });
}

/** Undefined for a fighter that no `JobCache` loaded. */
export function sourcesOf(fighter: LoadedCharacter): FighterSources | undefined {
  return sources.get(fighter);
}

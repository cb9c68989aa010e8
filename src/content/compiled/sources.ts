import type { LoadedCharacter } from '../character/load.ts';
import { RULES_FILE } from '../file-names.ts';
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

export function noteSources(job: FighterJob, { value, read }: Compiled<LoadedCharacter>): void {
  if (!value) return;
  const rulePaths = [`${job.rules.dataFolder}/${RULES_FILE}`, job.rules.changes, ...value.systemFiles];
  const [files, ruleFiles] = [new Map<string, Uint8Array>(), new Map<string, Uint8Array>()];
  for (const [path, bytes] of read) if (bytes) (rulePaths.includes(path) ? ruleFiles : files).set(path, bytes);
  sources.set(value, { job, files, ruleFiles });
}

/** Undefined for a fighter that no `JobCache` loaded. */
export function sourcesOf(fighter: LoadedCharacter): FighterSources | undefined {
  return sources.get(fighter);
}

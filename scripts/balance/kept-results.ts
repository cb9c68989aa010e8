import { createHash } from 'node:crypto';
import { mkdir, readdir, readFile, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { LoadedCharacter } from '../../src/content/character/load.ts';
import { pack } from '../../src/content/compiled/pack.ts';
import type { Ruleset } from '../../src/content/ruleset.ts';
import type { Tasks } from './tasks.ts';

// A whole run takes hours, and retuning one fighter changes only the matches that it is in.

function digestOf(parts: readonly (string | Buffer)[]): string {
  return parts.reduce((hash, part) => hash.update(part).update('\0'), createHash('sha256')).digest('hex');
}

/** A digest of the source files in these folders, other than tests. */
export async function digestOfSource(folders: readonly string[]): Promise<string> {
  const texts: Buffer[] = [];
  for (const folder of folders) {
    const names = await readdir(folder, { recursive: true });
    for (const name of names.filter((each) => /(?<!\.test)\.ts$/.test(each)).sort())
      texts.push(await readFile(join(folder, name)));
  }
  return digestOf(texts);
}

export interface Inputs {
  readonly source: string;
  readonly ruleset: Ruleset;
  readonly roster: readonly LoadedCharacter[];
}

/** Keeps each task's result in `folder`, under a digest of the code, the rules and the fighters that gave it. */
export function withKeptResults(tasks: Tasks, folder: string, { source, ruleset, roster }: Inputs): Tasks {
  const shared = digestOf([source, pack(ruleset.rules)]);
  const fighters = new Map(roster.map(({ id, character }) => [id, digestOf([pack(character)])]));
  const kept = async <T>(request: unknown, ids: readonly string[], work: () => Promise<T>): Promise<T> => {
    const name = digestOf([shared, JSON.stringify(request), ...ids.map((id) => fighters.get(id) ?? '')]);
    const path = join(folder, `${name}.json`);
    const text = await readFile(path, 'utf8').catch(() => undefined);
    if (text !== undefined) return JSON.parse(text) as T;
    const result = await work();
    await mkdir(folder, { recursive: true });
    // A run that is stopped must not leave half a file.
    await writeFile(`${path}.${process.pid}`, JSON.stringify(result));
    await rename(`${path}.${process.pid}`, path);
    return result;
  };
  return {
    series: (series) => kept(series, series.pairs.flat(), () => tasks.series(series)),
    combos: (id) => kept(id, [id], () => tasks.combos(id)),
  };
}

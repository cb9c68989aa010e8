import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { LoadedCharacter } from '../../src/content/character/load.ts';
import { pack } from '../../src/content/compiled/pack.ts';
import type { Ruleset } from '../../src/content/ruleset.ts';
import { digestOf } from '../../src/content/source/digest.ts';
import type { Tasks } from './tasks.ts';

// A whole run takes hours, and retuning one fighter changes only the matches that it is in.

function digestOfTexts(texts: readonly string[]): string {
  return digestOf(Buffer.from(texts.join('\0')));
}

export interface Inputs {
  readonly source: string;
  readonly ruleset: Ruleset;
  readonly roster: readonly LoadedCharacter[];
}

/** Keeps each task's result in `folder`, under a digest of the code, the rules and the fighters that gave it. */
export function withKeptResults(tasks: Tasks, folder: string, { source, ruleset, roster }: Inputs): Tasks {
  const shared = digestOfTexts([source, pack(ruleset.rules)]);
  const fighters = new Map(roster.map(({ id, character }) => [id, digestOfTexts([pack(character)])]));
  const kept = async <T>(request: unknown, ids: readonly string[], work: () => Promise<T>): Promise<T> => {
    const name = digestOfTexts([shared, JSON.stringify(request), ...ids.map((id) => fighters.get(id) ?? '')]);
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

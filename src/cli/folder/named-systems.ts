import { kindOf } from '../../content/file-kind.ts';
import { type Files, folderOf, resolvePath } from '../../content/source/files.ts';
import { valueAt } from '../../content/source/schema-errors.ts';
import { readUncheckedData, type UncheckedData } from './unchecked-data.ts';

// Finds a system's files without loading it, so that a broken system is still not taken for a character.

function pathsBeside(path: string, names: unknown): string[] {
  return [names].flat().flatMap((name) => (typeof name === 'string' ? [resolvePath(folderOf(path), name)] : []));
}

export function includedBy(path: string, { include }: UncheckedData): string[] {
  return pathsBeside(path, include);
}

/** The files that rules or a scenario name under `system`, and all that those include. Some may not exist. */
export async function systemFilesNamedBy(files: Files, path: string, data: UncheckedData): Promise<string[]> {
  const kind = kindOf(path, data);
  if (kind !== 'rules' && kind !== 'scenario') return [];
  const named = pathsBeside(path, kind === 'rules' ? data.system : valueAt(data, ['rules', 'system']));
  const found = new Set(named.map((name) => (/\.(ya?ml|json)$/i.test(name) ? name : `${name}.yaml`)));
  for (const file of found)
    for (const part of includedBy(file, (await readUncheckedData(files, file)) ?? {})) found.add(part);
  return [...found];
}

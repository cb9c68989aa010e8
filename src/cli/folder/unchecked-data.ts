import { decode } from '../../content/source/decode.ts';
import { Report } from '../../content/source/diagnostics.ts';
import type { Files } from '../../content/source/files.ts';
import { parseYaml } from '../../content/source/yaml.ts';

export type UncheckedData = Readonly<Record<string, unknown>>;

/** A file's unchecked data. A broken file gives its top-level keys alone, so that it is still listed and its faults shown. */
export async function readUncheckedData(files: Files, path: string): Promise<UncheckedData | undefined> {
  const bytes = await files.read(path);
  if (!bytes) return undefined;
  const data = parseYaml(path, bytes, new Report()) as UncheckedData | undefined;
  return (
    data ?? Object.fromEntries([...decode(bytes).matchAll(/^["']?(\w+)["']?\s*:/gm)].map(([, key]) => [key, null]))
  );
}

import type { z } from 'zod';
import { type Place, type Report, startOf } from './diagnostics.ts';
import type { Files } from './files.ts';
import { validate } from './validate.ts';
import { parseYaml } from './yaml.ts';

/** The context that every loader needs: where to read files, and where to report errors. */
export interface Loading {
  readonly files: Files;
  readonly report: Report;
}

/** A YAML file's data, unchecked. `namedAt` is where another file asked for it. */
export async function readData(loading: Loading, path: string, namedAt?: Place): Promise<object | undefined> {
  const bytes = await loading.files.read(path);
  if (bytes) return parseYaml(path, bytes, loading.report);
  loading.report.error(namedAt ?? startOf(path), `cannot find the file ${path}`, 'check its name and folder');
  return undefined;
}

/** A YAML file's validated data, without any parts that the schema rejects. */
export async function readFile<T>(
  loading: Loading,
  path: string,
  schema: z.ZodType<T>,
  namedAt?: Place,
): Promise<T | undefined> {
  const data = await readData(loading, path, namedAt);
  return data && validate(schema, data, loading.report);
}

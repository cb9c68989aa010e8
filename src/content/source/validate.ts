import type { z } from 'zod';
import type { Report } from './diagnostics.ts';
import { DEFAULT_MESSAGE, schemaErrorsOf, valueAt } from './schema-errors.ts';
import { copySourceMaps, isContainer, isMap, markIncomplete } from './source-map.ts';

function markPath(data: unknown, path: readonly PropertyKey[]): void {
  for (let length = 0; length < path.length; length++) {
    const container = valueAt(data, path.slice(0, length));
    if (isContainer(container)) markIncomplete(container);
  }
}

/** Removes the innermost map entry on `path`. Returns false when there is none. */
function removeInvalid(data: object, path: readonly PropertyKey[]): boolean {
  for (let length = path.length; length > 0; length--) {
    const parent = valueAt(data, path.slice(0, length - 1));
    const key = String(path[length - 1]);
    if (isMap(parent) && Object.hasOwn(parent, key)) return delete parent[key];
  }
  return false;
}

/**
 * Checks data against a schema and reports every error. Invalid parts are removed and the rest is returned, so that
 * later checks can report their errors in the same run.
 */
export function validate<T>(schema: z.ZodType<T>, data: object, report: Report): T | undefined {
  const removed: (readonly PropertyKey[])[] = [];
  for (let pass = 0; ; pass++) {
    const result = schema.safeParse(data, { error: () => DEFAULT_MESSAGE });
    if (result.success) {
      copySourceMaps(data, result.data);
      for (const path of removed) markPath(result.data, path);
      return result.data;
    }
    // Whatever else looks wrong in a newer file may be right in its own version.
    const newer = result.error.issues.find(({ code, path }) => code === 'too_big' && path.join() === 'format');
    if (newer) {
      for (const { place, message, fix } of schemaErrorsOf(newer, schema, data)) report.error(place, message, fix);
      return undefined;
    }
    const problems = result.error.issues.flatMap((issue) => schemaErrorsOf(issue, schema, data));
    if (pass === 0) for (const { place, message, fix } of problems) report.error(place, message, fix);
    // Remove invalid values first. A missing key removes its whole map, so that is the last resort.
    const present = problems.filter(({ path }) => valueAt(data, path) !== undefined);
    const paths = (present.length > 0 ? present : problems).map(({ path }) => path);
    let progress = false;
    for (const path of paths) {
      // An earlier removal may have taken this one's container along.
      if (valueAt(data, path.slice(0, -1)) !== undefined) progress = removeInvalid(data, path) || progress;
    }
    if (!progress) return undefined;
    removed.push(...paths);
  }
}

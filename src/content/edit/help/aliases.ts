import { ACTION_NAMES } from '../../script/schema.ts';

/** The key that an alias stands for, or undefined if `key` is not an alias. */
export function canonicalNameOf(key: string, description = ''): string | undefined {
  const usual = ACTION_NAMES.get(key) ?? key;
  // A schema marks a key as an alias only by how its description starts.
  return usual === key ? /^\S+ name for `(\w+)`/.exec(description)?.[1] : usual;
}

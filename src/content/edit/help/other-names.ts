import { ACTION_NAMES } from '../../script/schema.ts';

/** The key that another spelling stands for. Undefined for a key in its usual spelling. */
export function usualNameOf(key: string, description = ''): string | undefined {
  const usual = ACTION_NAMES.get(key) ?? key;
  // A key's schema marks it as a second spelling only in its description.
  return usual === key ? /^\S+ name for `(\w+)`/.exec(description)?.[1] : usual;
}

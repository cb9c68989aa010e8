import { SERVED_TYPES } from '../content/served-files.ts';

/** What content can be made of. Nothing else in an author's folder is served or written. */
const CONTENT_TYPES: Readonly<Record<string, string>> = {
  ...SERVED_TYPES.sheet,
  ...SERVED_TYPES.image,
  ...SERVED_TYPES.sound,
};

export function contentType(path: string): string | undefined {
  const ending = path.slice(path.lastIndexOf('.') + 1).toLowerCase();
  return Object.hasOwn(CONTENT_TYPES, ending) ? CONTENT_TYPES[ending] : undefined;
}

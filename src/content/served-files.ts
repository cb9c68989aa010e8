import type { Place, Report } from './source/diagnostics.ts';
import { resolvePath } from './source/files.ts';

/** The MIME type of each file ending that `play` serves and `build` publishes, grouped by what content uses it for. */
export const SERVED_TYPES = {
  sheet: { json: 'application/json', yaml: 'text/yaml', yml: 'text/yaml' },
  image: { png: 'image/png', jpg: 'image/jpeg', jpeg: 'image/jpeg', webp: 'image/webp', svg: 'image/svg+xml' },
  sound: {
    wav: 'audio/wav',
    ogg: 'audio/ogg',
    opus: 'audio/ogg',
    mp3: 'audio/mpeg',
    m4a: 'audio/mp4',
    flac: 'audio/flac',
    webm: 'audio/webm',
  },
};

export const SERVED_ENDINGS = {
  sheet: Object.keys(SERVED_TYPES.sheet),
  image: Object.keys(SERVED_TYPES.image),
  sound: Object.keys(SERVED_TYPES.sound),
};

const FIXES = {
  sheet: 'give it a name that ends in .json',
  image: 'give it a name that ends in .png',
  sound: `convert it to one of: ${SERVED_ENDINGS.sound.join(', ')}`,
};

type Kind = keyof typeof SERVED_ENDINGS;

/** Warns if the server would not serve a file. The command line reads any file, so it would otherwise miss this. */
export function unservedAdvice(name: string, kind: Kind): [message: string, fix: string] | undefined {
  const endings: readonly string[] = Object.values(SERVED_ENDINGS).flat();
  if (!endings.includes(name.slice(name.lastIndexOf('.') + 1).toLowerCase()))
    return [`the game never loads ${name}: files of this type are not served`, FIXES[kind]];
  const parts = resolvePath('.', name).split('/');
  const hidden = parts.find((part) => (part.startsWith('.') && part !== '..') || part === 'node_modules');
  return hidden ? [`the game never loads ${name}: "${hidden}" is not served`, 'rename or move the file'] : undefined;
}

export function warnIfUnserved(name: string, kind: Kind, place: Place, report: Report): void {
  const advice = unservedAdvice(name, kind);
  if (advice) report.warning(place, ...advice);
}

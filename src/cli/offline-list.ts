import { OFFLINE_LIST, SERVICE_WORKER } from '../content/file-names.ts';
import { digestOf } from '../content/source/digest.ts';

/** No browser that runs the game asks for the older kind of font, or for these other files. */
const UNNEEDED = /\.(woff|md|map)$|(^|\/)\./;

/** The text of a site's offline list. `deployment` changes whenever any of the files does. */
export function offlineListOf(site: ReadonlyMap<string, Uint8Array | string>): string {
  const encode = (content: Uint8Array | string): Uint8Array =>
    typeof content === 'string' ? Buffer.from(content) : content;
  const listed = [...site]
    .filter(([path]) => path !== OFFLINE_LIST && path !== SERVICE_WORKER && !UNNEEDED.test(path))
    .sort(([a], [b]) => (a < b ? -1 : 1));
  const lines = listed.map(([path, content]) => `${path} ${digestOf(encode(content))}`);
  return JSON.stringify({ deployment: digestOf(encode(lines.join('\n'))), files: listed.map(([path]) => path) });
}

import { basename, resolve } from 'node:path';
import { CHARACTER_FILE, SITE_FILE } from '../../content/file-names.ts';
import { type Report, startOf } from '../../content/source/diagnostics.ts';
import { resolvePath } from '../../content/source/files.ts';
import { withForwardSlashes } from '../disk.ts';
import { idOf, type Listing } from './listing.ts';

/** The id of a file of `folder`. The folder's own name is the id of a `character.yaml` that it holds directly. */
export function idIn(folder: string, path: string): string {
  return idOf(`${withForwardSlashes(resolve(folder))}/${path}`);
}

/** Warns of characters and stages whose file names give them an id that their author cannot have meant. */
export function warnOfIds(folder: string, yours: Listing, shipped: Listing, report: Report): void {
  for (const [kind, noun] of [
    ['characters', 'character'],
    ['stages', 'stage'],
  ] as const) {
    const taken = new Map<string, string>();
    for (const path of yours[kind]) {
      const [id, file] = [idIn(folder, path), resolvePath(folder, path)];
      const warn = (message: string, mend: string): void => report.warning(startOf(file), message, mend);
      const duplicate = taken.get(id);
      const alike = shipped[kind].map(idOf).find((other) => other !== id && other === id.toLowerCase());
      if (kind === 'characters' && /^character\.ya?ml$/i.test(basename(path)) && basename(path) !== CHARACTER_FILE) {
        warn(`this character's id is "${id}", not its folder's name`, `rename the file to ${CHARACTER_FILE}`);
      } else if (kind === 'characters' && path === SITE_FILE) {
        warn(
          'this file is read as a character, and not as site settings',
          'write "title" for "name", or rename the file',
        );
      } else if (duplicate !== undefined) {
        warn(`${duplicate} has the id "${id}" too, and a link can open only one of them`, 'rename one file or folder');
      } else if (alike !== undefined) {
        const mend = `rename it to ${alike} to replace the shipped one, or give it another name`;
        warn(`the ${noun} "${id}" does not replace the shipped "${alike}": ids differ by letter case`, mend);
      }
      taken.set(id, duplicate ?? file);
    }
  }
}

import { quickFaultOf } from '../png/decode.ts';
import type { Place } from '../source/diagnostics.ts';
import { folderOf, resolvePath, staysInside } from '../source/files.ts';
import type { Loading } from '../source/read.ts';
import { loadPicture } from './pictures.ts';
import type { Picture } from './puppet.ts';

function lastPartOf(path: string): string {
  return path.replace(/.*[\\/]/, '');
}

/**
 * The PNG of a sheet whose JSON names it at `place`. An exporter writes the path that it had on the artist's machine,
 * or none, so its bare name is tried next. The JSON's own name is tried only if `isOnlyImage`.
 */
export async function loadSheetImage(
  loading: Loading,
  written: string,
  place: Place,
  { smooth, isOnlyImage }: { readonly smooth: boolean; readonly isOnlyImage: boolean },
): Promise<{ readonly picture: Picture; readonly path: string } | undefined> {
  const { files, report } = loading;
  const twin = `${lastPartOf(place.file).replace(/\.\w+$/, '')}.png`;
  const named = [written, lastPartOf(written)].filter((name) => name !== '' && staysInside(name));
  const names = [...new Set([...named, ...(isOnlyImage ? [twin] : [])])];
  for (const name of names) {
    const path = resolvePath(folderOf(place.file), name);
    const bytes = await files.read(path);
    if (!bytes) continue;
    if (written && !named.includes(name))
      report.warning(place, `cannot find the image ${written}, so ${twin} is used`, `write "${twin}" here`);
    const picture = await loadPicture(loading, name, place, smooth);
    const fault = picture && quickFaultOf(bytes, picture.width, picture.height);
    if (fault) report.warning(place, `${name} cannot be read, so its frames are blank: ${fault}`, 'export it again');
    return picture && { picture, path };
  }
  if (written) report.error(place, `cannot find the image ${written}`, `put ${lastPartOf(written)} beside this file`);
  else if (isOnlyImage)
    report.error(place, `the sheet names no image, and there is no ${twin} beside it`, `save the image as ${twin}`);
  else report.error(place, 'this texture names no image', 'add "image", with the name of its PNG file');
  return undefined;
}

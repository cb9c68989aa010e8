import { isClutter } from '../../app/drafts/archive.ts';
import type { PickedFiles } from '../../app/drafts/picked-files.ts';
import { CHARACTER_FILE } from '../../content/file-names.ts';
import { DamagedZip, zipEntries } from '../../content/source/zip.ts';
import { LIMITS } from '../../mugen/files/limits.ts';

/** The zip that was picked, if it was picked alone. */
export function loneZip(picked: PickedFiles): File | undefined {
  const [first, ...more] = picked.filter(([path]) => !isClutter(path));
  return first && more.length === 0 && /\.zip$/i.test(first[0]) ? first[1] : undefined;
}

/** None for a zip that is damaged or far too large, which the ordinary import then refuses. */
async function namesIn(zip: File): Promise<string[]> {
  const names: string[] = [];
  if (zip.size > LIMITS.zipBytes) return names;
  try {
    for (const { name } of zipEntries(new Uint8Array(await zip.arrayBuffer())))
      if (names.push(name.replaceAll('\\', '/')) > LIMITS.files) break;
  } catch (error) {
    if (!(error instanceof DamagedZip)) throw error;
  }
  return names;
}

/** Whether what was picked has a .def, and no character of ours. */
export async function isMugen(picked: PickedFiles): Promise<boolean> {
  const zip = loneZip(picked);
  const paths = (zip ? await namesIn(zip) : picked.map(([path]) => path)).filter((path) => !isClutter(path));
  return paths.some((path) => /\.def$/i.test(path)) && !paths.some((path) => `/${path}`.endsWith(`/${CHARACTER_FILE}`));
}

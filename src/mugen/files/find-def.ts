import { folderOf } from '../../content/source/files.ts';
import { readTextFile } from './character.ts';
import { isCharacterDefinition } from './def.ts';
import { MugenFolder, nameOf, type SourceFile } from './folder.ts';
import { ImportRefusal } from './limits.ts';
import { listOfSome } from './skipped.ts';

export function isDefPath(path: string): boolean {
  // A zip from a Mac has a hidden twin of each file.
  return /\.def$/i.test(path) && !nameOf(path).startsWith('.');
}

/** The .def files of one character, with the one to import first. Stages and storyboards are passed over. */
export async function findDefs(files: readonly SourceFile[]): Promise<[SourceFile, ...SourceFile[]]> {
  const top = new MugenFolder(files, '.');
  const defs: SourceFile[] = [];
  for (const file of files.filter(({ path }) => isDefPath(path)))
    if (isCharacterDefinition(await readTextFile(top, file))) defs.push(file);

  const depth = ({ path }: SourceFile): number => path.split('/').length;
  // MUGEN loads the .def that is named after its folder.
  const isUsual = ({ path }: SourceFile): boolean =>
    nameOf(path).toLowerCase() === `${nameOf(folderOf(path)).toLowerCase()}.def`;
  const [first, ...others] = defs.sort(
    (one, two) =>
      depth(one) - depth(two) ||
      Number(isUsual(two)) - Number(isUsual(one)) ||
      one.path.length - two.path.length ||
      (one.path < two.path ? -1 : 1),
  );
  if (!first) throw new ImportRefusal('It holds no MUGEN character: there is no .def that names an .air or a .cns.');
  const folder = folderOf(first.path);
  if (others.some(({ path }) => folder !== '.' && !path.startsWith(`${folder}/`))) {
    const names = defs.map(({ path }) => path);
    throw new ImportRefusal(`It holds several characters (${listOfSome(names, ', ')}). Import one at a time.`);
  }
  return [first, ...others];
}

import type { MugenCharacter } from '../conversion.ts';
import { readAir } from './air.ts';
import type { Definition } from './def.ts';
import type { MugenFolder, SourceFile } from './folder.ts';
import { LIMITS } from './limits.ts';
import { scaleOf } from './scale.ts';
import { readSections, type TextFile, unquote } from './sections.ts';
import type { SkippedList } from './skipped.ts';
import { decodeText } from './text.ts';

export async function readTextFile(folder: MugenFolder, file: SourceFile): Promise<TextFile> {
  return readSections(folder.pathOf(file), decodeText(await folder.read(file, LIMITS.textBytes)));
}

/** The file that a key of [Files] names. One that is missing is listed as skipped. */
export function findNamed(
  folder: MugenFolder,
  definition: Definition,
  key: string,
  skipped: SkippedList,
): SourceFile | undefined {
  const entry = definition.files.get(key);
  const file = entry && folder.find(unquote(entry.value));
  // MUGEN has common states of its own, for the characters that bring none.
  if (entry && !file && key !== 'stcommon') skipped.add(entry, `${unquote(entry.value)} is missing`);
  return file;
}

/** Reads the text files that a .def names. */
export async function readCharacter(
  folder: MugenFolder,
  definition: Definition,
  skipped: SkippedList,
): Promise<Omit<MugenCharacter, 'name' | 'hasSound'>> {
  const texts = new Map<SourceFile, TextFile>();
  const read = async (key: string): Promise<TextFile | undefined> => {
    const file = findNamed(folder, definition, key, skipped);
    if (file && !texts.has(file)) texts.set(file, await readTextFile(folder, file));
    return file && texts.get(file);
  };
  const stateKeys = [...definition.files.keys()].filter((key) => /^st\d*$/.test(key));
  const rank = (key: string): number => (key === 'st' ? -1 : Number(key.slice('st'.length)));
  const states = new Set<TextFile | undefined>();
  for (const key of stateKeys.sort((one, two) => rank(one) - rank(two))) states.add(await read(key));
  const constants = await read('cns');
  const air = await read('anim');
  return {
    commands: await read('cmd'),
    constants,
    states: [...states].filter((file) => file !== undefined),
    common: await read('stcommon'),
    actions: air ? readAir(air, skipped) : new Map(),
    scale: scaleOf(definition.screenWidth, constants),
  };
}

import { CHARACTER_FILE } from '../content/file-names.ts';
import { folderOf } from '../content/source/files.ts';
import { ANIMATIONS_FILE, LOOK_FILE, Pictures } from './art/pictures.ts';
import { SOUNDS_FILE, SoundBank } from './art/sounds.ts';
import { standardAnimations } from './art/standard-animations.ts';
import type { ImportedMove, MugenCharacter } from './conversion.ts';
import { type MoveConverter, MoveFallback } from './fallback.ts';
import { readCharacter, readTextFile } from './files/character.ts';
import { type Definition, readDefinition } from './files/def.ts';
import { findDefs } from './files/find-def.ts';
import { MugenFolder, nameOf, type SourceFile } from './files/folder.ts';
import { ImportRefusal } from './files/limits.ts';
import { SKIPPED_FILE, type Skipped, SkippedList, skippedText } from './files/skipped.ts';
import { convertMoves } from './moves/convert.ts';
import { README_FILE, readReadme } from './readme.ts';
import { complaintsAbout, type GameData } from './verify.ts';
import { comment, type FolderFiles, inline, oneLine, textOfLines } from './yaml-text.ts';

const LONGEST_NAME = 60;

type Step = 'reading' | 'moves' | 'sprites' | 'checking';

export interface ImportOptions {
  readonly game: GameData;
  /** The .def to import, among the files. Default: the one character that they hold. */
  readonly def?: SourceFile | undefined;
  /** Whether Z is an attack button, in place of the Phase system. */
  readonly sixButtons?: boolean | undefined;
  /** `share` runs from 0 to 1 over the whole import. */
  readonly onProgress?: (share: number, step: string) => void;
  /** Tests pass one whose moves do not load. */
  readonly converter?: MoveConverter;
}

export interface ImportedCharacter {
  readonly name: string;
  readonly author: string | undefined;
  readonly moves: readonly ImportedMove[];
  readonly skipped: readonly Skipped[];
  /** The character's folder. */
  readonly files: FolderFiles;
  /** More files for that folder, which the game does not read: the author's readme, and the list of what was skipped. */
  readonly documents: FolderFiles;
}

/** A function for each step, which takes the share of that step that is done. Repeating a step reports nothing. */
function progressOf({ onProgress }: ImportOptions): Record<Step, (share: number) => void> {
  let reached = -1;
  const step = (name: string, from: number, to: number) => (share: number) => {
    const percent = Math.floor(from + (to - from) * share);
    if (percent > reached) onProgress?.(percent / 100, name);
    reached = Math.max(reached, percent);
  };
  return {
    reading: step('Reading its files', 0, 4),
    moves: step('Converting its moves', 5, 49),
    sprites: step('Packing its sprites', 50, 84),
    checking: step('Checking the result', 85, 100),
  };
}

function tidyName(text: string | undefined): string | undefined {
  const words = oneLine(text ?? '').replace(/\s+/g, ' ');
  return [...words.trim()].slice(0, LONGEST_NAME).join('') || undefined;
}

function refuseWithout(definition: Definition, key: string, what: string): never {
  const entry = definition.files.get(key);
  throw new ImportRefusal(
    entry
      ? `${entry.file}:${entry.line}: ${entry.value} is missing or empty, and a character needs its ${what}.`
      : `${definition.file} has no "${key}" line under [Files]: is it a stage or a storyboard? A character needs its ${what}.`,
  );
}

function mainText(name: string, author: string | undefined, def: string, include: string[], stats: string): string {
  const heading = textOfLines([
    comment(`Converted from the MUGEN character ${def}. A comment marks each place where something was skipped.`),
    'format: 1',
    `name: ${inline(name)}`,
    ...(author === undefined ? [] : [`author: ${inline(author)}`]),
    `bio: ${inline(`A MUGEN character${author === undefined ? '' : ` by ${author.replace(/\.$/, '')}`}.`)}`,
    `include: ${inline(include)}`,
  ]);
  return stats === '' ? heading : `${heading}\n${stats}`;
}

/** Converts a MUGEN character into a folder that is known to load. Throws an `ImportRefusal` if it cannot. */
export async function importMugen(files: readonly SourceFile[], options: ImportOptions): Promise<ImportedCharacter> {
  const { sixButtons = false } = options;
  const progress = progressOf(options);
  progress.reading(0);
  const [def, ...otherDefs] = options.def ? [options.def] : await findDefs(files);
  const folder = new MugenFolder(files, folderOf(def.path));
  const inFiles = new SkippedList();
  for (const other of otherDefs)
    inFiles.add({ file: folder.pathOf(other), line: 1 }, `another .def: ${folder.pathOf(def)} is used`);
  const definition = readDefinition(await readTextFile(folder, def), inFiles);
  const pictures = (await Pictures.open(folder, definition, inFiles)) ?? refuseWithout(definition, 'sprite', 'sprites');
  const sounds = await SoundBank.open(folder, definition, inFiles);
  const name = tidyName(definition.name) ?? tidyName(nameOf(def.path).replace(/\.def$/i, '')) ?? 'Fighter';
  const author = tidyName(definition.author);
  const character: MugenCharacter = {
    ...(await readCharacter(folder, definition, inFiles)),
    name,
    hasSound: (group, number) => sounds.has(group, number),
  };
  if (character.actions.size === 0) refuseWithout(definition, 'anim', 'animations');
  const readme = await readReadme(folder, [SKIPPED_FILE], inFiles);

  const standard = standardAnimations(character.actions, (frame) => pictures.has(frame));
  const fallback = new MoveFallback(options.converter ?? convertMoves, { file: definition.file, line: 1 });
  for (;;) {
    const skipped = new SkippedList();
    skipped.addAll(inFiles);
    progress.moves(0);
    const converted = fallback.convert(character, { sixButtons, onProgress: progress.moves }, skipped);
    const animations = new Map([...standard, ...converted.animations]);
    const parts: FolderFiles = new Map([
      ...Object.entries(converted.files),
      ...pictures.write(animations, character, skipped, progress.sprites),
      ...sounds.write(converted.sounds, skipped),
      ...(readme.yaml === undefined ? [] : [[README_FILE, readme.yaml] as const]),
    ]);
    const order = [...Object.keys(converted.files), LOOK_FILE, ANIMATIONS_FILE, SOUNDS_FILE, README_FILE];
    const include = order.filter((file) => parts.has(file));
    const main = mainText(name, author, definition.file, include, converted.stats);
    const result: FolderFiles = new Map([[CHARACTER_FILE, main], ...parts]);

    progress.checking(0);
    const complaints = await complaintsAbout(result, options.game);
    const [first] = complaints;
    if (first && !fallback.giveUp(complaints))
      throw new ImportRefusal(`What it converts to does not load: ${first.file}: ${first.message}.`);
    if (first) continue;
    const { items } = skipped;
    const documents: FolderFiles = new Map([...readme.documents, [SKIPPED_FILE, skippedText(items)]]);
    progress.checking(1);
    return { name, author, moves: converted.moves, skipped: items, files: result, documents };
  }
}

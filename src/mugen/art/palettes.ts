import { encodePng } from '../../content/png/encode.ts';
import { isSameBytes } from '../../content/source/bytes.ts';
import { readAct } from '../files/act.ts';
import { findNamed } from '../files/character.ts';
import type { Definition } from '../files/def.ts';
import { type MugenFolder, nameOf } from '../files/folder.ts';
import { LIMITS } from '../files/limits.ts';
import { COLORS, type Palette } from '../files/palette.ts';
import type { SkippedList } from '../files/skipped.ts';
import type { SpriteFile } from '../files/sprites.ts';

/** The most palettes that are carried over. MUGEN offers 12. */
const MOST_PALETTES = 32;
const SWATCH_SIDE = 16;

/** A palette's name from its file's, such as `midnight_blue`, unless that says no more than its number does. */
function nameFromFile(path: string, character: string): string | undefined {
  const words = (text: string): string[] =>
    (text.replace(/([a-z])([A-Z])/g, '$1 $2').match(/[a-z]+|\d+/gi) ?? []).map((word) => word.toLowerCase());
  const common = [...words(character), 'pal', 'palette', 'color'];
  const own = words(nameOf(path).replace(/\.\w*$/, '')).filter((word) => !common.includes(word));
  // Windows reserves a few names of three letters, such as aux.
  const name = own
    .join('_')
    .replace(/^[\d_]+/, '')
    .slice(0, 40);
  return /[a-z]{3}/.test(name) && !/^(con|prn|aux|nul)$/.test(name) ? name : undefined;
}

/**
 * The palettes that players choose between, by name, with those that the .def prefers first. An .act file takes the
 * place of the .sff's palette of the same number.
 */
export async function readPalettes(
  folder: MugenFolder,
  definition: Definition,
  sff: SpriteFile,
  skipped: SkippedList,
): Promise<Map<string, Palette>> {
  const named = [...definition.files.keys()].flatMap((key) => (/^pal\d+$/.test(key) ? Number(key.slice(3)) : []));
  const numbers = [...named, ...sff.palettes.keys()].sort((one, two) => one - two);
  const preferred = numbers.includes(definition.defaultPalettes[0] ?? 0) ? definition.defaultPalettes : [];
  const palettes = new Map<string, Palette>();
  for (const number of new Set([...preferred, ...numbers])) {
    const key = `pal${number}`;
    const line = definition.files.get(key) ?? { file: definition.file, line: 1 };
    const file = findNamed(folder, definition, key, skipped);
    const act = file && readAct(await folder.read(file, LIMITS.textBytes));
    if (file && !act) skipped.add(line, `${folder.pathOf(file)}: it is too short to be a palette`);
    const palette = act ?? sff.palettes.get(number);
    if (!palette || [...palettes.values()].some((earlier) => isSameBytes(earlier, palette))) continue;
    if (palettes.size === MOST_PALETTES) {
      skipped.add(line, `the palettes after the first ${MOST_PALETTES}`);
      break;
    }
    const name = act && nameFromFile(file.path, `${definition.name} ${nameOf(definition.file)}`);
    palettes.set(name && !palettes.has(name) ? name : `color_${number}`, palette);
  }
  return palettes;
}

/** A palette file: a small picture with each colour once. */
export function swatchOf(colors: Palette): Uint8Array {
  const data = Uint8Array.from({ length: COLORS }, (_, index) => index);
  return encodePng({ width: SWATCH_SIDE, height: SWATCH_SIDE, data, colors });
}

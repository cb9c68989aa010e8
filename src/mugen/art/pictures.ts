import type { MugenCharacter, WantedAnimation } from '../conversion.ts';
import type { AirFrame } from '../files/air.ts';
import { findNamed } from '../files/character.ts';
import type { Definition } from '../files/def.ts';
import type { MugenFolder } from '../files/folder.ts';
import { ImportRefusal, LIMITS } from '../files/limits.ts';
import type { Palette } from '../files/palette.ts';
import { readSff } from '../files/sff.ts';
import { type Line, listOfSome, type SkippedList } from '../files/skipped.ts';
import type { Sprite } from '../files/sprites.ts';
import type { FolderFiles } from '../yaml-text.ts';
import { animationsText, ownFrames } from './animations-file.ts';
import { lookText, palettePath } from './look-text.ts';
import { readPalettes, swatchOf } from './palettes.ts';
import { makeSheets, type Sheets } from './sheets.ts';
import { frameName, spriteOf } from './sprite-names.ts';
import { sortSprites } from './sprite-sets.ts';

export const LOOK_FILE = 'look.yaml';
export const ANIMATIONS_FILE = 'animations.yaml';

interface PackedSprites {
  readonly names: ReadonlySet<string>;
  readonly used: Sheets;
  readonly spare: Sheets;
  readonly leftOut: readonly Sprite[];
}

function labelOf({ group, number }: Sprite): string {
  return `${group},${number}`;
}

/** A character's sprites and palettes, from which its sheets, look.yaml and animations.yaml are written. */
export class Pictures {
  private readonly place: Line;
  private readonly sprites = new Map<string, Sprite>();
  private readonly palettes: ReadonlyMap<string, Palette>;
  /** Packing is most of an import's work, so it is not repeated when a move is dropped. */
  private packed: PackedSprites | undefined;

  static async open(folder: MugenFolder, definition: Definition, skipped: SkippedList): Promise<Pictures | undefined> {
    const source = findNamed(folder, definition, 'sprite', skipped);
    if (!source) return undefined;
    const file = folder.pathOf(source);
    const sff = readSff(await folder.read(source, LIMITS.binaryBytes), file);
    return new Pictures(file, sff.sprites, await readPalettes(folder, definition, sff, skipped), skipped);
  }

  private constructor(file: string, sprites: readonly Sprite[], palettes: Map<string, Palette>, skipped: SkippedList) {
    this.place = { file, line: 1 };
    this.palettes = palettes;
    for (const sprite of sprites) {
      const name = frameName(sprite.group, sprite.number);
      if (this.sprites.has(name)) skipped.add(this.place, `a second sprite ${labelOf(sprite)}: the first is used`);
      else this.sprites.set(name, sprite);
    }
  }

  has(frame: AirFrame): boolean {
    return this.sprites.has(spriteOf(frame) ?? '');
  }

  write(
    animations: ReadonlyMap<string, WantedAnimation>,
    { actions, scale }: MugenCharacter,
    skipped: SkippedList,
    onProgress: (share: number) => void,
  ): FolderFiles {
    const shown = new Set([...animations.values()].flatMap(ownFrames).flatMap((frame) => spriteOf(frame) ?? []));
    const isPacked = (name: string): boolean => this.packed?.names.has(name) ?? false;
    if (!this.packed || ![...shown].every(isPacked)) this.packed = this.pack(shown, onProgress);
    const { used, spare, leftOut } = this.packed;
    for (const [sprite, reason] of [...used.damaged, ...spare.damaged])
      skipped.add(this.place, `sprite ${labelOf(sprite)}: ${reason}`);
    if (used.sheets.length > LIMITS.sheets)
      throw new ImportRefusal(`The sprites of ${this.place.file} fill more than ${LIMITS.sheets} sheets, the limit.`);
    if (leftOut.length > 0)
      skipped.add(this.place, `large sprites that no animation uses: ${listOfSome(leftOut.map(labelOf))}`);
    if (![...shown].some((name) => used.frames.has(name)))
      throw new ImportRefusal(`${this.place.file} has no readable sprite that the character's animations show.`);

    const palettes = used.sheets.some(({ isRecolored }) => isRecolored) ? [...this.palettes] : [];
    if (palettes.length < this.palettes.size) skipped.add(this.place, 'the palettes: no sprite takes their colours');
    const paletteNames = palettes.map(([name]) => name);
    const names = { used: used.frames, kept: new Set([...used.frames, ...spare.frames]) };
    return new Map([
      [LOOK_FILE, lookText(used, spare.sheets, paletteNames, scale)],
      [ANIMATIONS_FILE, animationsText(animations, actions, names, skipped)],
      ...used.files,
      ...spare.files,
      ...palettes.map(([name, palette]) => [palettePath(name), swatchOf(palette)] as const),
    ]);
  }

  private pack(shown: ReadonlySet<string>, onProgress: (share: number) => void): PackedSprites {
    const { used, spare, leftOut, usedShare } = sortSprites(this.place.file, this.sprites, shown);
    const own = [...this.sprites.values()].find(({ isRecolored }) => isRecolored)?.palette;
    const [palette = own] = this.palettes.values();
    return {
      names: shown,
      used: makeSheets(used, 'sprites', palette, (share) => onProgress(share * usedShare)),
      spare: makeSheets(spare, 'spare', palette, (share) => onProgress(usedShare + share * (1 - usedShare))),
      leftOut,
    };
  }
}

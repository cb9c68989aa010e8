import { encodePng } from '../../content/png/encode.ts';
import { DamagedData } from '../files/binary.ts';
import { inTrueColor, type Palette } from '../files/palette.ts';
import { rasterOf, type Sprite, type SpriteImage } from '../files/sprites.ts';
import { textOfLines } from '../yaml-text.ts';
import { type Page, pack } from './pack.ts';
import { blankLike, copyPixels, type Trimmed, trim } from './pixels.ts';
import { FACE, frameName, PORTRAIT } from './sprite-names.ts';

export interface Sheet {
  /** The path of its JSON file. */
  readonly file: string;
  readonly isRecolored: boolean;
}

export interface Sheets {
  readonly sheets: readonly Sheet[];
  readonly files: ReadonlyMap<string, Uint8Array | string>;
  /** The names of the sprites that are on the sheets. */
  readonly frames: ReadonlySet<string>;
  /** The sprites that could not be unpacked, each with the reason. */
  readonly damaged: ReadonlyMap<Sprite, string>;
}

/** A picture, and the sprites that show it. */
interface Piece extends Trimmed {
  readonly sprites: Sprite[];
}

function nameOf({ group, number }: Sprite): string {
  return frameName(group, number);
}

function isPortrait(sprite: Sprite): boolean {
  return [FACE, PORTRAIT].includes(nameOf(sprite));
}

/** Sorts sprites into the sets that show one picture in one palette. */
function linkedSets(sprites: readonly Sprite[]): Sprite[][] {
  const byImage = new Map<SpriteImage | Sprite, Map<Palette | undefined, Sprite[]>>();
  for (const sprite of sprites) {
    const key = isPortrait(sprite) ? sprite : sprite.image;
    const byPalette = byImage.get(key) ?? new Map<Palette | undefined, Sprite[]>();
    const set = byPalette.get(sprite.palette) ?? [];
    set.push(sprite);
    byImage.set(key, byPalette.set(sprite.palette, set));
  }
  return [...byImage.values()].flatMap((byPalette) => [...byPalette.values()]);
}

function cutOut(sprite: Sprite): Trimmed {
  const whole = sprite.isRecolored ? rasterOf(sprite) : inTrueColor(rasterOf(sprite));
  // A portrait's clear borders are part of its framing.
  return isPortrait(sprite) && whole.data.length > 0 ? { raster: whole, left: 0, top: 0 } : trim(whole);
}

function describePage({ placed }: Page<Piece>, image: string): string {
  const frames = placed.flatMap(({ piece: { raster, left, top, sprites }, x, y }) =>
    sprites.map((sprite) => ({
      sprite,
      numbers: [x, y, raster.width, raster.height, sprite.axisX - left, sprite.axisY - top],
    })),
  );
  frames.sort(({ sprite: one }, { sprite: two }) => one.group - two.group || one.number - two.number);
  const rows = frames.map(({ sprite, numbers }) => `    "${nameOf(sprite)}": [${numbers.join(', ')}]`);
  return textOfLines(['{', `  "image": "${image}",`, '  "frames": {', rows.join(',\n'), '  }', '}']);
}

function paintPage({ width, height, placed }: Page<Piece>, colors: Palette | undefined): Uint8Array {
  const page = blankLike({ colors }, width, height);
  for (const { piece, x, y } of placed) copyPixels(piece.raster, { ...piece.raster, x: 0, y: 0 }, page, { x, y });
  return encodePng(page);
}

function sheetNameOf(sprite: Sprite): string {
  return sprite.isRecolored ? 'body' : isPortrait(sprite) ? 'portraits' : 'effects';
}

/**
 * Packs sprites into sheets in `folder`. Those that take the player's colours stay indexed, and are painted in
 * `palette`. `onProgress` is given shares from 0 to 1.
 */
export function makeSheets(
  sprites: readonly Sprite[],
  folder: string,
  palette: Palette | undefined,
  onProgress: (share: number) => void,
): Sheets {
  const pieces: Record<string, Piece[]> = { body: [], effects: [], portraits: [] };
  const frames = new Set<string>();
  const damaged = new Map<Sprite, string>();
  const sets = linkedSets(sprites);
  for (const [index, set] of sets.entries()) {
    const [first] = set;
    try {
      if (first) pieces[sheetNameOf(first)]?.push({ ...cutOut(first), sprites: set });
      for (const sprite of set) frames.add(nameOf(sprite));
    } catch (error) {
      if (!(error instanceof DamagedData)) throw error;
      for (const sprite of set) damaged.set(sprite, error.message);
    }
    onProgress((0.4 * index) / sets.length);
  }

  const pages = Object.entries(pieces).flatMap(([kind, ofKind]) =>
    pack(ofKind, ({ raster }) => raster).map((page, index) => ({
      page,
      name: index === 0 ? kind : `${kind}_${index + 1}`,
      isRecolored: kind === 'body',
    })),
  );
  const files = new Map<string, Uint8Array | string>();
  const sheets = pages.map(({ page, name, isRecolored }, index) => {
    const file = `${folder}/${name}.json`;
    files.set(file, describePage(page, `${name}.png`));
    files.set(`${folder}/${name}.png`, paintPage(page, isRecolored ? palette : undefined));
    onProgress(0.4 + (0.6 * (index + 1)) / pages.length);
    return { file, isRecolored };
  });
  return { sheets, files, frames, damaged };
}

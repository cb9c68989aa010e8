import type { Scale } from '../files/scale.ts';
import { comment, inline, textOfLines } from '../yaml-text.ts';
import type { Sheet, Sheets } from './sheets.ts';
import { FACE, PORTRAIT } from './sprite-names.ts';

/** What the loader takes, in centimetres to a pixel. */
const SCALES = { least: 0.01, most: 100 };
/** Pixels smaller than this are from high-resolution art, which is not meant to look blocky. */
const SMOOTH_BELOW = 1;

function sheetLine({ file, isRecolored }: Sheet, keys: object = {}): string {
  return `- ${inline({ file, ...keys, recolor: isRecolored ? undefined : false })}`;
}

function scaleKeys(scale: Scale): object {
  const [x, y] = [scale.x, scale.y].map((size) =>
    Number(Math.max(SCALES.least, Math.min(size, SCALES.most)).toFixed(4)),
  );
  return { scale: x === y ? y : [x, y], smooth: scale.y < SMOOTH_BELOW || undefined };
}

export function palettePath(name: string): string {
  return `palettes/${name}.png`;
}

/** The text of look.yaml. */
export function lookText(used: Sheets, spare: readonly Sheet[], palettes: readonly string[], scale: Scale): string {
  const sheets = [
    ...used.sheets.map((sheet, index) => sheetLine(sheet, index === 0 ? scaleKeys(scale) : {})),
    ...(spare.length > 0 ? [comment('Sprites that no animation uses. Take away the # to use a sheet.')] : []),
    ...spare.map((sheet) => comment(sheetLine(sheet))),
  ];
  return textOfLines([
    comment("Each frame is named after its MUGEN sprite's group and number."),
    'look:',
    '  sheet:',
    ...sheets.map((line) => `    ${line}`),
    ...(palettes.length > 0 ? ['  palettes:'] : []),
    ...palettes.map((name) => `    ${inline(name)}: ${palettePath(name)}`),
    ...(used.frames.has(FACE) ? [`  face: ${FACE}`] : []),
    ...(used.frames.has(PORTRAIT) ? [`  portrait: ${PORTRAIT}`] : []),
  ]);
}

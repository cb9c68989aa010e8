import { readFileSync } from 'node:fs';
import { diskFiles } from '../../cli/disk.ts';
import { DATA } from '../../lab/testing/spar.ts';
import { readAir } from '../files/air.ts';
import { readSections } from '../files/sections.ts';
import { SkippedList } from '../files/skipped.ts';
import { importMugen } from '../import.ts';
import { wavOf, writeAct, writeSff1, writeSff2, writeSnd } from './writers.ts';

// Tin, the tests' own MUGEN character. Its text is in tin/, and its sprites and sounds are made here.

const textOf = (name) => readFileSync(new URL(`tin/${name}`, import.meta.url), 'utf8');
const actionsIn = (text) => readAir(readSections('tin.air', text), new SkippedList());

const shades = (red, green, blue) =>
  Array.from({ length: 8 }, (_, index) => [red, green, blue].map((full) => Math.round((full * (index + 3)) / 10)));

export const PALETTES = { tin: shades(200, 220, 240), rusty: shades(240, 130, 60), portrait: shades(90, 240, 160) };

const OWN_ACTIONS = actionsIn(textOf('tin.air'));
const STANDARD_ACTIONS = textOf('states.air')
  .split('\n\n')
  .filter((block) => ![...actionsIn(block).keys()].some((number) => OWN_ACTIONS.has(number)));
const AIR = [textOf('tin.air'), ...STANDARD_ACTIONS].join('\n\n');

/** A striped block with clear borders, whose stripes tell it from the other sprites. */
export function spriteOf(group, number, width = 35, height = 100) {
  const pixels = Uint8Array.from({ length: width * height }, (_, at) => {
    const [x, y] = [at % width, Math.floor(at / width)];
    if (x < 2 || y < 3 || x === width - 1) return 0;
    return y < 12 ? 1 + ((x * y + number) % 7) : 1 + (((y >> 3) + group + number) % 7);
  });
  return { group, number, width, height, axis: [width >> 1, height], pixels };
}

const SHOWN = [...actionsIn(AIR).values()].flatMap(({ frames }) => frames.filter(({ group }) => group >= 0));

export const SPRITES = [
  spriteOf(9000, 0, 25, 25),
  ...new Map(SHOWN.map(({ group, image }) => [`${group},${image}`, spriteOf(group, image)])).values(),
  { ...spriteOf(9000, 1, 60, 70), palette: 2 },
  { group: 5070, number: 0, axis: [10, 50], link: 1 },
];

const INDEXED = ['rle8', 'rle5', 'lz5', 'png8', 'raw'];
const compressed = (sprite, index) => ({
  ...sprite,
  compression: sprite.palette ? 'png32' : INDEXED[index % INDEXED.length],
});
const SFF = {
  1: writeSff1(SPRITES, Object.values(PALETTES)),
  2: writeSff2(SPRITES.map(compressed), Object.values(PALETTES), 2),
};

export const README = 'Tin is a wind-up toy.\r\nUse it as you like.\r\n';

/** Tin's files by path, with an .sff of this version. */
export function tinFiles(version = 1) {
  const acts = { 'Colors/TIN.ACT': writeAct(PALETTES.tin), 'Colors/tin rusty.act': writeAct(PALETTES.rusty) };
  return {
    'tin.def': version === 1 ? textOf('tin.def') : textOf('tin.def').replace(/^pal\d.*\n/gm, ''),
    'tin.air': AIR,
    'tin.cmd': textOf('tin.cmd'),
    'tin.cns': textOf('tin.cns'),
    'tin.sff': SFF[version],
    'tin.snd': writeSnd([0, 1, 2, 3].map((number) => ({ group: 0, number, wav: wavOf(8 + 4 * number) }))),
    'ReadMe.txt': README,
    ...(version === 1 ? acts : {}),
  };
}

export function bytesOf(content) {
  return typeof content === 'string' ? new TextEncoder().encode(content) : content;
}

/** A file whose content is undefined is left out. */
export function sourcesOf(files) {
  return Object.entries(files)
    .filter(([, content]) => content !== undefined)
    .map(([path, content]) => ({ path, size: bytesOf(content).length, read: async () => bytesOf(content) }));
}

export function importFiles(files, options = {}) {
  return importMugen(sourcesOf(files), { game: { files: diskFiles, dataFolder: DATA }, ...options });
}

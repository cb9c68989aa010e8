import type { Physique } from '../../core/definitions/character.ts';
import type { Move } from '../../core/definitions/move.ts';
import { CM, clamp, NONE } from '../../core/units.ts';
import { at } from '../../util/lists.ts';
import type { Loading } from '../source/read.ts';
import { entriesOf, merge, placeOf } from '../source/source-map.ts';
import { type Animations, compileAnimations } from './animations.ts';
import { animationForMove } from './default-animations.ts';
import { regionOf } from './frame-list.ts';
import { FrameListCompiler } from './frame-list-compiler.ts';
import { compilePalettes } from './palettes.ts';
import { PuppetBuilder } from './parts.ts';
import { loadPictures } from './pictures.ts';
import { PoseCompiler, SHEET_PART } from './poses.ts';
import type { Animation, Drawing, Palette, Puppet, PuppetModel, Skeleton } from './puppet.ts';
import type { BodyLookData, LookData, SheetData } from './schema.ts';
import { loadSheet, placeOfSheet, type SpriteSheet, UNREAD_SHEET } from './sheet.ts';
import { firstFrameOf, nameTags, sheetAnimations, withFallbacks } from './sheet-animations.ts';
import { loadRecolorings } from './sheet-palettes.ts';
import { Bone } from './skeleton.ts';

/** What all the puppets of one character are made from, be they its forms or its partners. */
export interface PuppetContext {
  readonly loading: Loading;
  /** The stock look, with the system's poses and animations. */
  readonly stock: LookData;
  readonly systemAnimations: Animations;
  readonly moves: readonly Move[];
  /** Every animation that a move or a script names. */
  readonly namedAnimations: readonly { readonly name: string }[];
  /** Receives each sprite sheet, with the file that names it. */
  readonly onSheet: (sheet: SpriteSheet, namedIn: string) => void;
}

export type LoadedModel = PuppetModel & { readonly sheet: SpriteSheet | undefined };

export function heightOf(physique: Physique): number {
  return Math.max(CM, ...physique.hurtboxes.stand.map(({ top }) => top));
}

export function usesStockBody(look: BodyLookData): boolean {
  return !look.sheet && (look.stock ?? !look.parts);
}

/** Merges a look over another. An author's part replaces the part under it whole. */
export function mergeLooks(under: BodyLookData, look: BodyLookData): BodyLookData {
  const merged = merge(under, look);
  merged.parts = merge(under.parts ?? {}, look.parts ?? {}, (_, over) => over);
  return merged;
}

/** A sheet's model has one part, whose variants are the frames. The stock skeleton is kept only to frame portraits. */
function sheetModel(
  sheet: SpriteSheet,
  skeleton: Skeleton,
  body: Physique,
  colors: Pick<PuppetModel, 'palettes' | 'recolorings'>,
): LoadedModel {
  const size = heightOf(body) / CM / skeleton.height;
  const part = { names: [SHEET_PART], bone: Bone.Root, layer: 0, scale: 1 / size, far: false, effect: false };
  const parts = [{ ...part, variants: sheet.frames }];
  return { skeleton, size, girth: 1, bones: [], parts, ...colors, isSheet: true, sheet };
}

/** `isSwappable` is the default of `recolor`. */
export async function loadNamedSheet(
  context: PuppetContext,
  data: SheetData | SheetData[],
  isSwappable: boolean,
): Promise<SpriteSheet | undefined> {
  const sheet = await loadSheet(context.loading, data, isSwappable);
  if (sheet) context.onSheet(sheet, placeOfSheet(data).file);
  return sheet;
}

/** `given` takes the place of the look's own palettes. */
export async function loadModel(
  context: PuppetContext,
  look: BodyLookData,
  body: Physique,
  given?: readonly Palette[],
): Promise<LoadedModel> {
  const { loading } = context;
  const { report } = loading;
  const stock = context.stock.look ?? {};
  const sheet = look.sheet && ((await loadNamedSheet(context, look.sheet, true)) ?? UNREAD_SHEET);
  const under = !sheet && (look.stock ?? !look.parts) ? stock : {};
  const palettes = given ?? compilePalettes(look, under, report);
  if (sheet) {
    const recolorings = given ? [] : await loadRecolorings(loading, look, palettes);
    return sheetModel(sheet, { ...stock.skeleton, ...look.skeleton } as Skeleton, body, { palettes, recolorings });
  }
  const height = heightOf(body) / CM;
  const width = Math.max(0, ...body.hurtboxes.stand.map(({ back, front }) => front - back)) / CM;
  // An author's own parts are assumed to be drawn at the body's size.
  const skeleton = { ...stock.skeleton, ...(under !== stock && { height, width }), ...look.skeleton } as Skeleton;
  const size = height / skeleton.height;
  const girth = clamp((width / skeleton.width / size) ** 0.7, 0.75, 1.5);
  const pictures = await loadPictures(loading, look);
  const { bones, parts } = new PuppetBuilder(mergeLooks(under, look), { report, palette: at(palettes, 0), pictures });
  return { skeleton, size, girth, bones, parts, palettes, recolorings: [], isSheet: false, sheet: undefined };
}

/** Every name by which something in the character could ask for an animation. */
function wantedNames({ moves, namedAnimations, stock }: PuppetContext, written: Animations): string[] {
  return [
    ...moves.flatMap(({ id, like }) => [id, ...like]),
    ...namedAnimations.map(({ name }) => name),
    ...entriesOf(written).flatMap(([name, { like = name }]) => [name, like]),
    ...Object.keys(stock.animations ?? {}),
  ];
}

function restFrameOf({ frames }: SpriteSheet, idle: Animation | undefined): number {
  const shown = idle?.frames?.frames.map(regionOf).find((region) => region !== undefined);
  return shown ? frames.findIndex((frame) => regionOf(frame)?.from === shown.from) : (firstFrameOf(idle) ?? 0);
}

/** Gives a model its poses and animations. `asDone` gives a move as this puppet does it, if it does it at all. */
export function animate(
  context: PuppetContext,
  { sheet, ...model }: LoadedModel,
  { look = {}, animations: written = {} }: LookData,
  physique: Physique,
  asDone: (move: Move) => Move | undefined,
): Puppet {
  const { stock, systemAnimations } = context;
  const { report } = context.loading;
  const tags = sheet?.tags ?? [];
  const lists = sheet && new FrameListCompiler(sheet, report);
  const own = sheetAnimations(nameTags(tags, wantedNames(context, written)), written);
  const poses = new PoseCompiler(merge(stock.look?.poses ?? {}, look.poses ?? {}), model, report);
  const compiled = compileAnimations(own, stock.animations ?? {}, poses, model, lists, report);
  const animations = sheet ? withFallbacks(compiled, Object.keys(written), tags) : compiled;
  const portrait = (key: 'face' | 'portrait'): Drawing | undefined => {
    const name = look[key];
    return name === undefined ? undefined : sheet?.frames[lists?.find(name, placeOf(look, key)) ?? NONE];
  };
  return {
    ...model,
    tags,
    portraits: { face: portrait('face'), large: portrait('portrait') },
    sparks: { hit: look.spark, block: look.block_spark },
    poses: poses.named,
    animations,
    restFrame: sheet ? restFrameOf(sheet, animations.get('idle')) : 0,
    moves: context.moves.map((each) => {
      const move = asDone(each);
      return move
        ? animationForMove(move, move.isSystem ? { ...systemAnimations, ...own } : own, heightOf(physique))
        : '';
    }),
  };
}

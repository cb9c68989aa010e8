import type { Physique } from '../../core/definitions/character.ts';
import type { Move } from '../../core/definitions/move.ts';
import { CM, clamp } from '../../core/units.ts';
import { at } from '../../util/lists.ts';
import type { Loading } from '../source/read.ts';
import { entriesOf, merge, placeOf } from '../source/source-map.ts';
import { type Animations, compileAnimations } from './animations.ts';
import { animationForMove } from './default-animations.ts';
import { compilePalettes } from './palettes.ts';
import { PuppetBuilder } from './parts.ts';
import { loadPictures } from './pictures.ts';
import { PoseCompiler, SHEET_PART } from './poses.ts';
import type { Palette, Puppet, PuppetModel, Skeleton } from './puppet.ts';
import type { BodyLookData, LookData, SheetData } from './schema.ts';
import { loadSheet, type SpriteSheet } from './sheet.ts';
import { firstFrameOf, nameTags, sheetAnimations, withFallbacks } from './sheet-animations.ts';
import type { Tag } from './sheet-tags.ts';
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

export type TaggedModel = PuppetModel & { readonly tags: readonly Tag[] };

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
function sheetModel(sheet: SpriteSheet, skeleton: Skeleton, body: Physique, palettes: readonly Palette[]): TaggedModel {
  const size = heightOf(body) / CM / skeleton.height;
  const part = { names: [SHEET_PART], bone: Bone.Root, layer: 0, scale: 1 / size, far: false, effect: false };
  const parts = [{ ...part, variants: sheet.frames }];
  return { skeleton, size, girth: 1, bones: [], parts, palettes, isSheet: true, tags: sheet.tags };
}

export async function loadNamedSheet(context: PuppetContext, data: SheetData): Promise<SpriteSheet | undefined> {
  const sheet = await loadSheet(context.loading, data);
  if (sheet) context.onSheet(sheet, placeOf(data, 'file').file);
  return sheet;
}

/** `given` takes the place of the look's own palettes. */
export async function loadModel(
  context: PuppetContext,
  look: BodyLookData,
  body: Physique,
  given?: readonly Palette[],
): Promise<TaggedModel> {
  const { loading } = context;
  const { report } = loading;
  const stock = context.stock.look ?? {};
  const sheet = look.sheet && (await loadNamedSheet(context, look.sheet));
  const under = !sheet && (look.stock ?? !look.parts) ? stock : {};
  const palettes = given ?? compilePalettes(look, under, report);
  if (sheet) return sheetModel(sheet, { ...stock.skeleton, ...look.skeleton } as Skeleton, body, palettes);
  const height = heightOf(body) / CM;
  const width = Math.max(0, ...body.hurtboxes.stand.map(({ back, front }) => front - back)) / CM;
  // An author's own parts are assumed to be drawn at the body's size.
  const skeleton = { ...stock.skeleton, ...(under !== stock && { height, width }), ...look.skeleton } as Skeleton;
  const size = height / skeleton.height;
  const girth = clamp((width / skeleton.width / size) ** 0.7, 0.75, 1.5);
  const pictures = await loadPictures(loading, look);
  const { bones, parts } = new PuppetBuilder(mergeLooks(under, look), { report, palette: at(palettes, 0), pictures });
  return { skeleton, size, girth, bones, parts, palettes, isSheet: false, tags: [] };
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

/** Gives a model its poses and animations. `asDone` gives a move as this puppet does it, if it does it at all. */
export function animate(
  context: PuppetContext,
  model: TaggedModel,
  { look = {}, animations: written = {} }: LookData,
  physique: Physique,
  asDone: (move: Move) => Move | undefined,
): Puppet {
  const { stock, systemAnimations } = context;
  const { report } = context.loading;
  const { tags, isSheet } = model;
  const own = sheetAnimations(nameTags(tags, wantedNames(context, written)), written);
  const poses = new PoseCompiler(merge(stock.look?.poses ?? {}, look.poses ?? {}), model, report);
  const compiled = compileAnimations(own, stock.animations ?? {}, poses, model, report);
  const animations = isSheet ? withFallbacks(compiled, Object.keys(written), tags) : compiled;
  return {
    ...model,
    poses: poses.named,
    animations,
    restFrame: (isSheet ? firstFrameOf(animations.get('idle')) : 0) ?? 0,
    moves: context.moves.map((each) => {
      const move = asDone(each);
      return move
        ? animationForMove(move, move.isSystem ? { ...systemAnimations, ...own } : own, heightOf(physique))
        : '';
    }),
  };
}

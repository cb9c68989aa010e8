import type { Character, Physique } from '../../core/definitions/character.ts';
import { CM, clamp } from '../../core/units.ts';
import { at } from '../../util/lists.ts';
import { type Place, type Report, suggest } from '../source/diagnostics.ts';
import type { Loading } from '../source/read.ts';
import { entriesOf, isMap, merge, without } from '../source/source-map.ts';
import { type Animations, compileAnimations } from './animations.ts';
import { animationForMove } from './default-animations.ts';
import { compilePalettes } from './palettes.ts';
import { PuppetBuilder } from './parts.ts';
import { loadPictures } from './pictures.ts';
import { PoseCompiler, SHEET_PART } from './poses.ts';
import type { Puppet, PuppetModel, Skeleton } from './puppet.ts';
import type { BodyLookData, LookData } from './schema.ts';
import { loadSheet, type SpriteSheet } from './sheet.ts';
import { firstFrameOf, nameTags, sheetAnimations, withFallbacks } from './sheet-animations.ts';
import { Bone } from './skeleton.ts';
import { loadStock } from './stock.ts';

export interface LookRequest {
  /** The game's data folder, which holds `stock/`. */
  readonly dataFolder: string;
  /** In the order of `character.forms`, each merged from all of the character's files, with source maps kept. */
  readonly forms: readonly { readonly id: string; readonly data: LookData }[];
  /** The system's poses and animations, which add to the stock ones. */
  readonly system: LookData;
  readonly character: Character;
  /** Every animation that a move or a script names, and where. */
  readonly namedAnimations: readonly { readonly name: string; readonly place: Place }[];
}

export interface Look {
  /** In the order of `character.forms`. */
  readonly puppets: readonly Puppet[];
}

function heightOf(physique: Physique): number {
  return Math.max(CM, ...physique.hurtboxes.stand.map(({ top }) => top));
}

/** Merges a look over the stock one. An author's part replaces the stock part whole. */
function mergeLooks(under: BodyLookData, look: BodyLookData): BodyLookData {
  const merged = merge(under, look);
  merged.parts = merge(under.parts ?? {}, look.parts ?? {}, (_, over) => over);
  return merged;
}

async function loadModel(
  loading: Loading,
  look: BodyLookData,
  stock: BodyLookData,
  body: Physique,
): Promise<PuppetModel> {
  const { report } = loading;
  const under = (look.stock ?? !look.parts) ? stock : {};
  const height = heightOf(body) / CM;
  const width = Math.max(0, ...body.hurtboxes.stand.map(({ back, front }) => front - back)) / CM;
  // An author's own parts are assumed to be drawn at the body's size.
  const skeleton = { ...stock.skeleton, ...(under !== stock && { height, width }), ...look.skeleton } as Skeleton;
  const size = height / skeleton.height;
  const girth = clamp((width / skeleton.width / size) ** 0.7, 0.75, 1.5);
  const palettes = compilePalettes(look, under, report);
  const pictures = await loadPictures(loading, look);
  const { bones, parts } = new PuppetBuilder(mergeLooks(under, look), { report, palette: at(palettes, 0), pictures });
  return { skeleton, size, girth, bones, parts, palettes, isSheet: false };
}

/** A sheet's model has one part, whose variants are the frames. The stock skeleton is kept only to frame portraits. */
function sheetModel(
  sheet: SpriteSheet,
  look: BodyLookData,
  stock: BodyLookData,
  body: Physique,
  report: Report,
): PuppetModel {
  const skeleton = { ...stock.skeleton, ...look.skeleton } as Skeleton;
  const size = heightOf(body) / CM / skeleton.height;
  const part = { names: [SHEET_PART], bone: Bone.Root, layer: 0, scale: 1 / size, far: false, effect: false };
  const parts = [{ ...part, variants: sheet.frames }];
  return { skeleton, size, girth: 1, bones: [], parts, palettes: compilePalettes(look, {}, report), isSheet: true };
}

/** Every name by which something in the character could ask for an animation. */
function wantedNames({ character, namedAnimations }: LookRequest, written: Animations, stock: LookData): string[] {
  return [
    ...character.moves.flatMap(({ id, like }) => [id, ...like]),
    ...namedAnimations.map(({ name }) => name),
    ...entriesOf(written).flatMap(([name, { like = name }]) => [name, like]),
    ...Object.keys(stock.animations ?? {}),
  ];
}

async function loadPuppet(loading: Loading, request: LookRequest, stock: LookData, form: number): Promise<Puppet> {
  const { report } = loading;
  const { look = {}, animations: written = {} } = at(request.forms, form).data;
  const { physique } = at(request.character.forms, form);
  const sheet = look.sheet && (await loadSheet(loading, look.sheet));
  const tags = sheet?.tags ?? [];
  const own = sheetAnimations(nameTags(tags, wantedNames(request, written, stock)), written);
  const model = sheet
    ? sheetModel(sheet, look, stock.look ?? {}, physique, report)
    : await loadModel(loading, look, stock.look ?? {}, physique);
  const poses = new PoseCompiler(merge(stock.look?.poses ?? {}, look.poses ?? {}), model, report);
  const compiled = compileAnimations(own, stock.animations ?? {}, poses, model, report);
  const animations = sheet ? withFallbacks(compiled, Object.keys(written), tags) : compiled;
  return {
    ...model,
    poses: poses.named,
    animations,
    tags,
    restFrame: (sheet && firstFrameOf(animations.get('idle'))) ?? 0,
    moves: request.character.moves.map((move) =>
      animationForMove(move, move.isSystem ? { ...request.system.animations, ...own } : own, heightOf(physique)),
    ),
  };
}

/** A system's animation replaces the stock one of its name whole, unless it is `like` that name. */
export function withSystem(stock: LookData, { look, animations = {} }: LookData): LookData {
  const replaced = merge(stock.animations ?? {}, animations, (under, over, name) =>
    isMap(under) && isMap(over) && over.like === name ? merge(under, without(over, ['like'])) : over,
  );
  return { look: merge(stock.look ?? {}, look?.poses ? { poses: look.poses } : {}), animations: replaced };
}

export async function loadLook(loading: Loading, request: LookRequest): Promise<Look | undefined> {
  const shipped = await loadStock(loading, request.dataFolder);
  if (!shipped) return undefined;
  const stock = withSystem(shipped, request.system);
  const puppets: Puppet[] = [];
  for (const form of request.forms.keys()) puppets.push(await loadPuppet(loading, request, stock, form));
  // A move that only one form can do needs an animation in that form alone.
  const known = new Set(puppets.flatMap(({ animations }) => [...animations.keys()]));
  for (const { name, place } of request.namedAnimations)
    if (!known.has(name)) loading.report.error(place, `there is no animation "${name}"`, suggest(name, known));
  return { puppets };
}

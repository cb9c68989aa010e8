import type { Transform } from '../../util/transform.ts';
import type { EASES } from './animation-schema.ts';
import type { FrameList, NamedFrame } from './frame-list.ts';
import type { Recoloring } from './recoloring.ts';
import type { SkeletonData } from './schema.ts';
import type { Tag } from './sheet-tags.ts';

// The types of a compiled look. Drawings are in centimetres, with y down, facing right.

export type Skeleton = { readonly [Key in keyof SkeletonData]-?: NonNullable<SkeletonData[Key]> };
export type Palette = ReadonlyMap<string, string>;

export interface Bounds {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export interface Picture {
  /** A `data:` URL. */
  readonly url: string;
  readonly width: number;
  readonly height: number;
  readonly smooth: boolean;
  /** Whether palettes change its colours. */
  readonly isSwappable: boolean;
}

export type Blend = 'normal' | 'add' | 'subtract';

/** How an animation shows a sheet's frame. The transform is of the frame's centimetres. */
export interface FrameStyle extends Transform {
  readonly blend: Blend;
  readonly opacity: number;
}

/** The names of the particles that are shown where a blow lands, in place of the game's own. */
export interface Sparks {
  readonly hit: string | undefined;
  readonly block: string | undefined;
}

export interface ImageRegion {
  readonly picture: Picture;
  /** The source rectangle, in the picture's pixels. */
  readonly from: Bounds;
  /** Whether it lies in the picture a quarter turn clockwise, as packers store some frames. */
  readonly rotated: boolean;
  readonly to: Bounds;
  readonly style?: FrameStyle;
}

export interface PuppetShape {
  /** Rewritten by the parser, so it holds only commands and numbers. */
  readonly path: string;
  readonly fill: string | undefined;
  readonly stroke: string;
  readonly ink: number;
  readonly opacity: number;
  readonly shade: number;
  readonly shadow: string | undefined;
  readonly joint: number | undefined;
  readonly inside: readonly PuppetShape[];
}

export interface Drawing {
  readonly name: string;
  readonly shapes: readonly (PuppetShape | ImageRegion)[];
  readonly bounds: Bounds;
}

export interface PuppetPart {
  /** What `show` can call it: `near_hand` is also `hand`. */
  readonly names: readonly string[];
  readonly bone: number;
  readonly layer: number;
  readonly scale: number;
  readonly far: boolean;
  readonly effect: boolean;
  readonly variants: readonly Drawing[];
}

/** A bone beyond the body's own. It comes after its parent. */
export interface ExtraBone {
  readonly name: string;
  readonly parent: number;
  readonly x: number;
  readonly y: number;
  readonly angle: number;
  readonly length: number;
  readonly layer: number;
  readonly upright: boolean;
  readonly loose: number;
  readonly flutter: number;
  /** The phase offset of its waving, in radians. */
  readonly lag: number;
}

/** What a key or a named pose changes. */
export interface PoseChange {
  readonly channels: ReadonlyMap<number, number>;
  /** The index of the variant shown, by part index. */
  readonly shown: ReadonlyMap<number, number>;
}

export type ThrowGrip = 'both' | 'near' | 'far' | 'none';

export interface AnimationKey extends PoseChange {
  /** Whether it starts afresh from a named pose rather than from the key before. */
  readonly fresh: boolean;
  readonly span: string;
  readonly share: number;
  readonly ease: (typeof EASES)[number] | undefined;
  /** A bone, or NONE. */
  readonly strike: number;
  readonly grip: ThrowGrip;
}

export interface Animation {
  readonly keys: readonly AnimationKey[];
  readonly throw: readonly AnimationKey[];
  readonly strike: number;
  readonly extend: boolean;
  readonly smear: boolean;
  readonly ticks: number;
  readonly loop: number | undefined;
  readonly gait: { readonly stride: number; readonly lift: number; readonly contact: number } | undefined;
  /** A sheet's frames, which play in place of `keys` and of `throw`. */
  readonly frames?: FrameList;
  readonly throwFrames?: FrameList;
  readonly victimFrames?: FrameList<NamedFrame>;
  /** Whether those are fitted to the length of what plays them. */
  readonly stretches?: boolean;
  readonly asParticle?: { readonly isBehind: boolean; readonly follows: boolean };
  readonly sparks?: Sparks;
}

export interface PuppetModel {
  readonly skeleton: Skeleton;
  /** `size` scales the model to fit the body, and `girth` further scales the thickness of its limbs. */
  readonly size: number;
  readonly girth: number;
  readonly bones: readonly ExtraBone[];
  /** In drawing order, back to front. */
  readonly parts: readonly PuppetPart[];
  readonly palettes: readonly Palette[];
  /** What each palette does to its sheet. Empty for a puppet of parts. */
  readonly recolorings: readonly Recoloring[];
  /** Drawn from a sprite sheet: its skeleton is not seen. */
  readonly isSheet: boolean;
}

export interface Puppet extends PuppetModel {
  readonly poses: ReadonlyMap<string, PoseChange>;
  readonly animations: ReadonlyMap<string, Animation>;
  /** The tags of its sprite sheet, if it has one. */
  readonly tags: readonly Tag[];
  /** The frame of a sheet that shows where no key names one. 0 for a puppet of parts. */
  readonly restFrame: number;
  /** The frames of a sheet that were drawn as its portraits. */
  readonly portraits: { readonly face: Drawing | undefined; readonly large: Drawing | undefined };
  readonly sparks: Sparks;
  /** The name of each move's animation, or '' for a move that is someone else's. */
  readonly moves: readonly string[];
}

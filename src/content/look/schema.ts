import { z } from 'zod';
import { color, named, oneOrMore, real, text, yesNo } from '../schema/fields.ts';
import { animationSchema, poseSchema, sparkFields } from './animation-schema.ts';

const coordinate = real(-1000, 1000);
const point = z.tuple([coordinate, coordinate]);
const size = real(0.1, 1000);
const angle = real(-720, 720);
const share = real(0, 1);

const detailSchema = z.strictObject({
  path: text.optional().describe('SVG path data.'),
  ellipse: z.tuple([coordinate, coordinate, size, size]).optional().describe('Centre x and y, then the two radii.'),
  fill: text.optional().describe('A colour of the palette, or one such as "#ff8800". Without it the shape is a line.'),
  stroke: text.optional().describe('The colour of its line or outline. Default `ink`.'),
  ink: real(0, 50)
    .optional()
    .describe('The width of its outline. Default 1.1, or 0.6 for a line and 0 for a shape under `inside`.'),
  opacity: share.optional().describe('From 0 (invisible) to 1 (solid, the default).'),
});

const shapeSchema = detailSchema.extend({
  shade: real(0, 50)
    .optional()
    .describe('The width of the shadow along its back edge. Default 3; 0 also removes the rim light.'),
  shadow: text.optional().describe('SVG path data for extra shadow, such as folds and muscles.'),
  joint: coordinate
    .optional()
    .describe('No outline is drawn above this y, which hides the seam with the part underneath.'),
  inside: z.array(detailSchema).optional().describe('Details, clipped to the shape and shaded with it.'),
  image: text.optional().describe('A PNG file, in place of a path.'),
  box: z.tuple([coordinate, coordinate, size, size]).optional().describe('Where the image goes: x, y, width, height.'),
});

const partSchema = z.strictObject({
  on: text.optional().describe('The bone it moves with. Default: the bone with the same name as the part.'),
  layer: real(-1000, 1000).optional().describe("Drawing order: higher is in front. Default: its bone's."),
  scale: real(0.05, 20).optional().describe('Resizes it about its joint. Default 1.'),
  effect: yesNo
    .optional()
    .describe('Marks it as a visual effect, such as a glow, which never flashes or darkens with the body.'),
  shapes: z.array(shapeSchema).optional().describe('Its shapes, from back to front.'),
  variants: named(z.array(shapeSchema))
    .optional()
    .describe('Named sets of shapes drawn over `shapes`. One shows at a time: the first, unless a pose picks another.'),
});

const boneFields = {
  on: text.describe('Its parent bone.'),
  at: point.optional().describe('Where it attaches to its parent, as [x, y].'),
  angle: angle.optional().describe('Degrees clockwise from hanging down: 90 points back.'),
  length: size.optional().describe('Its length from joint to tip. Default 10.'),
  layer: real(-1000, 1000).optional().describe("Drawing order: higher is in front. Default: its parent's."),
  loose: share.optional().describe('How far it trails behind movement: 0 is rigid.'),
  flutter: real(0, 90).optional().describe('Degrees it waves by in the wind.'),
};

const boneSchema = z.strictObject({
  ...boneFields,
  upright: yesNo.optional().describe('Keeps its angle when its parent rotates.'),
});

const ribbonSchema = z.strictObject({
  ...boneFields,
  curl: angle.optional().describe('Degrees it curves between its root and its tip.'),
  widths: z
    .array(real(0, 200))
    .min(2)
    .max(16)
    .describe('Its widths, from root to tip. Each two neighbours make one segment.'),
  fill: oneOrMore(text).describe('Its colour, or one for each segment. The last colour fills any remaining segments.'),
});

const skeletonSchema = z.strictObject({
  height: size.optional().describe('The `body.height` it is drawn for.'),
  width: size.optional().describe('The `body.width` it is drawn for.'),
  belly: size.optional().describe('From the hips to the ribs.'),
  chest: size.optional().describe('From the ribs to the neck.'),
  head: size.optional().describe('From the base of the neck to the crown.'),
  neck: coordinate.optional().describe('How far forward of the spine the neck starts.'),
  shoulders: point.optional().describe('How far each shoulder is from the spine, and below the neck.'),
  hips: real(0, 1000).optional().describe('How far each hip is from the spine.'),
  arm: size.optional().describe('From shoulder to elbow.'),
  forearm: size.optional().describe('From elbow to wrist.'),
  hand: size.optional().describe('From wrist to knuckles.'),
  thigh: size.optional().describe('From hip to knee.'),
  shin: size.optional().describe('From knee to ankle.'),
  ankle: size.optional().describe('From ankle to sole.'),
  foot: size.optional().describe('From ankle to toe.'),
});

const pixelSize = real(0.01, 100);

const sheetSchema = z.strictObject({
  file: text.describe('The JSON file that Aseprite or TexturePacker wrote, or a file in the short form.'),
  scale: z
    .union([pixelSize, z.tuple([pixelSize, pixelSize])])
    .optional()
    .describe(
      "The size of one pixel in centimetres, or its `[width, height]`. Required, but a list's later sheets take the first one's.",
    ),
  origin: z
    .tuple([real(-9999, 9999), real(-9999, 9999)])
    .optional()
    .describe('The pixel between the feet. Default: bottom centre.'),
  smooth: yesNo.optional().describe('Blur when enlarging. Default false, for pixel art.'),
  recolor: yesNo
    .optional()
    .describe("Whether palettes change it. Default true, but false for a projectile's own sheet."),
});

export const lookSchema = z.strictObject({
  colors: named(color).optional().describe('Changes to the first palette: the quick way to recolour.'),
  palettes: named(z.union([named(color), text]))
    .optional()
    .describe(
      'Palettes, each a map of named colours. Those after the first give only what differs. For a sheet, a name may be one of its colours, and a palette may be a PNG file.',
    ),
  skeleton: skeletonSchema.optional().describe('Bone lengths in centimetres.'),
  bones: named(boneSchema).optional().describe('Extra bones, for props and weapons.'),
  parts: named(partSchema)
    .optional()
    .describe("The drawings of the body's parts. Giving any removes the stock body, unless `stock` is true."),
  ribbons: named(ribbonSchema).optional().describe('Hair and cloth that trail.'),
  stock: yesNo.optional().describe('Keep the stock body under your own parts.'),
  hide: oneOrMore(text).optional().describe('Parts and ribbons to leave out.'),
  poses: named(poseSchema).optional().describe('Named poses. `stand`, `crouch` and `air` are the stances.'),
  sheet: z
    .union([sheetSchema, z.array(sheetSchema).min(1).max(64)])
    .optional()
    .describe('A sprite sheet or a list of them, in place of parts.'),
  face: text.optional().describe('The frame of its sheet that is its small portrait, for the HUD and the menus.'),
  portrait: text.optional().describe('The frame of its sheet that is its large portrait.'),
  ...sparkFields,
});

/** The keys of a character file that say how it is drawn. */
export const lookFields = {
  look: lookSchema.optional().describe('How the fighter is drawn.'),
  animations: named(animationSchema).optional().describe('Its own animations, by name.'),
};

export type LookData = z.infer<z.ZodObject<typeof lookFields>>;
export type BodyLookData = z.infer<typeof lookSchema>;
export type ShapeData = z.infer<typeof shapeSchema>;
export type PartData = z.infer<typeof partSchema>;
export type BoneData = z.infer<typeof boneSchema>;
export type RibbonData = z.infer<typeof ribbonSchema>;
export type SheetData = z.infer<typeof sheetSchema>;
export type SkeletonData = z.infer<typeof skeletonSchema>;

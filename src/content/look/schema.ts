import { z } from 'zod';
import { color, named, oneOrMore, real, text, yesNo } from '../schema/fields.ts';
import { animationSchema, poseSchema } from './animation-schema.ts';

const spot = real(-1000, 1000);
const point = z.tuple([spot, spot]);
const size = real(0.1, 1000);
const angle = real(-720, 720);
const share = real(0, 1);

const detailSchema = z.strictObject({
  path: text.optional().describe('SVG path data.'),
  ellipse: z.tuple([spot, spot, size, size]).optional().describe('Centre x and y, then the two radii.'),
  fill: text.optional().describe('A colour of the palette, or one such as "#ff8800". Without it the shape is a line.'),
  stroke: text.optional().describe('The colour of its line or outline. Default `ink`.'),
  ink: real(0, 50).optional().describe('The width of its line or outline. Default 1.1; 0.6 for a line; 0 inside.'),
  opacity: share.optional().describe('Default 1.'),
});

const shapeSchema = detailSchema.extend({
  shade: real(0, 50).optional().describe('How deep the shadow along its back is. Default 3; 0 also drops the rim.'),
  shadow: text.optional().describe('Path data for more shadow: folds and muscles.'),
  joint: spot.optional().describe('No outline is drawn above this y, so the shape melts into the one it covers.'),
  inside: z.array(detailSchema).optional().describe('Details, clipped to the shape and shaded with it.'),
  image: text.optional().describe('A PNG file, in place of a path.'),
  box: z.tuple([spot, spot, size, size]).optional().describe('Where the image goes: x, y, width, height.'),
});

const partSchema = z.strictObject({
  on: text.optional().describe('The bone it moves with. Default: the bone named as the part is.'),
  layer: real(-1000, 1000).optional().describe("Higher is nearer. Default: its bone's."),
  scale: real(0.05, 20).optional().describe('Resizes it about its joint. Default 1.'),
  effect: yesNo.optional().describe('Light or wind, not body: it never flashes or darkens.'),
  shapes: z.array(shapeSchema).optional().describe('Drawn in order.'),
  variants: named(z.array(shapeSchema))
    .optional()
    .describe('Shapes drawn on top, one set at a time, first by default.'),
});

const boneFields = {
  on: text.describe('The bone it hangs from.'),
  at: point.optional().describe('Where on that bone.'),
  angle: angle.optional().describe('Degrees clockwise from hanging down: 90 points back.'),
  length: size.optional().describe('From its joint to its tip. Default 10.'),
  layer: real(-1000, 1000).optional().describe('Higher is nearer. Default: that of the bone it hangs from.'),
  loose: share.optional().describe('How far it trails behind movement: 0 is rigid.'),
  flutter: real(0, 90).optional().describe('Degrees it waves by in the wind.'),
};

const boneSchema = z.strictObject({
  ...boneFields,
  upright: yesNo.optional().describe('Its angle ignores that of the bone it hangs from.'),
});

const ribbonSchema = z.strictObject({
  ...boneFields,
  curl: angle.optional().describe('Degrees added to its angle by the tip.'),
  widths: z.array(real(0, 200)).min(2).max(16).describe('From root to tip; it bends at each.'),
  fill: oneOrMore(text).describe('Its colour, or one for each stretch; the last goes on to the tip.'),
});

const skeletonSchema = z.strictObject({
  height: size.optional().describe('The `body.height` it is drawn for.'),
  width: size.optional().describe('The `body.width` it is drawn for.'),
  belly: size.optional().describe('From the hips to the ribs.'),
  chest: size.optional().describe('From the ribs to the neck.'),
  head: size.optional().describe('From the base of the neck to the crown.'),
  neck: spot.optional().describe('How far forward of the spine the neck starts.'),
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

const sheetSchema = z.strictObject({
  file: text.describe('The JSON file that Aseprite or TexturePacker wrote.'),
  scale: real(0.01, 100).describe('Centimetres to a pixel.'),
  origin: z
    .tuple([real(-9999, 9999), real(-9999, 9999)])
    .optional()
    .describe('The pixel between the feet. Default: bottom centre.'),
  smooth: yesNo.optional().describe('Blur when enlarging. Default false, for pixel art.'),
});

const lookSchema = z.strictObject({
  colors: named(color).optional().describe('Changes to the first palette: the quick way to recolour.'),
  palettes: named(named(color)).optional().describe('Colours by name. Later palettes give only what differs.'),
  skeleton: skeletonSchema.optional().describe('Bone lengths in centimetres.'),
  bones: named(boneSchema).optional().describe('Extra bones, for props and weapons.'),
  parts: named(partSchema).optional().describe('The drawings. Giving any leaves out the stock body.'),
  ribbons: named(ribbonSchema).optional().describe('Hair and cloth that trail.'),
  stock: yesNo.optional().describe('Keep the stock body under your own parts.'),
  hide: oneOrMore(text).optional().describe('Parts and ribbons to leave out.'),
  poses: named(poseSchema).optional().describe('Named poses. `stand`, `crouch` and `air` are the stances.'),
  sheet: sheetSchema.optional().describe('A sprite sheet, in place of parts.'),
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

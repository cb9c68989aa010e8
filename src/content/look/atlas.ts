import { z } from 'zod';
import { isMap } from '../source/source-map.ts';

// Schemas for the JSON atlases of Aseprite, TexturePacker and compatible tools, and for our own short form. Other keys are ignored.

const pixels = z.number().min(0).max(16_384);
const size = z.object({ w: pixels, h: pixels });
const rectangle = size.extend({ x: pixels, y: pixels });

const offset = z.number().min(-32_768).max(32_768);

const frameSchema = z.object({
  filename: z.string().optional(),
  frame: rectangle,
  rotated: z.boolean().optional(),
  spriteSourceSize: rectangle.optional(),
  sourceSize: size.optional(),
  duration: z.number().positive().optional(),
  origin: z.tuple([offset, offset]).optional().catch(undefined),
});

/** A rectangle's x, y, width and height, and then the x and y of its origin from its top left corner. */
const shortFrameSchema = z
  .tuple([pixels, pixels, pixels, pixels, offset.optional(), offset.optional()])
  .refine(
    (numbers) => numbers.length !== 5,
    'must be [x, y, width, height], with or without both numbers of an origin',
  );

const frames = z.union([z.array(frameSchema), z.record(z.string(), frameSchema)]);
const image = z.string().nullish();
const tagSchema = z.object({ name: z.string(), from: z.int(), to: z.int(), direction: z.string().optional() });

const commonFields = {
  animations: z.record(z.string(), z.array(z.string())).optional(),
  meta: z
    .object({ image, frameTags: z.array(tagSchema).optional(), related_multi_packs: z.unknown().optional() })
    .optional(),
};

/** One image, with its frames as a hash or an array. */
const singleSchema = z.object({ frames, ...commonFields });
/** The form for Phaser 3, in which each image has its own frames. */
const texturesSchema = z.object({ textures: z.array(z.object({ image, frames })), ...commonFields });
/** The short form, for sheets that a program or a person writes. */
const shortSchema = z.object({ image, frames: z.record(z.string(), shortFrameSchema), ...commonFields });

export type Atlas = z.infer<typeof singleSchema> | z.infer<typeof texturesSchema> | z.infer<typeof shortSchema>;
export type ShortFrame = z.infer<typeof shortFrameSchema>;
export type AtlasFrame = z.infer<typeof frameSchema>;
export type AtlasFrames = z.infer<typeof frames>;
export type FrameTag = z.infer<typeof tagSchema>;

/** Whether data is a sheet in the short form. */
export function isShortSheet(data: object): boolean {
  return 'frames' in data && isMap(data.frames) && Object.values(data.frames).some(Array.isArray);
}

/** Picks the schema before validating, so that errors describe the format that the file really has. */
export function atlasSchemaFor(data: object): z.ZodType<Atlas> {
  if (isShortSheet(data)) return shortSchema;
  return 'textures' in data && !('frames' in data) ? texturesSchema : singleSchema;
}

import { z } from 'zod';

// Schemas for the JSON atlases of Aseprite, TexturePacker and compatible tools. Other keys are ignored.

const pixels = z.number().min(0).max(16_384);
const size = z.object({ w: pixels, h: pixels });
const rectangle = size.extend({ x: pixels, y: pixels });

const frameSchema = z.object({
  filename: z.string().optional(),
  frame: rectangle,
  rotated: z.boolean().optional(),
  spriteSourceSize: rectangle.optional(),
  sourceSize: size.optional(),
  duration: z.number().positive().optional(),
});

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

export type Atlas = z.infer<typeof singleSchema> | z.infer<typeof texturesSchema>;
export type AtlasFrame = z.infer<typeof frameSchema>;
export type AtlasFrames = z.infer<typeof frames>;
export type FrameTag = z.infer<typeof tagSchema>;

/** Picks the schema before validating, so that errors describe the format that the file really has. */
export function atlasSchemaFor(data: object): z.ZodType<Atlas> {
  return 'textures' in data && !('frames' in data) ? texturesSchema : singleSchema;
}

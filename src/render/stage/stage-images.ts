import type { Art, Shape } from '../../content/stage/shape.ts';
import type { StageImages } from './paint-marks.ts';

function urlsOf(shapes: readonly Shape[]): string[] {
  return shapes.flatMap((shape) => ('shapes' in shape ? urlsOf(shape.shapes) : 'image' in shape ? shape.image : []));
}

/** Decodes the images in these layers. One that the browser cannot read is left out. */
export async function loadStageImages(layers: readonly Art[]): Promise<StageImages> {
  const urls = new Set(layers.flatMap(({ shapes, parts }) => urlsOf([shapes, ...parts].flat())));
  const images = new Map<string, HTMLImageElement>();
  await Promise.allSettled(
    [...urls].map(async (src) => {
      const image = Object.assign(new Image(), { src });
      await image.decode();
      images.set(src, image);
    }),
  );
  return images;
}

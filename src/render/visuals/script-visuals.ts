import type { Character } from '../../core/definitions/character.ts';
import type { Visual } from '../../core/definitions/visual.ts';
import { Presentation } from '../../core/script/actions/presentation.ts';
import { recipeOf } from '../../core/script/packable.ts';
import type { BakeQueue } from '../paint/bake-queue.ts';
import type { ImageCache } from '../paint/image-cache.ts';
import { lineImage } from './backdrop.ts';
import { bakeWheel } from './shattered-wheel.ts';

/** Every visual that a character's scripts can show. */
export function visualsOf({ code }: Character): Visual[] {
  return code.flatMap(({ perform }) => {
    const recipe = recipeOf(perform);
    return recipe?.factory === Presentation.visual ? [recipe.args[0] as Visual] : [];
  });
}

export function* bakeVisuals(images: ImageCache, characters: readonly Character[]): BakeQueue {
  for (const visual of characters.flatMap(visualsOf)) {
    if (visual.kind === 'wheel') yield* bakeWheel(images, visual.color);
    else if (visual.kind === 'darken' && visual.lines !== 'none') yield lineImage(images).texture;
  }
}

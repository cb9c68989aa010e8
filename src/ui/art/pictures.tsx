import type { VNode } from 'preact';
import type { LoadedCharacter } from '../../content/character/load.ts';
import type { Stage } from '../../content/stage/load.ts';
import { type Crop, portraitSvg } from '../../render/puppet/portrait.ts';
import { stageThumbnailSvg } from '../../render/stage/thumbnail.ts';

const drawn = new WeakMap<object, Map<string, string>>();

/** Art is shown as images: nothing in an author's file can then reach the page, and the browser caches the pixels. */
function cachedDataUrl(owner: object, variant: string, draw: () => string): string {
  const variants = drawn.get(owner) ?? new Map<string, string>();
  const url = variants.get(variant) ?? `data:image/svg+xml,${encodeURIComponent(draw())}`;
  drawn.set(owner, variants.set(variant, url));
  return url;
}

export function Portrait({ fighter, palette, crop }: { fighter: LoadedCharacter; palette: number; crop: Crop }): VNode {
  const src = cachedDataUrl(fighter, `${crop} ${palette}`, () => portraitSvg(fighter, palette, crop));
  return <img class={`portrait ${crop}`} src={src} alt="" draggable={false} />;
}

export function StagePicture({ stage }: { stage: Stage }): VNode {
  const src = cachedDataUrl(stage, '', () => stageThumbnailSvg(stage));
  return <img class="stage-picture" src={src} alt="" draggable={false} />;
}

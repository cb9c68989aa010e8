import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { LoadedCharacter } from '../../content/character/load.ts';
import type { Stage } from '../../content/stage/load.ts';
import { type Crop, partsPortraitSvg } from '../../render/puppet/parts-portrait.ts';
import { stageThumbnailSvg } from '../../render/stage/thumbnail.ts';
import { at } from '../../util/lists.ts';

const drawn = new WeakMap<object, Map<string, string>>();

/** Art is shown as images: nothing in an author's file can then reach the page, and the browser caches the pixels. */
function cachedDataUrl(owner: object, variant: string, draw: () => string): string {
  const variants = drawn.get(owner) ?? new Map<string, string>();
  const url = variants.get(variant) ?? `data:image/svg+xml,${encodeURIComponent(draw())}`;
  drawn.set(owner, variants.set(variant, url));
  return url;
}

const NO_PICTURE = 'data:image/svg+xml,%3Csvg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"/%3E';

/** What draws the portraits of sprite sheets, which is downloaded when the first is shown. */
let sheetPortraits: typeof import('../../render/puppet/portrait.ts') | undefined;

function usePortraitPainter(isSheet: boolean): typeof partsPortraitSvg | undefined {
  const [, setLoaded] = useState(false);
  const painter = isSheet ? sheetPortraits?.portraitSvg : partsPortraitSvg;
  useLayoutEffect(() => {
    if (painter) return;
    import('../../render/puppet/portrait.ts').then(
      (loaded) => {
        sheetPortraits = loaded;
        setLoaded(true);
      },
      // The picture stays blank, and the next one that is shown tries again.
      () => undefined,
    );
  }, [painter]);
  return painter;
}

export function Portrait({ fighter, palette, crop }: { fighter: LoadedCharacter; palette: number; crop: Crop }): VNode {
  const paint = usePortraitPainter(at(fighter.look.puppets, 0).isSheet);
  const src = paint ? cachedDataUrl(fighter, `${crop} ${palette}`, () => paint(fighter, palette, crop, 0)) : NO_PICTURE;
  return <img class={`portrait ${crop}`} src={src} alt="" draggable={false} />;
}

export function StagePicture({ stage }: { stage: Stage }): VNode {
  const src = cachedDataUrl(stage, '', () => stageThumbnailSvg(stage));
  return <img class="stage-picture" src={src} alt="" draggable={false} />;
}

import type { VNode } from 'preact';
import { Portrait } from '../art/pictures.tsx';
import type { ListedFighter } from './listed.ts';
import { useLoad } from './use-load.ts';

/** A fighter's face. The fighter is loaded for it only if the site has no picture of that palette. */
export function Face({ fighter, palette = 0 }: { fighter: ListedFighter; palette?: number }): VNode | null {
  const { value, faceUrl, palettes } = fighter;
  useLoad(faceUrl && palette === 0 ? undefined : fighter);
  if (value) return <Portrait fighter={value} palette={palette % palettes} crop="face" />;
  return faceUrl ? (
    <img class="portrait face" src={faceUrl} alt="" loading="lazy" fetchpriority="low" draggable={false} />
  ) : null;
}

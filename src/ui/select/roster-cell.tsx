import type { VNode } from 'preact';
import { Face } from './face.tsx';
import type { ListedFighter } from './listed.ts';

// A cell of a grid of fighters. The one with no fighter is "random".

export function cellLabel(fighter: ListedFighter | undefined): string {
  return fighter?.isReceived ? `${fighter.name}, shared` : (fighter?.name ?? 'Random');
}

export function CellPicture({ fighter }: { fighter: ListedFighter | undefined }): VNode {
  if (!fighter) return <span class="unknown">?</span>;
  return (
    <>
      <Face fighter={fighter} />
      {fighter.isReceived && <small>Shared</small>}
    </>
  );
}

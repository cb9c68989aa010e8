import type { Files } from '../../content/source/files.ts';

/** The frame that the Workshop runs the game in. */
export interface Lender {
  lendDraft?(site: Files): Files;
}

/** The files that the game should load: in the Workshop's frame, they include its draft. */
export function withLentDraft(site: Files): Files {
  return (frameElement as Lender | null)?.lendDraft?.(site) ?? site;
}

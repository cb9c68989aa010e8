/** The iframe that the Workshop runs the game in. */
export interface DraftFrame {
  /** Blob URLs that override the site's files, by path. */
  readonly draftUrls?: ReadonlyMap<string, string>;
}

/** Where the game finds a file of the Workshop's draft. Undefined for any other file, and outside the Workshop. */
export function draftUrl(path: string): string | undefined {
  return (globalThis.frameElement as DraftFrame | null | undefined)?.draftUrls?.get(path);
}

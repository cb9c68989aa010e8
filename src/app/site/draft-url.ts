/** The iframe that the Workshop runs the game in. */
export interface DraftFrame {
  /** Blob URLs that override the site's files, by path. */
  readonly draftUrls?: ReadonlyMap<string, string>;
}

function draftUrls(): DraftFrame['draftUrls'] {
  return (globalThis.frameElement as DraftFrame | null | undefined)?.draftUrls;
}

/** Whether the game is running in the Workshop, with a draft among its files. */
export function isDraftFrame(): boolean {
  return draftUrls() !== undefined;
}

/** Where the game finds a file of the Workshop's draft. Undefined for any other file, and outside the Workshop. */
export function draftUrl(path: string): string | undefined {
  return draftUrls()?.get(path);
}

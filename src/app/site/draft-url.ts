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

/** Blob URLs of the pictures and sounds of received fighters, by path. */
export const receivedUrls = new Map<string, string>();

/** Where the game finds a file of the Workshop's draft, or of a received fighter. Undefined for any other file. */
export function draftUrl(path: string): string | undefined {
  return draftUrls()?.get(path) ?? receivedUrls.get(path);
}

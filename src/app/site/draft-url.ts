/** The frame that the Workshop runs the game in. */
export interface Lender {
  /** URLs that stand in for the site's files, by path. */
  readonly lentFiles?: ReadonlyMap<string, string>;
}

/** Where the game finds a file of the Workshop's draft. Undefined for any other file, and outside the Workshop. */
export function lentUrl(path: string): string | undefined {
  return (globalThis.frameElement as Lender | null | undefined)?.lentFiles?.get(path);
}

/** What a site's index says that tells it from other sites. */
export interface SiteIdentity {
  readonly live?: boolean | undefined;
  readonly characters: readonly string[];
  readonly title?: string | undefined;
}

/** itch.io serves each upload of a game from a new folder. */
const UPLOAD_FOLDER = /^\/html\/\d+(-\d+)?\//;

/**
 * What is added to the name of everything that a site stores, since a browser keeps storage by origin and many sites
 * may share one. `pathname` is the page's.
 */
export function siteKeyOf({ live, characters, title }: SiteIdentity, pathname: string): string {
  // A live server has its origin to itself.
  if (live) return '';
  if (!UPLOAD_FOLDER.test(pathname)) return `@${pathname.replace(/[^/]*$/, '')}`;
  const folder = characters.map((path) => /^yours\/([^/]+)\//.exec(path)?.[1]).find(Boolean);
  return `@${title ?? folder ?? 'Phasebreak'}`;
}

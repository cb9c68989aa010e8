/** What a link that holds a fighter has after the page's address. A fragment never reaches the server. */
export const FIGHTER_LINK_PREFIX = '#fighter=';

/** What a link to a replay has after the page's address. A fragment never reaches the server. */
export const LINK_PREFIX = '#replay=';

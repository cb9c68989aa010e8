/**
 * The game's address, from the Workshop's. Some hosts, such as itch.io, serve no index for a folder. Others redirect
 * every `.html` to an address without it and may lose the query on the way, and the Workshop's own address shows those.
 */
export function gameUrl(query: Readonly<Record<string, string>> = {}): string {
  const page = location.pathname.endsWith('.html') ? './index.html' : './';
  return `${page}?${new URLSearchParams(query)}`.replace(/\?$/, '');
}

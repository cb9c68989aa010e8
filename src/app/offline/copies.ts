// A copy is one deployment of a site, whole, in the browser's Cache Storage. The page writes copies, and the service
// worker only reads them. `scope` is the address of the site's folder, since many sites may share an origin.

/** The key that a copy gets last, once it has every file. */
const COMPLETE = '.complete';

function prefixOf(scope: string): string {
  return `phasebreak ${scope} `;
}

export function copyName(scope: string, deployment: string): string {
  return prefixOf(scope) + deployment;
}

/** Newest first, whether they are complete or not. */
export async function copyNames(scope: string): Promise<string[]> {
  return (await caches.keys()).filter((name) => name.startsWith(prefixOf(scope))).reverse();
}

/** A copy is put in order by when it was last completed, since a site may go back to an earlier deployment. */
export function markComplete(scope: string, copy: Cache): Promise<void> {
  return copy.put(scope + COMPLETE, new Response(String(Date.now())));
}

/** The names of the complete copies, the latest first. */
export async function completeCopies(scope: string): Promise<string[]> {
  const dated = await Promise.all(
    (await copyNames(scope)).map(async (cacheName) => {
      const mark = await caches.match(scope + COMPLETE, { cacheName });
      return mark ? [{ cacheName, time: Number(await mark.text()) }] : [];
    }),
  );
  return dated
    .flat()
    .sort((a, b) => b.time - a.time)
    .map(({ cacheName }) => cacheName);
}

/** Whether a file's name holds a hash of its content, so that any copy of it is the right one. */
export function isImmutable(scope: string, url: string): boolean {
  return url.startsWith(`${scope}assets/`);
}

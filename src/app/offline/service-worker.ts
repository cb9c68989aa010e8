import { DATA_FOLDER } from '../../content/file-names.ts';
import { completeCopies, isImmutable } from './copies.ts';

// The network always comes first, so that no edit and no deployment is hidden. The saved copy answers only when the
// network does not, and for files that can never change.

/** The page's types and a service worker's cannot be loaded together, so the few that are used are declared here. */
interface WorkerEvent extends Event {
  readonly request: Request;
  readonly clientId: string;
  readonly resultingClientId: string;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

declare const self: {
  readonly registration: { readonly scope: string };
  readonly clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: 'install' | 'activate' | 'fetch', listener: (event: WorkerEvent) => void): void;
};

/** A page that the network has not begun to send in this time is taken from the copy. */
const LONGEST_WAIT_MS = 5000;

const { scope } = self.registration;
/** The pages that came from the copy. They take all their files from it, and so wait for a dead network only once. */
const offlinePages = new Set<string>();

async function fromCopy(request: Request): Promise<Response | undefined> {
  const [cacheName] = await completeCopies(scope);
  if (cacheName === undefined) return undefined;
  const { origin, pathname } = new URL(request.url);
  const url = origin + pathname.replace(/\/$/, '/index.html');
  const saved = await caches.match(url, { cacheName, ignoreVary: true });
  // The compiler asks for files that need not exist, and a complete copy has all that do.
  return saved ?? (url.startsWith(`${scope}${DATA_FOLDER}/`) ? new Response(null, { status: 404 }) : undefined);
}

/** The network's answer, or undefined if it gave none or said that it is failing. */
function answerOf(fetching: Promise<Response>): Promise<Response | undefined> {
  return fetching.then(
    (response) => (response.status < 500 ? response : undefined),
    () => undefined,
  );
}

async function respondToNavigation({ request, resultingClientId }: WorkerEvent): Promise<Response> {
  // Revalidated, since a host may let the browser keep an old page for minutes.
  const fetching = fetch(new Request(request, { cache: 'no-cache' }));
  const timeout = new Promise<undefined>((giveUp) => setTimeout(giveUp, LONGEST_WAIT_MS));
  const answer = await Promise.race([answerOf(fetching), timeout]);
  const saved = answer ? undefined : await fromCopy(request);
  if (saved) offlinePages.add(resultingClientId);
  return saved ?? fetching;
}

async function respond(event: WorkerEvent): Promise<Response> {
  const { request, clientId } = event;
  if (request.mode === 'navigate') return respondToNavigation(event);
  if (isImmutable(scope, request.url)) return (await caches.match(request.url, { ignoreVary: true })) ?? fetch(request);
  const saved = offlinePages.has(clientId) ? await fromCopy(request) : undefined;
  if (saved) return saved;
  const fetching = fetch(request);
  return (await answerOf(fetching)) ?? (await fromCopy(request)) ?? fetching;
}

self.addEventListener('install', (event) => event.waitUntil(self.skipWaiting()));
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));
self.addEventListener('fetch', (event) => {
  const { request } = event;
  // A request that asks not to be stored is the page's own, for a file to save, and must come from the network.
  if (request.method !== 'GET' || !request.url.startsWith(scope) || request.cache === 'no-store') return;
  // If the browser's storage fails, the network is all there is.
  event.respondWith(respond(event).catch(() => fetch(request)));
});

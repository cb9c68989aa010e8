import { orNoAnswer, refusalOf } from '../../browser/request.ts';
import { withRetries } from '../../browser/retry.ts';
import { DATA_FOLDER, INDEX_FILE } from '../../content/file-names.ts';
import { digestFromHash, knownDigests } from '../../content/source/known-digests.ts';
import { draftUrl } from './draft-url.ts';

const WEB_PAGE = /^\s*<(!doctype html|html)[\s>]/i;

function hostUrl(path: string): string {
  return `./${path.split('/').map(encodeURIComponent).join('/')}`;
}

/** Relative to the page, so that the site runs from any folder of a host. */
export function siteUrl(path: string): string {
  return draftUrl(path) ?? hostUrl(path);
}

/** Some hosts answer every unknown path with a page. The bytes are judged, since others mislabel YAML. */
function isWebPage(bytes: Uint8Array, { headers }: Response): boolean {
  const start = new TextDecoder().decode(bytes.subarray(0, 256));
  return WEB_PAGE.test(start) || (/html/.test(headers.get('content-type') ?? '') && /^\s*</.test(start));
}

/** Every data file's digest is needed. The browser works it out off the page's thread, unless the page is plain HTTP. */
async function noteDigest(bytes: Uint8Array<ArrayBuffer>): Promise<void> {
  const hash = await crypto.subtle?.digest('SHA-256', bytes);
  if (hash) knownDigests.set(bytes, digestFromHash(new Uint8Array(hash)));
}

/**
 * Makes the function that downloads a file of the site. That resolves to undefined only when there is no such file.
 * Any other failure is tried again, and is then a `DownloadError`.
 */
export function fileDownloader(request: typeof fetch): (path: string) => Promise<Uint8Array | undefined> {
  // Revalidated, so that an edited file is seen on the next load.
  const ask = (path: string, url: string): Promise<Response> => orNoAnswer(path, request(url, { cache: 'no-cache' }));
  let forbidsMissing = false;
  /** Hosts such as itch.io answer 403 for a file that is not there. They are known by serving one that is. */
  const isMissingForbidden = async (): Promise<boolean> => {
    const statusOf = async (path: string): Promise<number> => (await ask(path, hostUrl(path))).status;
    forbidsMissing ||=
      (await statusOf(`${DATA_FOLDER}/no-such-file`)) === 403 &&
      (await statusOf(`${DATA_FOLDER}/${INDEX_FILE}`)) !== 403;
    return forbidsMissing;
  };
  return (path) =>
    withRetries(async () => {
      const response = await ask(path, siteUrl(path));
      const { status } = response;
      if (status === 404 || status === 410 || (status === 403 && (await isMissingForbidden()))) return undefined;
      if (!response.ok) throw await refusalOf(path, response);
      const bytes = new Uint8Array(await orNoAnswer(path, response.arrayBuffer()));
      if (isWebPage(bytes, response)) return undefined;
      if (path.startsWith(`${DATA_FOLDER}/`)) await noteDigest(bytes);
      return bytes;
    });
}

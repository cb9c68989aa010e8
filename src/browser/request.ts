import { DownloadError, noAnswer } from './retry.ts';

/** Statuses below 500 that say "not now" rather than "no". */
const PASSING = [408, 425, 429];
const LONGEST_REASON = 120;

/** The error for a response that is not the file. A short reason in plain text, as `play` gives, is quoted. */
export async function refusalOf(what: string, response: Response): Promise<DownloadError> {
  const { status, statusText, headers } = response;
  const isPlain = headers.get('content-type')?.startsWith('text/plain');
  const body = isPlain ? (await response.text().catch(() => '')).trim().replace(/\.$/, '') : '';
  const reason = body.length > 0 && body.length <= LONGEST_REASON ? body : statusText;
  const cause = `the server answered ${status}${reason && ` (${reason})`}`;
  return new DownloadError(what, cause, status >= 500 || PASSING.includes(status));
}

/** Gives a failure of the network the name of what was being downloaded. */
export function orNoAnswer<T>(what: string, transfer: Promise<T>): Promise<T> {
  return transfer.catch(() => {
    throw new DownloadError(what, noAnswer());
  });
}

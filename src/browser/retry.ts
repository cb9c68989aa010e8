/** A file of the site could not be had. The message says which, and what the server or the network did. */
export class DownloadError extends Error {
  override readonly name = 'DownloadError';
  /** Whether asking again may go better. */
  readonly isPassing: boolean;

  constructor(what: string, cause: string, isPassing = true) {
    super(`Could not download ${what}: ${cause}.`);
    this.isPassing = isPassing;
  }
}

/** Goes by the name, which is all of its class that an error keeps on its way through a worker. */
export function isDownloadError(error: unknown): error is Error {
  return error instanceof Error && error.name === 'DownloadError';
}

export function noAnswer(): string {
  return globalThis.navigator?.onLine === false ? 'this device is offline' : 'the server did not answer';
}

/** Milliseconds to wait before each further attempt. */
const DELAYS = [200, 700, 2000];

/** Runs `attempt` up to four times, for as long as it fails with a `DownloadError` that may pass. */
export async function withRetries<T>(attempt: () => Promise<T>): Promise<T> {
  for (const delay of DELAYS) {
    try {
      return await attempt();
    } catch (error) {
      if (!(error instanceof DownloadError && error.isPassing)) throw error;
      await new Promise((wake) => setTimeout(wake, delay));
    }
  }
  return attempt();
}

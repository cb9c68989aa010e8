import { refusalOf } from './request.ts';
import { DownloadError, noAnswer, withRetries } from './retry.ts';

const WHAT = 'a part of the game';
/** What Chromium, Firefox and WebKit say when a module does not download, as against one that throws. */
const NOT_DOWNLOADED = /dynamically imported module|Importing a module script failed|not a valid JavaScript MIME/i;
/** The bundler's message. It asks for a style sheet only once, however often the import is tried. */
const NO_STYLE = /^Unable to preload CSS for (.*)/;

const missingStyles = new Set<string>();

function addStyle(href: string): Promise<void> {
  const link = Object.assign(document.createElement('link'), { rel: 'stylesheet', href });
  document.head.append(link);
  return new Promise((resolve, reject) => {
    link.onload = () => resolve();
    link.onerror = () => {
      link.remove();
      reject(new Error(`Unable to preload CSS for ${href}`));
    };
  });
}

/** A failed import does not say what the server answered, so the server is asked again. */
async function causeOf(message: string): Promise<DownloadError> {
  const [url] = /https?:\S+/.exec(message) ?? [];
  if (!url) return new DownloadError(WHAT, 'its script did not arrive');
  const response = await fetch(url, { cache: 'no-store' }).catch(() => undefined);
  if (!response) return new DownloadError(WHAT, noAnswer());
  if (!response.ok) return refusalOf(WHAT, response);
  const isPage = response.headers.get('content-type')?.includes('html');
  return new DownloadError(WHAT, isPage ? 'the server no longer has it' : 'its script did not arrive', !isPage);
}

/** Tries an `import()` again when its download fails. The build wraps every one of the page's imports in this. */
export function retryImport<T>(load: () => Promise<T>): Promise<T> {
  return withRetries(async () => {
    try {
      const module = await load();
      for (const href of missingStyles) await addStyle(href).then(() => missingStyles.delete(href));
      return module;
    } catch (error) {
      const message = error instanceof Error ? error.message : '';
      const [, style] = NO_STYLE.exec(message) ?? [];
      if (style) missingStyles.add(style);
      throw style || NOT_DOWNLOADED.test(message) ? await causeOf(message) : error;
    }
  });
}

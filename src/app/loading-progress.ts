import { Progress } from '../util/progress.ts';

const counted = new WeakSet<Element>();

/**
 * Adds an `import()` that has just been called to `progress`, file by file. The bundler asks for each script of an
 * import with a link, whose `load` event says when it has come.
 */
export function trackImport<T>(importing: Promise<T>, progress: Progress): Promise<T> {
  const isPending = (link: HTMLLinkElement): boolean =>
    !counted.has(link) && performance.getEntriesByName(link.href).length === 0;
  const links = [...document.querySelectorAll<HTMLLinkElement>('link[rel=modulepreload]')].filter(isPending);
  for (const link of links) {
    counted.add(link);
    const loaded = new Promise((done) => link.addEventListener('load', done));
    void progress.track(Promise.race([loaded, importing.catch(() => undefined)]));
  }
  return progress.track(importing);
}

/** The progress of the bar in the page's own markup, which stands until the first screen is drawn. */
export function pageProgress(): Progress {
  const bar = document.querySelector('progress');
  const progress = new Progress(() => bar?.setAttribute('value', String(100 * (progress.share ?? 0))));
  return progress;
}

/** Puts the reason in the page's own markup, for when the code that draws the screens has not come. */
export function showStartFailure(error: unknown): void {
  const text = `${error instanceof Error ? error.message : error} Reload to try again.`;
  document.querySelector('#loading .slow')?.remove();
  document
    .querySelector('progress')
    ?.replaceWith(Object.assign(document.createElement('p'), { role: 'alert', textContent: text }));
}

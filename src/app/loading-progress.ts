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

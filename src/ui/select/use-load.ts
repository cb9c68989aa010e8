import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import type { Listed } from './listed.ts';

/** A cursor that passes over a cell in less time than this downloads nothing. */
const REST_MS = 150;

/** A failed download is reported if the player goes on to choose the item, which tries it again. */
function loadQuietly(item: Listed<unknown>): void {
  item.load().catch(() => undefined);
}

/** Loads the first item at once, and each later one when it has stayed on screen for a moment. */
export function useLoad(item: Listed<unknown> | undefined): void {
  const first = useRef(item);
  useLayoutEffect(() => {
    if (!item || item.value) return undefined;
    if (item === first.current) return loadQuietly(item);
    const timer = setTimeout(() => loadQuietly(item), REST_MS);
    return () => clearTimeout(timer);
  }, [item]);
}

/** Loads an item when the element with the returned ref is scrolled into view. */
export function useLoadWhenSeen<T extends Element>(item: Listed<unknown> | undefined): { current: T | null } {
  const ref = useRef<T>(null);
  useEffect(() => {
    if (!item || item.value || !ref.current) return undefined;
    const observer = new IntersectionObserver((entries) => {
      if (entries.some(({ isIntersecting }) => isIntersecting)) loadQuietly(item);
    });
    observer.observe(ref.current);
    return () => observer.disconnect();
  }, [item]);
  return ref;
}

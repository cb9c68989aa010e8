import type { RefObject } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { Size } from '../../render/fit.ts';

/** An element's size in pixels, kept up to date. */
export function useSize(host: RefObject<HTMLElement | null>): Size {
  const [size, setSize] = useState<Size>({ width: 400, height: 300 });
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => entry?.contentRect.height && setSize(entry.contentRect));
    if (host.current) observer.observe(host.current);
    return () => observer.disconnect();
  }, [host]);
  return size;
}

import type { ComponentChildren, VNode } from 'preact';
import { useDirectionHandler } from '../navigation/screen.tsx';

/** A text panel that up and down scroll. */
export function Scroller({ label, children }: { label: string; children: ComponentChildren }): VNode {
  const ref = useDirectionHandler<HTMLElement>(([, y], panel) => {
    const before = panel.scrollTop;
    panel.scrollBy(0, (y * panel.clientHeight) / 5);
    return panel.scrollTop !== before;
  });
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must take the focus
    <section ref={ref} class="scroller panel" aria-label={label} tabIndex={0} data-first>
      {children}
    </section>
  );
}

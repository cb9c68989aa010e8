import type { VNode } from 'preact';
import { parseDetail } from '../../content/effect/detail.ts';

/** An author's description. The `label` before it is never read as markup. */
export function Detail({ label, text }: { label?: string; text: string }): VNode {
  return (
    <p class="detail">
      {label && <span class="bold">{label}</span>}
      {parseDetail(text).map(({ text: run, bold, italic }, index) => (
        <span key={index} class={`${bold ? 'bold' : ''} ${italic ? 'italic' : ''}`}>
          {run}
        </span>
      ))}
    </p>
  );
}

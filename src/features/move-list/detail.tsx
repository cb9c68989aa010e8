import type { VNode } from 'preact';
import { parseDetail } from '../../content/effect/detail.ts';

/** An author's description of a move. */
export function Detail({ text }: { text: string }): VNode {
  return (
    <p class="detail">
      {parseDetail(text).map(({ text: run, bold, italic }, index) => (
        <span key={index} class={`${bold ? 'bold' : ''} ${italic ? 'italic' : ''}`}>
          {run}
        </span>
      ))}
    </p>
  );
}

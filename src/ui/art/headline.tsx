import type { VNode } from 'preact';

/** A name in display type, smaller the longer it is. `room` letters fit a line at full size. */
export function Headline({ text, room = 9 }: { text: string; room?: number }): VNode {
  const size = Math.max(0.45, Math.min(1, room / text.length));
  return <span style={{ display: 'block', fontSize: `${size}em` }}>{text}</span>;
}

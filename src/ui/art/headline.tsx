import type { VNode } from 'preact';

/** The width of a text in ordinary letters. M and W are half as wide again, and an East Asian character twice. */
export function lettersIn(text: string): number {
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  return [...text].length + count(/[mw]/gi) / 2 + count(/[\u2e80-\ud7af]/g);
}

/** A name in display type, smaller the longer it is. `room` letters fit a line at full size. */
export function Headline({ text, room = 9 }: { text: string; room?: number }): VNode {
  const size = Math.max(0.45, Math.min(1, room / lettersIn(text)));
  return <span style={{ display: 'block', fontSize: `${size}em` }}>{text}</span>;
}

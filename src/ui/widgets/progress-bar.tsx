import type { VNode } from 'preact';

/** `share` is from 0 to 1. */
export function ProgressBar({ share = 0, label }: { share: number | undefined; label: string }): VNode {
  return <progress max={100} value={Math.round(share * 100)} aria-label={label} />;
}

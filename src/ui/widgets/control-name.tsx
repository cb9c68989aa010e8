import type { VNode } from 'preact';

/** A control's label, enlarged when it is only a small mark. */
export function ControlName({ label }: { label: string }): VNode {
  const style = /^[,.]$/.test(label) ? 'mark' : /^[;:✕○□△↑↓←→]$/.test(label) ? 'shape' : undefined;
  return <span class={style}>{label}</span>;
}

import type { VNode } from 'preact';

interface ProspectProps {
  readonly heading: string;
  readonly text: string;
  readonly label: string;
  /** The record of the fighter under the cursor. */
  readonly value: string | undefined;
}

/** What lies ahead of a player who picks alone. It stands in the other corner of character select. */
export function Prospect({ heading, text, label, value }: ProspectProps): VNode {
  return (
    <div class="corner seat1 prospect">
      <div class="slab" />
      <div class="panel">
        <h2>{heading}</h2>
        <p>{text}</p>
        <small>{label}</small>
        <b>{value ?? '?'}</b>
      </div>
    </div>
  );
}

import type { VNode } from 'preact';

interface SoloModePanelProps {
  readonly heading: string;
  readonly text: string;
  readonly label: string;
  /** The record of the fighter under the cursor. */
  readonly value: string | undefined;
}

/** Describes a single-player mode, on player 2's side of character select. */
export function SoloModePanel({ heading, text, label, value }: SoloModePanelProps): VNode {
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

import type { VNode } from 'preact';

export interface MenuEntry {
  readonly label: string;
  /** One line, shown while the entry has the cursor. */
  readonly blurb?: string;
  readonly run: () => void;
}

export function Menu({ entries }: { entries: readonly MenuEntry[] }): VNode {
  return (
    <ul class="menu">
      {entries.map(({ label, blurb, run }) => (
        <li key={label}>
          <button type="button" onClick={run}>
            {label}
          </button>
          {blurb && <p>{blurb}</p>}
        </li>
      ))}
    </ul>
  );
}

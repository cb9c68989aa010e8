import type { VNode } from 'preact';

interface Props {
  readonly problems: readonly string[];
  readonly isBroken: boolean;
  onClose(): void;
}

/** What is wrong with the files as last saved. It stays over the fight until they are mended. */
export function LiveProblems({ problems, isBroken, onClose }: Props): VNode | null {
  if (problems.length === 0) return null;
  return (
    <section class="live-problems" role="alert" aria-label="Problems in the files">
      <header>
        <h2>{isBroken ? 'Not loaded: the last good version is still playing' : 'Loaded, with warnings'}</h2>
        <button type="button" onClick={onClose}>
          Hide
        </button>
      </header>
      <pre>{problems.join('\n\n')}</pre>
    </section>
  );
}

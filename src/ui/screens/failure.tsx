import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

interface FailureProps {
  readonly heading: string;
  readonly details: string;
  /** Saves the match that was on as a file, and returns what to tell the player. */
  readonly onSaveReplay?: () => string;
}

/** Shown when the game cannot go on, so it relies on nothing of the game's. */
export function Failure({ heading, details, onSaveReplay }: FailureProps): VNode {
  const buttons = useRef<HTMLDivElement>(null);
  const [status, setStatus] = useState('Save the replay to watch the match later, or to send with a bug report.');
  useLayoutEffect(() => buttons.current?.querySelector('button')?.focus(), []);
  return (
    <section class="screen page failure" data-screen="failure" role="alert">
      <header>
        <h1>{heading}</h1>
      </header>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must take the focus */}
      <pre class="scroller panel" tabIndex={0}>
        {details}
      </pre>
      <div ref={buttons} class="buttons">
        {onSaveReplay && (
          <button type="button" onClick={() => setStatus(onSaveReplay())}>
            Save replay
          </button>
        )}
        <button type="button" onClick={() => location.reload()}>
          Reload
        </button>
        {onSaveReplay && <p class="remark">{status}</p>}
      </div>
    </section>
  );
}

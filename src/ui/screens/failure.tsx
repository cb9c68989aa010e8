import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

/** Something that the player can still save after an error. */
export interface Rescue {
  readonly label: string;
  /** Says why it is worth saving. */
  readonly hint: string;
  /** Saves it, and returns what to tell the player. */
  save(): Promise<string>;
}

interface FailureProps {
  readonly heading: string;
  readonly details: string;
  readonly rescue?: Rescue;
}

/** Shown when the game cannot go on, so it uses neither the screen context nor the input layer. */
export function Failure({ heading, details, rescue }: FailureProps): VNode {
  const buttons = useRef<HTMLDivElement>(null);
  const [status, setStatus] = useState(rescue?.hint);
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
        {rescue && (
          <button
            type="button"
            onClick={() => rescue.save().then(setStatus, (error: unknown) => setStatus(String(error)))}
          >
            {rescue.label}
          </button>
        )}
        <button type="button" onClick={() => location.reload()}>
          Reload
        </button>
        {rescue && <p class="remark">{status}</p>}
      </div>
    </section>
  );
}

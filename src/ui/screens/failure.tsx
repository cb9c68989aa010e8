import type { VNode } from 'preact';

/** Shown when the game cannot go on, so it relies on nothing of the game's. */
export function Failure({ heading, details }: { heading: string; details: string }): VNode {
  return (
    <section class="screen page failure" data-screen="failure" role="alert">
      <header>
        <h1>{heading}</h1>
      </header>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must take the focus */}
      <pre class="scroller panel" tabIndex={0}>
        {details}
      </pre>
      <div class="buttons">
        <button type="button" ref={(button) => button?.focus()} onClick={() => location.reload()}>
          Reload
        </button>
      </div>
    </section>
  );
}

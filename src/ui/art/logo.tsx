import type { VNode } from 'preact';

/** The phase wheel, which is also the page's icon, behind the game's name. */
export function Logo(): VNode {
  return (
    <h1 class="logo" aria-label="Phasebreak">
      <img src="./icon.svg" alt="" draggable={false} />
      <span>Phase</span>
      <span>break</span>
    </h1>
  );
}

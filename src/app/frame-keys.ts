const SCROLLING_KEY = /^(Arrow\w+|Page(Up|Down)|Home|End| )$/;

/** Whether a key does something where it was pressed: in a field, on a button, or in a list that scrolls. */
function hasOwnUse({ key, target }: KeyboardEvent): boolean {
  if (!(target instanceof Element)) return false;
  if (target.closest(key === ' ' ? 'input, textarea, button' : 'input, textarea')) return true;
  for (let inside: Element | null = target; inside; inside = inside.parentElement)
    if (inside.scrollHeight > inside.clientHeight && /auto|scroll/.test(getComputedStyle(inside).overflowY))
      return true;
  return false;
}

/** In a frame, as on itch.io, a key that the game has no use for would scroll the page around it, and the game away. */
export function keepKeysInFrame(): void {
  if (window === window.top) return;
  addEventListener('keydown', (event) => {
    const isShortcut = event.altKey || event.ctrlKey || event.metaKey;
    if (SCROLLING_KEY.test(event.key) && !isShortcut && !hasOwnUse(event)) event.preventDefault();
  });
}

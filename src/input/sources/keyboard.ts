import { ButtonSampler } from './button-sampler.ts';

/** Keys that a one-line field has no use for, and that lead out of it. */
const LEAVES_FIELD = ['Escape', 'ArrowUp', 'ArrowDown'];
const MODIFIER = /^(Control|Alt|Meta|OS)(Left|Right)$/;

function isTyping({ target, code }: KeyboardEvent): boolean {
  if (target instanceof HTMLInputElement) return !LEAVES_FIELD.includes(code);
  return target instanceof HTMLTextAreaElement || (target instanceof HTMLElement && target.isContentEditable);
}

/** The keyboard and the mouse's buttons. `claims` says whether the game has a use for a control. */
export function watchKeyboard(page: Window, claims: (control: string) => boolean): ButtonSampler {
  const buttons = new ButtonSampler();
  // Ctrl or Alt is part of a browser shortcut, unless a player has made it a button.
  const isShortcut = (event: KeyboardEvent): boolean =>
    event.metaKey ||
    (event.ctrlKey && !claims('ControlLeft') && !claims('ControlRight')) ||
    (event.altKey && !claims('AltLeft') && !claims('AltRight'));

  page.addEventListener('keydown', (event) => {
    // On macOS no key reports its release while Cmd is down.
    if (event.key === 'Meta') buttons.releaseAll();
    if (event.code === '' || isTyping(event) || (isShortcut(event) && !MODIFIER.test(event.code))) return;
    if (claims(event.code)) event.preventDefault();
    if (!event.repeat) buttons.press(event.code);
  });
  page.addEventListener('keyup', (event) => {
    if (event.key === 'Meta') buttons.releaseAll();
    else buttons.release(event.code);
    // Some browsers click the focused button as Space comes up.
    if (event.code === 'Space' && !isTyping(event) && claims(event.code)) event.preventDefault();
  });

  // A tap is followed by emulated mouse events, which must be ignored.
  let isMouse = true;
  page.addEventListener('pointerdown', (event) => {
    isMouse = event.pointerType === 'mouse';
  });
  page.addEventListener('mousedown', ({ button, target }) => {
    const onWidget = target instanceof Element && target.closest('button, input, a');
    if (isMouse && !onWidget) buttons.press(`Mouse${button}`);
  });
  page.addEventListener('mouseup', (event) => {
    // The side buttons would otherwise leave the page.
    if (event.button > 2 && claims(`Mouse${event.button}`)) event.preventDefault();
    buttons.release(`Mouse${event.button}`);
  });
  page.addEventListener('contextmenu', (event) => {
    if (claims('Mouse2')) event.preventDefault();
    // The browser's menu swallows releases.
    else if (isMouse) buttons.releaseAll();
  });
  page.addEventListener('blur', () => buttons.releaseAll());
  return buttons;
}

import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { MenuAction } from '../../content/controls/menu-actions.ts';
import type { MenuPress } from '../../input/menu-presses.ts';
import { useLatest, useScreenContext } from '../screen-context.ts';
import { type Prompt, Prompts } from '../widgets/prompts.tsx';
import { MENU_DIRECTIONS, type MenuDirection, neighbour } from './neighbour.ts';

interface ScreenProps {
  /** Its CSS class, and its name in `data-screen`. */
  readonly name: string;
  readonly label: string;
  readonly variant?: 'page' | 'over' | 'dialog';
  readonly onBack?: () => void;
  /** Sees each press first, and returns true if it has dealt with it. */
  readonly onPress?: (press: MenuPress) => boolean;
  /** Shortcuts, shown along the bottom. */
  readonly prompts?: readonly Prompt[];
  readonly children?: ComponentChildren;
}

const FOCUSABLE = 'button:not([data-aside]), input:not([hidden]), [tabindex="0"]';

function focusablesOf(root: HTMLElement): HTMLElement[] {
  return [...root.querySelectorAll<HTMLElement>(FOCUSABLE)].filter((element) => element.getClientRects().length > 0);
}

/** Offers a direction to the focused widget, which takes it by preventing the default. */
function offerDirection(widget: Element | null, direction: MenuDirection): boolean {
  return widget?.dispatchEvent(new CustomEvent('steer', { detail: direction, cancelable: true })) === false;
}

/** Lets a widget use directions itself while it has the focus. `take` returns whether it did. */
export function useDirectionHandler<T extends HTMLElement>(
  take: (direction: MenuDirection, widget: T) => boolean,
): { current: T | null } {
  const ref = useRef<T>(null);
  const latest = useLatest(take);
  useLayoutEffect(() => {
    const widget = ref.current;
    widget?.addEventListener('steer', (event) => {
      if (latest.current((event as CustomEvent<MenuDirection>).detail, widget)) event.preventDefault();
    });
  }, [latest]);
  return ref;
}

/** A menu that any device can navigate. The cursor is the DOM focus, so screen readers follow it. */
export function Screen({ name, label, variant = 'page', onBack, onPress, prompts = [], children }: ScreenProps): VNode {
  const { menus, sound, input } = useScreenContext();
  const ref = useRef<HTMLElement>(null);
  const lastFocus = useRef<HTMLElement | undefined>(undefined);
  const back: Prompt[] = onBack ? [{ action: 'menu_back', label: 'Back', run: onBack }] : [];
  const shortcuts = [...prompts, ...back];

  const act = (action: MenuAction, root: HTMLElement): void => {
    const focused = document.activeElement;
    const direction = MENU_DIRECTIONS[action];
    const focusables = focusablesOf(root);
    if (direction && !offerDirection(focused, direction)) {
      const boxes = focusables.map((element) => element.getBoundingClientRect());
      const next = focusables[neighbour(boxes, focusables.indexOf(focused as HTMLElement), direction)];
      if (next && next !== focused) sound.menu('move');
      next?.focus();
    } else if (action === 'menu_confirm') {
      const isOnWidget = focused instanceof HTMLElement && focused !== root && root.contains(focused);
      (isOnWidget ? focused : focusables[0])?.click();
    } else {
      root.querySelector<HTMLElement>(`[data-aside="${action}"]`)?.click();
    }
  };
  const handle = useLatest((press: MenuPress, root: HTMLElement) => onPress?.(press) || act(press.action, root));

  useLayoutEffect(() => {
    const root = ref.current;
    if (!root) return undefined;
    input.stopRepeating();
    return menus.add({
      root,
      press: (press) => handle.current(press, root),
      focus() {
        const first = root.querySelector<HTMLElement>('[data-first]') ?? focusablesOf(root)[0] ?? root;
        (lastFocus.current?.isConnected ? lastFocus.current : first).focus();
      },
    });
  }, [menus, input, handle]);

  const focusableAt = ({ target }: Event): HTMLElement | null => (target as Element).closest<HTMLElement>(FOCUSABLE);
  return (
    <section
      ref={ref}
      class={`screen ${variant} ${name}`}
      data-screen={name}
      aria-label={label}
      {...(variant === 'dialog' && { role: 'dialog', 'aria-modal': true })}
      tabIndex={-1}
      onFocusIn={(event) => {
        lastFocus.current = focusableAt(event) ?? lastFocus.current;
      }}
      onPointerMove={(event) => {
        const isTyping = document.activeElement instanceof HTMLInputElement;
        if (event.pointerType === 'mouse' && !isTyping) focusableAt(event)?.focus({ preventScroll: true });
      }}
      onClickCapture={({ target }) => {
        const button = (target as Element).closest('button');
        if (button) sound.menu(button.dataset.aside === 'menu_back' ? 'back' : 'confirm');
      }}
    >
      {children}
      {shortcuts.length > 0 && <Prompts prompts={shortcuts} />}
    </section>
  );
}

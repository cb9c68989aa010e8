import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { MenuAction } from '../../content/controls/load.ts';
import type { MenuPress } from '../../input/menu-presses.ts';
import { useLatest, useShell } from '../shell.ts';
import { type Prompt, Prompts } from '../widgets/prompts.tsx';
import { neighbour, WAYS, type Way } from './neighbour.ts';

interface ScreenProps {
  /** Its style, and its name in `data-screen`. */
  readonly name: string;
  readonly label: string;
  readonly look?: 'page' | 'over' | 'dialog';
  readonly onBack?: () => void;
  /** Sees each press first, and returns true if it has dealt with it. */
  readonly onPress?: (press: MenuPress) => boolean;
  /** Shortcuts, shown along the bottom. */
  readonly prompts?: readonly Prompt[];
  readonly children?: ComponentChildren;
}

const STOPS = 'button:not([data-aside]), input:not([hidden]), [tabindex="0"]';

function stopsOf(root: HTMLElement): HTMLElement[] {
  return [...root.querySelectorAll<HTMLElement>(STOPS)].filter((stop) => stop.getClientRects().length > 0);
}

/** Offers a direction to the focused widget, which takes it by preventing the default. */
function steer(widget: Element | null, way: Way): boolean {
  return widget?.dispatchEvent(new CustomEvent('steer', { detail: way, cancelable: true })) === false;
}

/** Lets a widget use directions itself while it has the focus. `take` returns whether it did. */
export function useSteering<T extends HTMLElement>(take: (way: Way, widget: T) => boolean): { current: T | null } {
  const ref = useRef<T>(null);
  const latest = useLatest(take);
  useLayoutEffect(() => {
    const widget = ref.current;
    widget?.addEventListener('steer', (event) => {
      if (latest.current((event as CustomEvent<Way>).detail, widget)) event.preventDefault();
    });
  }, [latest]);
  return ref;
}

/** A menu that any device can work. The cursor is the page's real focus, so screen readers follow it. */
export function Screen({ name, label, look = 'page', onBack, onPress, prompts = [], children }: ScreenProps): VNode {
  const { menus, sound, input } = useShell();
  const ref = useRef<HTMLElement>(null);
  const lastFocus = useRef<HTMLElement | undefined>(undefined);
  const back: Prompt[] = onBack ? [{ action: 'menu_back', label: 'Back', run: onBack }] : [];
  const shortcuts = [...prompts, ...back];

  const act = (action: MenuAction, root: HTMLElement): void => {
    const focused = document.activeElement;
    const way = WAYS[action];
    const stops = stopsOf(root);
    if (way && !steer(focused, way)) {
      const boxes = stops.map((stop) => stop.getBoundingClientRect());
      const next = stops[neighbour(boxes, stops.indexOf(focused as HTMLElement), way)];
      if (next && next !== focused) sound.menu('move');
      next?.focus();
    } else if (action === 'menu_confirm') {
      const isOnWidget = focused instanceof HTMLElement && focused !== root && root.contains(focused);
      (isOnWidget ? focused : stops[0])?.click();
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
        const first = root.querySelector<HTMLElement>('[data-first]') ?? stopsOf(root)[0] ?? root;
        (lastFocus.current?.isConnected ? lastFocus.current : first).focus();
      },
    });
  }, [menus, input, handle]);

  const stopAt = ({ target }: Event): HTMLElement | null => (target as Element).closest<HTMLElement>(STOPS);
  return (
    <section
      ref={ref}
      class={`screen ${look} ${name}`}
      data-screen={name}
      aria-label={label}
      {...(look === 'dialog' && { role: 'dialog', 'aria-modal': true })}
      tabIndex={-1}
      onFocusIn={(event) => {
        lastFocus.current = stopAt(event) ?? lastFocus.current;
      }}
      onPointerMove={(event) => {
        const isTyping = document.activeElement instanceof HTMLInputElement;
        if (event.pointerType === 'mouse' && !isTyping) stopAt(event)?.focus({ preventScroll: true });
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

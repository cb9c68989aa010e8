import { createContext } from 'preact';
import { useContext, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Sound } from '../audio/sound.ts';
import type { Input } from '../input/input.ts';
import type { Menus } from './navigation/menus.ts';

/** What every screen is given. */
export interface Shell {
  readonly input: Input;
  readonly menus: Menus;
  readonly sound: Pick<Sound, 'menu' | 'blocked'>;
  /** Each is called on every tick, after the devices are read. */
  readonly watchers: Set<() => void>;
  notify(message: string): void;
}

export const ShellContext = createContext<Shell | undefined>(undefined);

export function useShell(): Shell {
  const shell = useContext(ShellContext);
  if (!shell) throw new Error('A screen was drawn outside the shell.');
  return shell;
}

/** Always holds this render's value, for callbacks that are registered once. */
export function useLatest<T>(value: T): { readonly current: T } {
  const latest = useRef(value);
  latest.current = value;
  return latest;
}

export function useTick(watcher: () => void): void {
  const { watchers } = useShell();
  const latest = useLatest(watcher);
  useLayoutEffect(() => {
    const watch = (): void => latest.current();
    watchers.add(watch);
    return () => void watchers.delete(watch);
  }, [watchers, latest]);
}

/** A value from outside the screen, such as a device's state. The screen is redrawn only when it changes. */
export function useLive<T extends string | number | boolean | object | undefined>(read: () => T): T {
  const value = read();
  const [, redraw] = useState(0);
  useTick(() => {
    if (read() !== value) redraw((count) => count + 1);
  });
  return value;
}

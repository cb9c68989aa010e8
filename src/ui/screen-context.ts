import { createContext } from 'preact';
import { useContext, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Sound } from '../audio/sound.ts';
import type { InputDevices } from '../input/input-devices.ts';
import type { Menus } from './navigation/menus.ts';

/** What every screen is given, through Preact's context. */
export interface ScreenContext {
  readonly input: InputDevices;
  readonly menus: Menus;
  readonly sound: Pick<Sound, 'menu' | 'blocked'>;
  /** Each is called on every tick, after the devices are read. */
  readonly tickListeners: Set<() => void>;
  notify(message: string): void;
}

export const SCREEN_CONTEXT = createContext<ScreenContext | undefined>(undefined);

export function useScreenContext(): ScreenContext {
  const context = useContext(SCREEN_CONTEXT);
  if (!context) throw new Error('A screen was drawn outside the shell.');
  return context;
}

/** Always holds this render's value, for callbacks that are registered once. */
export function useLatest<T>(value: T): { readonly current: T } {
  const latest = useRef(value);
  latest.current = value;
  return latest;
}

export function useTick(listener: () => void): void {
  const { tickListeners } = useScreenContext();
  const latest = useLatest(listener);
  useLayoutEffect(() => {
    const watch = (): void => latest.current();
    tickListeners.add(watch);
    return () => void tickListeners.delete(watch);
  }, [tickListeners, latest]);
}

/** Polls outside state, such as a device's, on every tick. The screen is redrawn only when it changes. */
export function usePolled<T extends string | number | boolean | object | undefined>(read: () => T): T {
  const value = read();
  const [, redraw] = useState(0);
  useTick(() => {
    if (read() !== value) redraw((count) => count + 1);
  });
  return value;
}

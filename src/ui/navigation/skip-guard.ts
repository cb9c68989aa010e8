import { useRef } from 'preact/hooks';
import type { MenuPress } from '../../input/menu-presses.ts';
import { useTick } from '../screen-context.ts';

/** Ticks for which someone still pressing attack buttons cannot skip the result. */
const GUARD_TICKS = 30;

/** An `onPress` for a screen that follows a fight: it swallows presses left over from the fight. */
export function useSkipGuard(): (press: MenuPress) => boolean {
  const age = useRef(0);
  useTick(() => age.current++);
  return ({ device }) => age.current < GUARD_TICKS && device.word !== 0;
}

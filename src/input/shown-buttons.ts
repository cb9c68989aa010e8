import type { ControlAction, ControlsConfig } from '../content/controls/load.ts';
import { BUTTONS, Input } from '../core/motion/buttons.ts';

/** What the touch screen and the controls card have room for: six buttons, and Phase in a place of its own. */
export function shownButtons({ actions }: ControlsConfig): { six: ControlAction[]; phase: ControlAction | undefined } {
  const phase = actions.find(({ bits }) => bits === Input.Z);
  return { six: actions.filter((action) => action.bits & BUTTONS && action !== phase).slice(0, 6), phase };
}

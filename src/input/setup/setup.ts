import { z } from 'zod';
import type { ControlAction, ControlsConfig, Layout } from '../../content/controls/load.ts';
import { KEY_CONTROL, PAD_CONTROL } from '../../content/controls/schema.ts';
import { listOf } from '../../content/schema/fields.ts';

export type DeviceKind = 'keyboard' | 'pad' | 'touch';

/** Controls by action id. */
export type Bindings = Readonly<Record<string, readonly string[]>>;

/** What a player has changed about one device. Stored, and exported in profiles: keys can only be added. */
export const setupSchema = z.looseObject({
  bindings: z
    .record(z.string(), z.array(z.string().max(40)).max(16))
    .optional()
    .describe('Controls by action; an action left out keeps its defaults.'),
  left_right: z.enum(['neutral', 'last']).optional().describe('What left and right together give.'),
  up_down: z.enum(['up', 'neutral', 'last']).optional().describe('What up and down together give.'),
  dead_zone: z.number().min(0.05).max(0.95).optional().describe('The share of full tilt that counts as at rest.'),
  rumble: z.boolean().optional().describe('Whether a pad shakes on blows.'),
});

export type DeviceSetup = z.infer<typeof setupSchema>;

/** Keys that the browser or the system keeps for itself. */
const SYSTEM_KEY = /^(Tab|F\d+|Meta(Left|Right)|OS(Left|Right)|Unidentified)$/;

/** Whether a control can be given to a fight action. Pause's controls cannot, since they are read during a fight. */
export function isBindable(controls: ControlsConfig, layout: Layout, control: string): boolean {
  const isPad = layout === 'pad' || layout === 'stick';
  const pause = controls.actions.find(({ id }) => id === 'pause');
  if (listOf(pause?.[isPad ? layout : 'keys']).includes(control)) return false;
  return isPad ? PAD_CONTROL.test(control) : KEY_CONTROL.test(control) && !SYSTEM_KEY.test(control);
}

/** Every action's controls. Whatever a setup says, fixed actions keep theirs. */
export function bindingsOf(controls: ControlsConfig, layout: Layout, setup: DeviceSetup): Bindings {
  const boundTo = (action: ControlAction): readonly string[] => {
    const chosen = action.rebind ? setup.bindings?.[action.id] : undefined;
    const allowed = chosen?.filter((control) => isBindable(controls, layout, control));
    return allowed ? [...new Set(allowed)].slice(0, action.most) : listOf(action[layout]);
  };
  return Object.fromEntries(controls.actions.map((action) => [action.id, boundTo(action)]));
}

const TOUCH_STICK = ['axis0-', 'axis0+', 'axis1-', 'axis1+'];

/** The on-screen stick drives the fight's axes, and each other action has a button of its own. */
export function touchBindings({ actions, axes }: ControlsConfig): Bindings {
  const stick = axes.flatMap(({ x, y }) => [...x, ...y]);
  const controlOf = ({ id, category }: ControlAction): string =>
    (category === 'menu' ? undefined : TOUCH_STICK[stick.indexOf(id) % 4]) ?? id;
  return Object.fromEntries(actions.map((action) => [action.id, [controlOf(action)]]));
}

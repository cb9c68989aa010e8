import { freeControls } from '../../content/controls/give-way.ts';
import type { ControlAction, ControlsConfig, Layout } from '../../content/controls/load.ts';
import { KEY_CONTROL, PAD_CONTROL } from '../../content/controls/schema.ts';
import { listOf } from '../../content/schema/fields.ts';
import type { Bindings, DeviceSetup } from './setup.ts';

/** Keys that no release has read from a setup. Other keys of the browser's could once be bound, and so still work. */
const IGNORED_KEY = /^(Tab|F\d+|Meta(Left|Right)|OS(Left|Right)|Unidentified)$/;

/** What a device's bindings are made from. */
export interface BindingSources {
  readonly layout: Layout;
  /** The bindings of a device of this model on which nothing has been changed. */
  readonly defaults: Bindings;
  /** Whether those come from a set-up. */
  readonly isSetUp: boolean;
  readonly setup: DeviceSetup;
  /** The spare controls of the actions that give way. */
  readonly spares: Bindings;
  /** The keys that players have chosen on the rest of the keyboard. */
  readonly claimed: readonly string[];
  /** The directions of a hat on two axes, by the controls of those axes. */
  readonly hatAxes?: ReadonlyMap<string, string> | undefined;
}

function isPad(layout: Layout): boolean {
  return layout === 'pad' || layout === 'stick';
}

export function isFightAction({ category }: ControlAction): boolean {
  return category !== 'menu';
}

/** Whether a setup's control is one that this kind of device reads. */
export function isReadable(layout: Layout, control: string): boolean {
  return isPad(layout) ? PAD_CONTROL.test(control) : KEY_CONTROL.test(control) && !IGNORED_KEY.test(control);
}

function chosenFor(action: ControlAction, { layout, setup }: BindingSources): string[] | undefined {
  const chosen = action.rebind ? setup.bindings?.[action.id] : undefined;
  return chosen && [...new Set(chosen.filter((control) => isReadable(layout, control)))];
}

/** A pad pauses with its model's control. If a stored binding has that, it pauses with the controls file's. */
function padPause(pause: ControlAction, { layout, defaults }: BindingSources, chosen: string[]): readonly string[] {
  const own = defaults[pause.id] ?? [];
  const lists = [own, listOf(pause[layout])].map((list) => list.filter((control) => !chosen.includes(control)));
  return own.length === 0 ? own : (lists.find((list) => list.length > 0) ?? own);
}

/** Every action's controls. Whatever a setup says, the menus keep theirs, and there is a way to pause. */
export function bindingsOf({ actions }: ControlsConfig, sources: BindingSources): Bindings {
  const { layout, defaults, spares, claimed, isSetUp, setup, hatAxes } = sources;
  const chosen = actions.flatMap((action) => chosenFor(action, sources) ?? []);
  const pause = actions.find(({ id }) => id === 'pause');
  const reserved = pause && isPad(layout) ? padPause(pause, sources, chosen) : listOf(pause?.keys).slice(0, 1);
  // Bindings that were stored before the pad table were chosen to go with the controls file's own.
  const followsFile = setup.bindings !== undefined && !setup.follows_model && !isSetUp;
  const chosenHat = chosen.flatMap((control) => hatAxes?.get(control) ?? []);

  const boundTo = (action: ControlAction): readonly string[] => {
    if (action === pause && isPad(layout)) return reserved;
    const own = chosenFor(action, sources);
    if (own) return own.filter((control) => !reserved.includes(control)).slice(0, action.most);
    const usual = defaults[action.id] ?? [];
    if (!isFightAction(action)) return usual;
    return (followsFile ? listOf(action[layout]) : usual).filter((control) => !chosenHat.includes(control));
  };
  const bindings = Object.fromEntries(actions.map((action) => [action.id, boundTo(action)]));
  for (const action of actions) {
    const { id, spare } = action;
    if (!spare || !isFightAction(action) || chosenFor(action, sources)) continue;
    const rivals = actions.flatMap((other) => (other !== action && isFightAction(other) && bindings[other.id]) || []);
    const taken = [...chosen, ...claimed, ...reserved, ...rivals];
    bindings[id] = freeControls(boundTo(action), spares[id] ?? [], (control) => !taken.includes(control));
  }
  return bindings;
}

const TOUCH_STICK = ['axis0-', 'axis0+', 'axis1-', 'axis1+'];

/** The on-screen stick drives the fight's axes, and each other action has a button of its own. */
export function touchBindings({ actions, axes }: ControlsConfig): Bindings {
  const stick = axes.flatMap(({ x, y }) => [...x, ...y]);
  const controlOf = ({ id, category }: ControlAction): string =>
    (category === 'menu' ? undefined : TOUCH_STICK[stick.indexOf(id) % 4]) ?? id;
  return Object.fromEntries(actions.map((action) => [action.id, [controlOf(action)]]));
}

import { Input } from '../../core/motion/buttons.ts';
import { listOf } from '../schema/fields.ts';
import { suggest } from '../source/diagnostics.ts';
import { entriesOf, placeOf } from '../source/origins.ts';
import { type Loading, readFile } from '../source/read.ts';
import { type ActionData, type AxisData, controlsSchema } from './schema.ts';

/** A set of default bindings. */
export type Layout = 'keys' | 'keys1' | 'keys2' | 'pad' | 'stick';

export interface Action extends ActionData {
  readonly id: string;
  /** What it adds to the fighter's input word. */
  readonly bits: number;
}

export interface Axis extends AxisData {
  readonly id: string;
}

export interface Controls {
  readonly actions: readonly Action[];
  readonly axes: readonly Axis[];
}

/** The actions that the menus are built on. */
export const MENU_ACTIONS = [
  'menu_up',
  'menu_down',
  'menu_left',
  'menu_right',
  'menu_confirm',
  'menu_back',
  'menu_swap',
  'menu_controls',
  'pause',
] as const;
export type MenuAction = (typeof MENU_ACTIONS)[number];

const BITS = new Map(Object.entries(Input).map(([name, bit]) => [name.toLowerCase(), bit]));

function bitsOf(data: ActionData): number {
  return data.category === 'menu' ? 0 : listOf(data.holds).reduce((bits, name) => bits | (BITS.get(name) ?? 0), 0);
}

export function isControlsFile(data: object): boolean {
  return 'actions' in data && 'axes' in data;
}

/** Undefined when the file has any error. */
export async function loadControls(loading: Loading, path: string): Promise<Controls | undefined> {
  const { report } = loading;
  const errors = report.errors;
  const data = await readFile(loading, path, controlsSchema);
  if (!data || report.errors > errors) return undefined;

  const actions = entriesOf(data.actions).map(([id, action]) => ({ ...action, id, bits: bitsOf(action) }));
  const ids = actions.map(({ id }) => id);
  for (const id of MENU_ACTIONS) {
    if (data.actions[id]?.rebind === false) continue;
    report.error(placeOf(data.actions, id), `the menus need the action "${id}", fixed`, 'give it rebind: false');
  }
  for (const [, axis] of entriesOf(data.axes)) {
    for (const key of ['x', 'y'] as const) {
      for (const id of axis[key].filter((name) => !ids.includes(name))) {
        report.error(placeOf(axis, key), `there is no action "${id}"`, suggest(id, ids));
      }
    }
  }
  const axes = entriesOf(data.axes).map(([id, axis]) => ({ ...axis, id }));
  return report.errors > errors ? undefined : { actions, axes };
}

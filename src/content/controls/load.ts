import { Input } from '../../core/motion/buttons.ts';
import type { ListedPad } from '../pads/table.ts';
import { listOf } from '../schema/fields.ts';
import { type Report, suggest } from '../source/diagnostics.ts';
import { type Loading, readData } from '../source/read.ts';
import { valueAt } from '../source/schema-errors.ts';
import { entriesOf, isMap, merge, placeOf, placeOfKey, without } from '../source/source-map.ts';
import { validate } from '../source/validate.ts';
import { giveWayToAuthor } from './give-way.ts';
import { MENU_ACTIONS } from './menu-actions.ts';
import { type AxisData, type ControlActionData, controlsSchema } from './schema.ts';
import { warnOfUnusedControls } from './unused-keys.ts';

export type { Layout } from './schema.ts';

export interface ControlAction extends ControlActionData {
  readonly id: string;
  /** The bits that it sets in the fighter's input word. */
  readonly bits: number;
}

export interface Axis extends AxisData {
  readonly id: string;
}

export interface ControlsConfig {
  readonly actions: readonly ControlAction[];
  readonly axes: readonly Axis[];
  /** The pad table, which has a file of its own. */
  readonly pads?: readonly ListedPad[];
}

const BITS = new Map(Object.entries(Input).map(([name, bit]) => [name.toLowerCase(), bit]));

function bitsOf(data: ControlActionData): number {
  return data.category === 'menu' ? 0 : listOf(data.holds).reduce((bits, name) => bits | (BITS.get(name) ?? 0), 0);
}

function idsOf(map: unknown, isWanted: (value: unknown) => boolean = () => true): string[] {
  return isMap(map) ? Object.keys(map).filter((id) => isWanted(map[id])) : [];
}

/** Lays an author's changes over the shipped controls. An action or an axis that is `off` is left out. */
export function layerControls(shipped: object, changes: object, report: Report): object {
  const merged = merge(shipped, changes) as Record<string, unknown>;
  for (const key of ['actions', 'axes']) {
    const [section, known] = [merged[key], idsOf(valueAt(shipped, [key]))];
    if (!isMap(section)) continue;
    const off = idsOf(section, (value) => value === 'off' || value === false);
    for (const id of off.filter((one) => !known.includes(one)))
      report.warning(placeOfKey(section, id), `there is no "${id}" to turn off`, suggest(id, known));
    merged[key] = without(section, off);
  }
  return merged;
}

/** Warns when an author copies the whole file and deletes an action, because merging brings that action back. */
function warnOfLeftOut(shipped: object, changes: object, report: Report): void {
  const given = idsOf(valueAt(changes, ['actions']));
  // A copy of an earlier release's file lacks the actions that give way, and has deleted nothing.
  const kept = idsOf(valueAt(shipped, ['actions']), (action) => valueAt(action, ['spare']) === undefined);
  const left = kept.filter((id) => !given.includes(id));
  if (left.length === 0 || !MENU_ACTIONS.every((id) => given.includes(id))) return;
  const message = `the game keeps the shipped actions that this file leaves out: ${left.join(', ')}`;
  report.warning(placeOfKey(changes, 'actions'), message, `to remove one, write ${left[0]}: off`);
}

/** The controls at `path`, with an author's file of changes laid over them. Undefined when either has any error. */
export async function loadControls(
  loading: Loading,
  path: string,
  changesPath?: string,
): Promise<ControlsConfig | undefined> {
  const { report } = loading;
  const errors = report.errors;
  const shipped = await readData(loading, path);
  const changes = changesPath === undefined ? undefined : await readData(loading, changesPath);
  if (!shipped || report.errors > errors) return undefined;
  const data = validate(controlsSchema, changes ? layerControls(shipped, changes, report) : shipped, report);
  if (!data || report.errors > errors) return undefined;

  if (changesPath !== undefined) giveWayToAuthor(data, changesPath, report);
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
  if (report.errors > errors) return undefined;
  const menuIds = idsOf(valueAt(shipped, ['actions']), (action) => valueAt(action, ['category']) === 'menu');
  warnOfUnusedControls(data, changesPath ?? path, menuIds, report);
  if (changes) warnOfLeftOut(shipped, changes, report);
  return { actions, axes };
}

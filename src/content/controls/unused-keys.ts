import { listOf } from '../schema/fields.ts';
import { type Place, type Report, suggest } from '../source/diagnostics.ts';
import { entriesOf, placeOf, placeOfKey, sourceMapOf } from '../source/source-map.ts';
import { browserUseOf } from './browser-keys.ts';
import { KEY_CODES } from './key-codes.ts';
import { type ControlActionData, type ControlsData, isKeyboard, LAYOUTS, type Layout } from './schema.ts';

interface Binding {
  readonly id: string;
  readonly layout: Layout;
  readonly control: string;
  readonly place: Place;
  /** Pause keeps only its first key when a fight action has the others. */
  readonly givesWay: boolean;
}

function bindingsOf(id: string, action: Pick<ControlActionData, Layout>): Binding[] {
  return LAYOUTS.flatMap((layout) =>
    listOf(action[layout]).map((control, index) => ({
      id,
      layout,
      control,
      place: placeOf(action, layout),
      givesWay: id === 'pause' && layout === 'keys' && index > 0,
    })),
  );
}

function warnOfControl({ layout, control, place }: Binding, report: Report): void {
  const use = browserUseOf(control);
  if (use) report.warning(place, `${control} is not safe to play with: ${use}`, 'choose another key');
  else if (isKeyboard(layout) && !KEY_CODES.includes(control)) {
    const longer = KEY_CODES.find((code) => code.startsWith(control) || code === `Arrow${control}`);
    const fix = longer ? `did you mean "${longer}"?` : suggest(control, KEY_CODES);
    report.warning(place, `no key has the code "${control}"`, fix);
  }
  if (layout === 'pad' && control.startsWith('hat_')) {
    const fix = 'its d-pad is button12 to button15; a hat belongs under "stick"';
    report.warning(place, `"${control}" has no effect: a standard pad has no hat`, fix);
  }
}

function warnOfAction(id: string, action: ControlActionData, menuIds: readonly string[], report: Report): void {
  const isWritten = (key: string): boolean => sourceMapOf(action)?.entries.has(key) ?? false;
  const warn = (key: string, reason: string, fix: string): void => {
    if (isWritten(key)) report.warning(placeOfKey(action, key), `"${key}" has no effect: ${reason}`, fix);
  };
  const holds = listOf(action.holds).length > 0;
  if (action.category === 'menu') {
    warn('spare', 'only a fight action gives way to other bindings', 'remove it');
    if (holds) warn('holds', 'a menu action never reaches a fighter', 'write category: macro');
    else if (!menuIds.includes(id))
      report.warning(placeOf(action), `no menu listens for the action "${id}"`, suggest(id, menuIds));
  } else {
    if (!holds) report.warning(placeOf(action), `the action "${id}" does nothing`, 'add a key such as holds: [L, M]');
    if (listOf(action.keys).length > 0) {
      const message = '"keys" belong to neither player, so they have no effect when two play';
      report.warning(placeOfKey(action, 'keys'), message, 'write keys1 or keys2');
    }
  }
  if (!action.rebind) warn('most', 'players cannot rebind this action', 'remove it, or write rebind: true');
  for (const layout of action.rebind ? LAYOUTS : []) {
    const { length } = listOf(action[layout]);
    if (length <= action.most) continue;
    const message = `the Controls screen shows only ${action.most} of these ${length} controls`;
    report.warning(placeOf(action, layout), message, 'give fewer, or raise "most", to 4 at most');
  }
}

/** Warns of a control bound twice. Both players' keyboard layouts receive every key, so they must not share one. */
function warnOfSharedControls(bindings: readonly Binding[], file: string, report: Report): void {
  const own = bindings.filter(({ place }) => place.file === file);
  const listed = bindings.filter((binding) => !own.includes(binding));
  for (const binding of own) {
    const { id, layout, control, place } = binding;
    const rival = listed.find(
      (other) =>
        other.control === control &&
        (other.layout === layout ? other.id !== id : isKeyboard(layout) && isKeyboard(other.layout)),
    );
    listed.push(binding);
    if (!rival) continue;
    const fix = `give one of them another control, or none with ${rival.layout}: []`;
    const outcome = binding.givesWay || rival.givesWay ? 'it does not pause' : 'it does both';
    report.warning(place, `${control} is also in "${rival.layout}" of "${rival.id}", so ${outcome}`, fix);
  }
}

/**
 * Warns of unused keys and conflicting bindings in an author's `file`. `data` is that file merged over the defaults.
 */
export function warnOfUnusedControls(
  data: ControlsData,
  file: string,
  menuIds: readonly string[],
  report: Report,
): void {
  const fightBindings: Binding[] = [];
  for (const [id, action] of entriesOf(data.actions)) {
    const bindings = bindingsOf(id, action);
    warnOfAction(id, action, menuIds, report);
    for (const binding of bindings) warnOfControl(binding, report);
    for (const binding of bindingsOf(id, action.spare ?? {})) warnOfControl(binding, report);
    if (action.category !== 'menu' || id === 'pause') fightBindings.push(...bindings);
  }
  warnOfSharedControls(fightBindings, file, report);
}

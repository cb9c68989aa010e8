import { listOf } from '../schema/fields.ts';
import type { Place, Report } from '../source/diagnostics.ts';
import { entriesOf, placeOf } from '../source/source-map.ts';
import { type ControlsData, isKeyboard, LAYOUTS, type Layout, PLAYER_LAYOUTS } from './schema.ts';

/** The controls of an action that gives way: its free defaults, or if they are all taken, its first free spare. */
export function freeControls(
  usual: readonly string[],
  spare: readonly string[],
  isFree: (control: string) => boolean,
): string[] {
  return usual.length === 0 || usual.some(isFree) ? usual.filter(isFree) : spare.filter(isFree).slice(0, 1);
}

/** Where `file` gives each control to an action other than `id`, among the controls that `layout` reads. */
function writtenIn(file: string, { actions }: ControlsData, id: string, layout: Layout): Map<string, Place> {
  const layouts = isKeyboard(layout) ? LAYOUTS.filter(isKeyboard) : [layout];
  const written = new Map<string, Place>();
  for (const [other, action] of entriesOf(actions)) {
    for (const each of layouts) {
      const place = placeOf(action, each);
      if (place.file !== file || (other === id && each === layout)) continue;
      for (const control of listOf(action[each])) written.set(control, place);
    }
  }
  return written;
}

/** Takes the controls that an author's `file` uses from the shipped defaults of each action that has `spare`. */
export function giveWayToAuthor(data: ControlsData, file: string, report: Report): void {
  for (const [id, action] of entriesOf(data.actions)) {
    const { spare } = action;
    if (!spare) continue;
    for (const layout of PLAYER_LAYOUTS) {
      const written = writtenIn(file, data, id, layout);
      const isFree = (control: string): boolean => !written.has(control);
      const usual = listOf(action[layout]);
      spare[layout] = listOf(spare[layout]).filter(isFree);
      if (placeOf(action, layout).file === file) continue;
      action[layout] = freeControls(usual, spare[layout], isFree);
      const place = written.get(usual[0] ?? '');
      if (!place || action[layout].length > 0) continue;
      const fix = `give it another with ${id}: { ${layout}: CONTROL }, or none with ${layout}: []`;
      report.warning(place, `this takes ${usual[0]} from "${id}", which is left with no control in "${layout}"`, fix);
    }
  }
}

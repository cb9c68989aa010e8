import { listOf } from '../schema/fields.ts';
import { type Report, suggest } from '../source/diagnostics.ts';
import type { Loading } from '../source/read.ts';
import { entriesOf, isIncomplete, placeOf, placeOfKey } from '../source/source-map.ts';
import { validate } from '../source/validate.ts';
import { parseYaml } from '../source/yaml.ts';
import { type PadLayoutData, type PadsData, padsSchema } from './schema.ts';
import { type ListedPad, POSITIONS, type Position } from './table.ts';

const HAT: Partial<Record<Position, string>> = { up: 'hat_up', down: 'hat_down', left: 'hat_left', right: 'hat_right' };
/** Every device has its first stick here. */
const LEFT_STICK = ['axis0-', 'axis0+', 'axis1-', 'axis1+'];
/** Without these, a player could not confirm, go back or pause. */
const NEEDED: readonly Position[] = ['south', 'east', 'start'];

function controlsOf(layout: PadLayoutData): Record<string, string> {
  const buttons = POSITIONS.flatMap((position, number) => {
    const control = layout[position] ?? HAT[position];
    return control ? [[`button${number}`, control]] : [];
  });
  return Object.fromEntries([...buttons, ...LEFT_STICK.map((control) => [control, control])]);
}

function reviewLayout(id: string, layout: PadLayoutData, report: Report): void {
  const missing = NEEDED.filter((position) => !layout[position]);
  if (missing.length > 0 && !isIncomplete(layout)) {
    const message = `the layout "${id}" has no ${missing.join(' or ')}, which the menus need`;
    report.warning(placeOf(layout), message, `add a key such as ${missing[0]}: button9`);
  }
  for (const position of POSITIONS) {
    const control = layout[position];
    const first = POSITIONS.find((other) => layout[other] === control);
    if (control && first !== position)
      report.warning(placeOf(layout, position), `${control} is also "${first}", so it does both`, 'change one of them');
  }
}

/** A missing file lists nothing. */
async function readPads({ files, report }: Loading, path: string | undefined): Promise<PadsData> {
  const bytes = path === undefined ? undefined : await files.read(path);
  const unchecked = path !== undefined && bytes && parseYaml(path, bytes, report);
  return (unchecked && validate(padsSchema, unchecked, report)) || {};
}

function listPads(data: PadsData, layouts: ReadonlyMap<string, PadLayoutData>, report: Report): ListedPad[] {
  const seen = new Set<string>();
  return (data.pads ?? []).flatMap((pad) => {
    const layout = layouts.get(pad.layout);
    if (!layout) {
      const fix = suggest(pad.layout, layouts.keys()) ?? 'add it under "layouts"';
      report.error(placeOf(pad, 'layout'), `there is no layout "${pad.layout}"`, fix);
      return [];
    }
    const ids = listOf(pad.ids).map((id) => id.toLowerCase());
    if (ids.length === 0) report.warning(placeOf(pad, 'ids'), 'this entry covers no device', 'add an id, or remove it');
    for (const id of ids) {
      const key = `${id} ${pad.layout}`;
      if (seen.has(key)) report.warning(placeOf(pad, 'ids'), `${id} is already listed with this layout`, 'remove one');
      seen.add(key);
    }
    return { name: pad.name, ids, labels: pad.labels, axes: layout.axes, controls: controlsOf(layout) };
  });
}

/** Entries for one product come before those for a whole vendor. */
function productsFirst(pads: readonly ListedPad[]): ListedPad[] {
  return [false, true].flatMap((isVendor) =>
    pads
      .map((pad) => ({ ...pad, ids: pad.ids.filter((id) => id.endsWith('*') === isVendor) }))
      .filter(({ ids }) => ids.length > 0),
  );
}

/**
 * The pad table at `path` and an author's additions, in the order in which to try them. An error never stops the game:
 * a device that is left out is offered the set-up.
 */
export async function loadPads(loading: Loading, path: string, changesPath?: string): Promise<ListedPad[]> {
  const { report } = loading;
  const [shipped, own] = await Promise.all([readPads(loading, path), readPads(loading, changesPath)]);
  const layouts = new Map([...entriesOf(shipped.layouts), ...entriesOf(own.layouts)]);
  const used = [...(shipped.pads ?? []), ...(own.pads ?? [])].map(({ layout }) => layout);
  for (const data of [shipped, own]) {
    for (const [id, layout] of entriesOf(data.layouts)) {
      reviewLayout(id, layout, report);
      if (data.layouts && !used.includes(id) && !isIncomplete(data))
        report.warning(placeOfKey(data.layouts, id), `no pad has the layout "${id}"`, 'name it under "pads"');
    }
  }
  return [own, shipped].flatMap((data) => productsFirst(listPads(data, layouts, report)));
}

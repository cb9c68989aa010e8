import type { ListedPad } from '../../content/pads/table.ts';
import type { Pad } from '../sources/pad.ts';
import { identify } from './pad-id.ts';

/** One id can stand for several modes of a device, which differ in the controls that they have. */
function fits({ axes, controls }: ListedPad, pad: Pad): boolean {
  return (axes === undefined || axes === pad.axisCount) && Object.values(controls).every((control) => pad.has(control));
}

/** The table's entry for a pad. A pad with the standard layout needs none. */
export function findListed(table: readonly ListedPad[], pad: Pad): ListedPad | undefined {
  const { usb } = identify(pad.id);
  if (pad.isStandard || !usb) return undefined;
  const anyProduct = `${usb.slice(0, 4)}:*`;
  return table.find((entry) => (entry.ids.includes(usb) || entry.ids.includes(anyProduct)) && fits(entry, pad));
}

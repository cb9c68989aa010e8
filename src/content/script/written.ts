import type { Place } from '../source/diagnostics.ts';
import { isMap, placeOf, placeOfKey, writtenAt } from '../source/origins.ts';
import type { ActionKind } from './action.ts';
import { ACTIONS } from './schema.ts';

/** One action as its author wrote it. */
export interface Written {
  readonly name: string;
  readonly kind: ActionKind;
  readonly args: Record<string, unknown>;
  readonly place: Place;
}

/** An item of a script, with its short form spelled out. */
export function unpack(item: unknown): Written | undefined {
  const [name, value] = isMap(item) ? (Object.entries(item)[0] ?? []) : [];
  const kind = name !== undefined && Object.hasOwn(ACTIONS, name) ? ACTIONS[name] : undefined;
  if (!kind || name === undefined || !isMap(item)) return undefined;
  const args = isMap(value)
    ? value
    : writtenAt(placeOf(item, name), kind.short && value !== null ? { [kind.short]: value } : {});
  return { name, kind, args, place: placeOfKey(item, name) };
}

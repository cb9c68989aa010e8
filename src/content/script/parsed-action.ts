import type { Place } from '../source/diagnostics.ts';
import { isMap, placeOf, placeOfKey, writtenAt } from '../source/source-map.ts';
import type { ActionKind } from './action.ts';
import { ACTION_NAMES, ACTIONS } from './schema.ts';

/** One action of a script, with its alias resolved and its arguments as a map. */
export interface ParsedAction {
  readonly name: string;
  readonly kind: ActionKind;
  readonly args: Record<string, unknown>;
  readonly place: Place;
}

/** Parses an item of a script, expanding a short form such as `wait: 5`. */
export function parseAction(item: unknown): ParsedAction | undefined {
  if (!isMap(item)) return undefined;
  const [key = '', value] = Object.entries(item)[0] ?? [];
  const name = ACTION_NAMES.get(key) ?? '';
  const kind = ACTIONS[name];
  if (!kind) return undefined;
  const args = isMap(value)
    ? value
    : writtenAt(placeOf(item, key), kind.short && value !== null ? { [kind.short]: value } : {});
  return { name, kind, args, place: placeOfKey(item, key) };
}

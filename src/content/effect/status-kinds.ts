import { STAT_NAMES, type StatusKind } from '../../core/definitions/effect.ts';
import { NO_SCRIPT } from '../../core/definitions/script.ts';
import { NONE } from '../../core/units.ts';
import { nameCode } from '../character/names.ts';

/** A marker's name as expressions write it: "Locked On" is `locked_on`. */
export function slugOf(name: string): string {
  return name
    .trim()
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, '_');
}

/** The same status or marker has the same code in every character, so immunity and conditions work across them. */
export function statusCode(id: string): number {
  return nameCode(`status ${id}`);
}

export function markerCode(name: string): number {
  return nameCode(`marker ${slugOf(name)}`);
}

export const COVER_CODE = nameCode('cover');

/** Adds a kind to a character's table. */
export function addStatusKind(table: StatusKind[], kind: Partial<StatusKind> & Pick<StatusKind, 'code'>): number {
  const index = table.length;
  table.push({
    index,
    name: '',
    detail: '',
    badge: 'none',
    color: undefined,
    maxStacks: 1,
    duration: 0,
    stats: STAT_NAMES.map(() => 0),
    attribute: NONE,
    locks: 0,
    resistant: 0,
    vulnerable: 0,
    immune: 0,
    immuneToStatus: 0,
    cover: 0,
    every: 0,
    onPulse: NO_SCRIPT,
    onHit: NO_SCRIPT,
    ...kind,
  });
  return index;
}

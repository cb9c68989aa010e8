import type { Report } from '../source/diagnostics.ts';
import { valueAt } from '../source/schema-errors.ts';
import { placeOfKey } from '../source/source-map.ts';
import type { RulesData } from './schema.ts';

/** An unused key's dotted path, why it has no effect, and how to fix it. */
export type UnusedRule = readonly [path: string, reason: string, fix: string];

const MOTION_KEYS = ['long_gap', 'button_gap', 'charge', 'strict_charge'];

function unusedRules({ arena, clash, falls, input, weights }: RulesData): UnusedRule[] {
  const unused: UnusedRule[] = [];
  if (clash === 'off') unused.push(['clash_stop', '"clash" is off', 'remove it, or write clash: trade']);
  for (const key of input.motions ? [] : MOTION_KEYS)
    unused.push([`input.${key}`, '"motions" is false', 'remove it, or write motions: true']);
  if (falls.rise_from > falls.rise_by)
    unused.push(['falls.rise_by', `"rise_from" is later, at ${falls.rise_from}`, 'lower "rise_from" too']);
  const farthest = Math.min(arena.width, arena.max_distance) / 2;
  if (arena.start > farthest) {
    const reason = `"width" and "max_distance" keep the fighters within ${farthest} of the centre`;
    unused.push(['arena.start', reason, `use ${farthest} at most, or raise those keys`]);
  }
  for (const [name, weight] of Object.entries(weights)) {
    const path = `weights.${name}`;
    unused.push([`${path}.posture_damage`, 'a weight always has "guard_damage", which wins', 'write guard_damage']);
    for (const on of ['hit', 'block'] as const) {
      if (weight.advantage?.[on] !== undefined)
        unused.push([`${path}.${on}stun`, `"advantage" gives "${on}" too, and wins`, 'remove one of them']);
    }
  }
  return unused;
}

/** Warns of each listed key that `changes` sets, unless its value is the same as in `usual`. */
export function warnOfRules(unused: readonly UnusedRule[], changes: object, usual: object, report: Report): void {
  for (const [dotted, reason, fix] of unused) {
    const path = dotted.split('.');
    const value = valueAt(changes, path);
    if (value === undefined || value === valueAt(usual, path)) continue;
    const place = placeOfKey(valueAt(changes, path.slice(0, -1)) as object, path.at(-1) ?? '');
    report.warning(place, `"${dotted}" has no effect: ${reason}`, fix);
  }
}

/** Warns of an author's changes that the rest of the rules leave without effect. */
export function warnOfUnusedRules(rules: RulesData, changes: object, shipped: object, report: Report): void {
  warnOfRules(unusedRules(rules), changes, shipped, report);
}

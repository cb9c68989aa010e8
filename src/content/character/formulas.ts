import type { Formula } from '../../core/definitions/attack.ts';
import type { NumbersData } from '../schema/attack.ts';
import { compileNumber } from '../script/expression.ts';
import { suggest } from '../source/diagnostics.ts';
import { placeOf } from '../source/source-map.ts';
import type { Scope } from './scope.ts';

/** Each key that may be an expression, with the numbers that it gives and their range. */
const FORMULA_KEYS = {
  damage: [['damage'], 0, 100_000],
  damage_bonus: [['damageBonus'], -1000, 10_000],
  min_damage: [['minDamage'], 0, 100_000],
  chip: [['chip'], 0, 100_000],
  posture_damage: [['postureDamage'], 0, 100_000],
  guard_damage: [['postureDamage'], 0, 100_000],
  hitstun: [['hitstun'], 0, 36_000],
  blockstun: [['blockstun'], 0, 36_000],
  extra_hitstun: [['extraHitstun'], -1000, 1000],
  extra_blockstun: [['extraBlockstun'], -1000, 1000],
  hitstop: [['hitstop', 'blockstop'], 0, 36_000],
  blockstop: [['blockstop'], 0, 36_000],
  attacker_hitstop: [['attackerHitstop', 'attackerBlockstop'], 0, 36_000],
  attacker_blockstop: [['attackerBlockstop'], 0, 36_000],
} as const;

/** The numbers that `data` writes as expressions. `whole` adds what it inherits. */
export function formulasOf(data: NumbersData, whole: NumbersData, scope: Scope): Formula[] {
  const hasOwn = { blockstop: whole.blockstop, attackerBlockstop: whole.attacker_blockstop };
  return Object.entries(FORMULA_KEYS).flatMap(([name, [keys, least, most]]) => {
    const written = data[name as keyof NumbersData];
    if (typeof written !== 'string') return [];
    if (/^\w+$/.test(written) && !/^(\d*d\d+|frame|round|timer)$/i.test(written) && !scope.variables.get(written)) {
      const message = `"${name}" must be a whole number or an expression, not "${written}"`;
      scope.report.error(placeOf(data, name), message, suggest(written, scope.variables.names('number')));
      return [];
    }
    const value = compileNumber(data, name, scope);
    // A hitstop is also the blockstop, unless that is given.
    const given = keys.filter((key, index) => index === 0 || hasOwn[key as keyof typeof hasOwn] === undefined);
    return given.map((key) => ({ key, value, least, most }));
  });
}

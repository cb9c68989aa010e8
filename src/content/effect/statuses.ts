import { LOCKS, STAT_NAMES } from '../../core/definitions/effect.ts';
import { NO_SCRIPT, type Script } from '../../core/definitions/script.ts';
import { EffectSteps } from '../../core/effect/steps.ts';
import { titleOf } from '../character/names.ts';
import type { Scope } from '../character/scope.ts';
import { listOf } from '../schema/fields.ts';
import { compileNumber } from '../script/expression.ts';
import type { Place } from '../source/diagnostics.ts';
import { entriesOf, placeOf } from '../source/source-map.ts';
import { compileDuration } from './duration.ts';
import type { StatusData } from './schema.ts';
import { addStatusKind, statusCode } from './status-kinds.ts';

function compileDamageOverTime(id: string, damage: NonNullable<StatusData['damage']>, scope: Scope): Script {
  const attack = scope.plainAttack({ source: id, type: damage.type, lethal: damage.lethal });
  const amount = compileNumber(damage, 'val', scope);
  return scope.addStep(placeOf(damage), EffectSteps.pulse(attack, amount, statusCode(id)));
}

/** The author's own statuses go first in the table, so that their indexes are those of `scope.statuses`. */
export function compileStatuses(scope: Scope): void {
  for (const [id, status] of entriesOf(scope.data.statuses)) {
    addStatusKind(scope.statusKinds, {
      code: statusCode(id),
      name: status.name ?? titleOf(id),
      detail: status.detail ?? '',
      badge: 'status',
      color: status.color,
      maxStacks: status.stacks ?? 1,
      duration: compileDuration(status.duration ?? 'match'),
      stats: STAT_NAMES.map((name) => status.stats?.[name] ?? 0),
      locks: listOf(status.locks).reduce((bits, name) => bits | LOCKS[name], 0),
      every: status.damage ? (status.damage.every ?? 60) : 0,
      onPulse: status.damage ? compileDamageOverTime(id, status.damage, scope) : NO_SCRIPT,
    });
  }
}

/** The statuses and conditions of Lancer, the game that COMP/CON is for. Its effects name them without declaring them. */
const LANCER_STATUSES: ReadonlySet<string> = new Set([
  ...['dangerzone', 'downandout', 'engaged', 'exposed', 'hidden', 'invisible', 'prone', 'shutdown'],
  ...['immobilized', 'impaired', 'jammed', 'lockon', 'shredded', 'slow', 'slowed', 'stunned'],
]);

export function isLancerStatus(id: string): boolean {
  return LANCER_STATUSES.has(id.toLowerCase().replace(/[^a-z]/g, ''));
}

export function isCover(id: string, scope: Scope): boolean {
  return id.toLowerCase() === 'cover' && scope.statuses.get(id) === undefined;
}

/** The index of the status that an effect applies. An undeclared Lancer status only shows a label on the HUD. */
export function statusKindOf(id: string, place: Place, scope: Scope): number {
  if (scope.statuses.get(id) !== undefined || !isLancerStatus(id)) return scope.statuses.find(id, place);
  scope.report.warning(
    place,
    `the status "${id}" is shown on the HUD, but does nothing else`,
    `say what it does under "statuses", as in ${id}: { stats: { speed: -300 } }`,
  );
  return addStatusKind(scope.statusKinds, { code: statusCode(id), name: titleOf(id), badge: 'status' });
}

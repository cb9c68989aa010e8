import type { Character } from '../../core/definitions/character.ts';
import type { Gauge, GaugeCost, GaugeStyle, GreyHealth } from '../../core/definitions/gauge.ts';
import { PHASES } from '../../core/definitions/move.ts';
import { NO_SCRIPT } from '../../core/definitions/script.ts';
import { Terms } from '../../core/script/expressions.ts';
import { LIMITS } from '../../core/state/limits.ts';
import { NONE } from '../../core/units.ts';
import type { CharacterData } from '../schema/character.ts';
import type { GaugeData } from '../schema/gauge.ts';
import type { MoveData } from '../schema/move.ts';
import { compileScript } from '../script/compile.ts';
import { compileStartCondition } from '../script/expression.ts';
import { entriesOf, placeOf, placeOfKey } from '../source/source-map.ts';
import { gaugeCode, titleOf } from './names.ts';
import type { Scope } from './scope.ts';

const DEFAULT_MAX = 1000;
const MOST_PIPS = 12;

type Store = Pick<Gauge, 'store' | 'counted'> & { readonly max: number };

function countedBy(data: GaugeData, { moves, entities }: Pick<Character, 'moves' | 'entities'>, scope: Scope): Store {
  const place = placeOf(data, 'counts');
  const [, kind = data.counts, id = ''] = /^(status|uses|health)\.(.+)$/.exec(data.counts ?? '') ?? [];
  const needing = (max: number | undefined, lack: string, fix: string): number => {
    if (!max) scope.report.error(place, lack, fix);
    return max || 1;
  };
  if (kind === 'repairs')
    return {
      store: kind,
      counted: NONE,
      max: needing(scope.data.repairs, 'the character holds no repairs', 'add "repairs"'),
    };
  if (kind === 'status' && id) {
    const counted = scope.statuses.find(id, place);
    scope.namedStatuses.add(id);
    return { store: kind, counted, max: scope.statusKinds[counted]?.maxStacks ?? 1 };
  }
  if (kind === 'uses' && id) {
    const counted = moves[scope.moves.find(id, place)]?.uses ?? NONE;
    return {
      store: kind,
      counted,
      max: needing(scope.allowances[counted]?.uses, `"${id}" has no limited uses`, 'give it "uses"'),
    };
  }
  if (kind === 'health' && id) {
    const counted = scope.entities.find(id, place);
    return {
      store: kind,
      counted,
      max: needing(entities[counted]?.health, `"${id}" has no health`, 'give it "health"'),
    };
  }
  scope.report.error(
    place,
    `a gauge cannot count "${data.counts}"`,
    'write status.ID, uses.MOVE, repairs or health.ENTITY',
  );
  return { store: 'own', counted: NONE, max: 1 };
}

function segmentsOf(style: GaugeStyle, max: number): number {
  return style === 'wheel' ? PHASES : style === 'pips' ? Math.min(max, MOST_PIPS) : 1;
}

/** `parts` are compiled first, since a gauge may count a move's uses or an entity's health. */
export function compileGauges(parts: Pick<Character, 'moves' | 'entities'>, scope: Scope): Gauge[] {
  const { gauges = {} } = scope.data;
  return entriesOf(gauges).map(([id, data], index) => {
    if (index === LIMITS.gauges)
      scope.report.error(
        placeOfKey(gauges, id),
        `a character has room for ${LIMITS.gauges} gauges, the system's included`,
        'use a variable for one that is not shown',
      );
    const isOwn = data.counts === undefined;
    const own: Store = { store: 'own', counted: NONE, max: data.max ?? DEFAULT_MAX };
    const { store, counted, max } = isOwn ? own : countedBy(data, parts, scope);
    if (isOwn && (data.start ?? 0) > max)
      scope.report.error(
        placeOf(data, 'start'),
        `"start" is more than the gauge holds`,
        `use ${max} at most, or raise "max"`,
      );
    const style = data.style ?? (max <= MOST_PIPS ? 'pips' : 'bar');
    return {
      index,
      id,
      code: gaugeCode(id),
      name: data.name ?? titleOf(id),
      detail: data.detail ?? '',
      max,
      start: data.start ?? 0,
      regen: data.regen === 0 ? undefined : compileStartCondition(data, scope, 'regen'),
      delay: data.delay ?? 0,
      carries: data.carry ?? false,
      store,
      counted,
      onFull: isOwn ? compileScript(data.on_full, scope) : NO_SCRIPT,
      onEmpty: isOwn ? compileScript(data.on_empty, scope) : NO_SCRIPT,
      forms: scope.formsOf(data),
      isSystem: scope.origins.systemFiles.has(placeOfKey(gauges, id).file),
      style,
      segments: data.segments ?? segmentsOf(style, max),
      color: data.color,
    };
  });
}

export function compileSpend({ spend = {} }: MoveData, scope: Scope): GaugeCost[] {
  return entriesOf(spend).map(([id, amount]) => {
    if (Number(amount) < 0)
      scope.report.error(
        placeOf(spend, id),
        'a move cannot spend less than nothing',
        'gain with "add_gauge" in its script',
      );
    return {
      gauge: scope.gauges.find(id, placeOfKey(spend, id)),
      amount: compileStartCondition(spend, scope, id) ?? Terms.constant(0),
    };
  });
}

export function compileGreyHealth({ grey_health: data = {} }: CharacterData): GreyHealth {
  const { hit = 0, block = 0, armor = 0, regen = 30, delay = 90, lost_on_hit: lostOnHit = true } = data;
  return { hit, block, armor, regen, delay, lostOnHit };
}

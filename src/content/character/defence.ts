import { AttackKind, HEIGHT_NAMES } from '../../core/definitions/attack.ts';
import type { Parry, Reflection } from '../../core/definitions/move.ts';
import { NONE, PERMILLE } from '../../core/units.ts';
import { listOf } from '../schema/fields.ts';
import { compileBox } from '../schema/geometry.ts';
import type { MoveData } from '../schema/move.ts';
import { compileScript } from '../script/compile.ts';
import { merge, placeOf } from '../source/source-map.ts';
import type { Scope } from './scope.ts';
import type { MoveTimeline } from './timing.ts';

// Compiles a move's `parry` and `reflect`.

const PARRY_HITSTOP = 12;
const REFLECT_HITSTOP = 6;

/** Where a key lists several spans, each setting comes from the last of them that gives it. */
function settingsOf<T extends object>(spans: string | T | (string | T)[]): Partial<T> {
  const maps = listOf(spans).filter((span): span is T => typeof span !== 'string');
  return maps.reduce<Partial<T>>((all, map) => merge(all, map), {});
}

/** A free move has no frames of its own, so it lasts as long as its parry or reflection. */
export function lastDefenceFrame({ parry, reflect }: MoveData): number {
  const spans = [...listOf(parry), ...listOf(reflect)];
  return Math.max(1, ...spans.map((span) => (typeof span === 'string' ? 1 : (span.frames?.[1] ?? 1))));
}

export function compileParry({ parry }: MoveData, timeline: MoveTimeline, scope: Scope): Parry | undefined {
  if (parry === undefined || listOf(parry).length === 0) return undefined;
  const data = settingsOf(parry);
  const heights = listOf(data.height ?? HEIGHT_NAMES.filter((name) => name !== 'unblockable'));
  const kinds = listOf(data.to ?? ['strike', 'projectile']);
  const counter = data.counter === undefined ? NONE : scope.moves.find(data.counter, placeOf(data, 'counter'));
  if (counter !== NONE) scope.transitions.add(counter);
  return {
    spans: timeline.allSpans(parry),
    heights: heights.reduce((bits, name) => bits | (1 << HEIGHT_NAMES.indexOf(name)), 0),
    kinds: kinds.reduce((bits, name) => bits | (name === 'strike' ? AttackKind.Strike : AttackKind.Projectile), 0),
    hitstop: data.hitstop ?? PARRY_HITSTOP,
    attackerHitstop: data.attacker_hitstop ?? data.hitstop ?? PARRY_HITSTOP,
    recovery: data.recovery ?? NONE,
    counter,
    onParry: compileScript(data.on_parry, scope),
  };
}

export function compileReflect({ reflect }: MoveData, timeline: MoveTimeline, scope: Scope): Reflection | undefined {
  if (reflect === undefined || listOf(reflect).length === 0) return undefined;
  const data = settingsOf(reflect);
  return {
    spans: timeline.allSpans(reflect),
    boxes: listOf(data.box).map(compileBox),
    speed: data.speed ?? PERMILLE,
    hitstop: data.hitstop ?? REFLECT_HITSTOP,
    onReflect: compileScript(data.on_reflect, scope),
  };
}

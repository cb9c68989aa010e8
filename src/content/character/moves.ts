import { AttackKind } from '../../core/definitions/attack.ts';
import type { Physique } from '../../core/definitions/character.ts';
import { hasOldBehaviour } from '../../core/definitions/edition.ts';
import { type Move, type Stance, StartsFrom, Window, type WindowEnds } from '../../core/definitions/move.ts';
import { LIMITS } from '../../core/state/limits.ts';
import { NONE, PERMILLE } from '../../core/units.ts';
import { listOf } from '../schema/fields.ts';
import { compileBox, length, offsetOf } from '../schema/geometry.ts';
import type { MoveData } from '../schema/move.ts';
import { compileScript } from '../script/compile.ts';
import { compileStartCondition } from '../script/expression.ts';
import { placeOf } from '../source/source-map.ts';
import { weightOf } from './attacks.ts';
import { compileParry, compileReflect } from './defence.ts';
import { compileSpend } from './gauges.ts';
import { compileGrab, compileHits } from './hits.ts';
import type { FullMove } from './inherit.ts';
import { compileCosts } from './move-costs.ts';
import { titleOf } from './names.ts';
import type { Notation } from './notation.ts';
import { changePushbox } from './physique.ts';
import { compileInputFlags, type RouteBuilder } from './routes.ts';
import type { Scope } from './scope.ts';
import { MoveTimeline } from './timing.ts';

const KINDS = { strike: AttackKind.Strike, throw: AttackKind.Throw, projectile: AttackKind.Projectile } as const;

function stanceOf(data: MoveData, [input]: readonly Notation[]): Stance {
  if (data.stance) return data.stance;
  if (input?.air) return 'air';
  return input && input.direction <= 3 && data.type !== 'special' && data.type !== 'super' ? 'crouch' : 'stand';
}

type Defence = Pick<Move, 'hurtboxes' | 'body' | 'pushbox' | 'invincible' | 'armor' | 'armorHits' | 'autoguard'>;

function compileDefence(data: MoveData, timeline: MoveTimeline, physique: Physique): Defence {
  const extended = { from: timeline.ends[Window.Commit] + 1, to: timeline.whole.to };
  const bodies = listOf(data.body).flatMap((box) =>
    timeline.spans(box).map((span) => ({ box: compileBox(box), ...span })),
  );
  const { pushbox } = data;
  const { stand, crouch, air, down } = physique.pushboxes;
  return {
    hurtboxes: listOf(data.hurtbox).flatMap((box) =>
      timeline.spans(box, extended).map((span) => ({ box: compileBox(box), ...span })),
    ),
    body: bodies,
    pushbox: (pushbox ? timeline.spans(pushbox) : []).map((span) => ({
      boxes: {
        stand: changePushbox(stand, pushbox ?? {}),
        crouch: changePushbox(crouch, pushbox ?? {}),
        air: changePushbox(air, pushbox ?? {}),
        down: changePushbox(down, pushbox ?? {}),
      },
      ...span,
    })),
    invincible: listOf(data.invincible).flatMap((entry) => {
      const names =
        typeof entry === 'string' || !entry.to ? (Object.keys(KINDS) as (keyof typeof KINDS)[]) : listOf(entry.to);
      const kinds = names.reduce((bits, name) => bits | KINDS[name], 0);
      return timeline.spans(entry).map((span) => ({ kinds, ...span }));
    }),
    armor: timeline.allSpans(data.armor),
    armorHits: data.armor_hits ?? 1,
    autoguard: timeline.allSpans(data.autoguard),
  };
}

type Motion = Pick<Move, 'travel' | 'leaps' | 'noGravity' | 'noFriction' | 'noTerminalVelocity' | 'shots'>;

function compileMotion(data: MoveData, timeline: MoveTimeline, scope: Scope): Motion {
  return {
    travel: listOf(data.travel).flatMap((stretch) => {
      const spans = timeline.spans(stretch);
      const [from, to] = [Math.min(...spans.map((span) => span.from)), Math.max(...spans.map((span) => span.to))];
      return from <= to ? [{ from, to, ...offsetOf(stretch) }] : [];
    }),
    leaps: listOf(data.leap).map((leap) => ({
      frame: timeline.frame(leap.frame ?? 1, leap, 'frame'),
      ...offsetOf(leap),
    })),
    noGravity: timeline.allSpans(data.no_gravity),
    noFriction: timeline.allSpans(data.no_friction),
    noTerminalVelocity: timeline.allSpans(data.no_terminal_velocity),
    shots: listOf(data.shoot).map((shot) => ({
      frame: timeline.frame(shot.frame ?? timeline.ends[Window.Commit] + 1, shot, 'frame'),
      entity: scope.entities.find(shot.entity, placeOf(shot, 'entity')),
      ...offsetOf({ x: shot.x ?? 60, y: shot.y ?? (scope.partners.has(shot.entity) ? 0 : 110) }),
    })),
  };
}

export interface MoveSetting {
  readonly index: number;
  readonly ends: WindowEnds;
  readonly isState: boolean;
  readonly physique: Physique;
  readonly routeBuilder: RouteBuilder;
}

export function compileMove({ id, data, like }: FullMove, setting: MoveSetting, scope: Scope): Move {
  const { index, ends, physique, routeBuilder } = setting;
  const timeline = new MoveTimeline(ends, scope.report);
  const inputs = routeBuilder.inputsOf(index);
  const type = data.type ?? 'strike';
  const stance = stanceOf(data, inputs);
  const grab = compileGrab(data, inputs, stance, timeline, scope);
  const landing = data.landing ?? (stance === 'air' ? physique.landing : 'continue');
  const name = data.name ?? titleOf(id);
  const special =
    ['special', 'super', 'projectile'].includes(type) ||
    inputs.some(({ motions, before }) => motions.length + before.length > 0);
  const costs = compileCosts(data, name, special, scope);
  const isFull = costs.activation === 'full';
  const performer = scope.origins.performers.get(id);
  if (grab && performer !== undefined)
    scope.report.error(placeOf(data, 'type'), 'a partner cannot throw', 'use a hit with height: unblockable');
  const kind = performer === undefined ? NONE : (scope.entities.get(performer) ?? NONE);
  if (data.animation)
    scope.namedAnimations.push({ name: data.animation, place: placeOf(data, 'animation'), performer: kind });
  return {
    index,
    id,
    name,
    detail: [data.terse && `<i>${data.terse}</i>`, data.detail].filter(Boolean).join('<br>'),
    hidden: data.hidden ?? data.hide_active ?? false,
    hints: {
      weight: data.cpu?.weight ?? PERMILLE,
      range: data.cpu?.range && [length(data.cpu.range[0]), length(data.cpu.range[1])],
      condition: compileStartCondition(data.cpu ?? {}, scope),
    },
    inputs: inputs.map(({ text }) => text),
    type,
    weight: weightOf(data),
    stance,
    animation: data.animation,
    like,
    isState: setting.isState,
    isSystem: scope.origins.systemMoves.has(id),
    performer: kind,
    ends,
    duration: timeline.whole.to,
    hits: compileHits(id, data, grab, timeline, scope),
    grab,
    ...compileDefence(data, timeline, physique),
    parry: compileParry(data, timeline, scope),
    reflect: compileReflect(data, timeline, scope),
    startsFrom: data.follow_up ? 0 : listOf(data.from ?? 'neutral').reduce((bits, from) => bits | StartsFrom[from], 0),
    heldVersion: routeBuilder.heldVersionOf(index),
    whiffRecovery: data.whiff_recovery ?? 0,
    cancelable: !isFull && (data.cancelable ?? false),
    chain: !isFull && (data.chain ?? false),
    reversal: data.reversal ?? false,
    special,
    repeats: data.repeat === true ? LIMITS.cancelString + 1 : data.repeat || 1,
    ...routeBuilder.cancelsOf(isFull ? undefined : index, data, timeline),
    inputFlags: compileInputFlags(data.input_flags, scope),
    condition: compileStartCondition(data, scope),
    ...costs,
    // A partner's move takes none of the fighter's frames.
    activation: performer === undefined ? costs.activation : 'free',
    spend: compileSpend(data, scope),
    whiffMeter: data.meter?.whiff ?? (setting.isState ? 0 : scope.rules.weights[data.weight ?? 'light'].meter.whiff),
    freeze: data.freeze ?? (type === 'super' ? scope.rules.super_freeze : 0),
    ...compileMotion(data, timeline, scope),
    landing: landing === 'continue' ? NONE : landing,
    mustLand: typeof data.landing === 'number' && !hasOldBehaviour(scope.rules, 'landingIsDropped'),
    script: compileScript(data.script, scope),
  };
}

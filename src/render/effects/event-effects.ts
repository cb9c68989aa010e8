import { type MatchEvent, OPENINGS } from '../../core/events.ts';
import type { Fighter } from '../../core/match.ts';
import { State } from '../../core/state/fighter.ts';
import { CM } from '../../core/units.ts';
import { assertNever } from '../../util/assert-never.ts';
import { WHITE } from '../paint/canvas.ts';
import * as impacts from './impacts.ts';
import type { ParticleEffect } from './particles.ts';
import { shownOpeningOf } from './shown-opening.ts';
import { STOCK_EFFECTS, stockEffect } from './stock.ts';

/** The particles, screen shake and flash that an event causes. */
export interface EventEffect {
  readonly effect: ParticleEffect;
  /** Centimetres above the event's place. */
  readonly above?: number;
  /** Centimetres that the screen shakes by. */
  readonly shake?: number;
  /** How brightly the stage flashes, from 0 to 1. */
  readonly flash?: number;
}

const CHEST = 105;
const SHAKES = [0.8, 2, 4, 6] as const;

export function eventEffectOf(event: Readonly<MatchEvent>, dust: string): EventEffect | undefined {
  const { weight } = event;
  const opening = shownOpeningOf(event);
  switch (event.type) {
    case 'hit':
      return opening === 'none'
        ? { effect: impacts.hit(weight, opening), shake: SHAKES[weight] }
        : { effect: impacts.hit(weight, opening), shake: SHAKES[weight] + 1.5, flash: 0.08 * weight };
    case 'slam':
      return { effect: impacts.hit(weight === 3 ? 3 : 2, 'none'), shake: 8 };
    case 'block':
      return { effect: impacts.block(weight), shake: SHAKES[weight] / 3 };
    case 'armor':
      return { effect: impacts.armor(impacts.COLORS.armor), shake: 1.5 };
    case 'guard_break':
      return { effect: impacts.shatter(impacts.COLORS.block), shake: 7, flash: 0.4 };
    case 'parry':
      return { effect: impacts.parry(weight), shake: 2 };
    case 'reflect':
      return { effect: impacts.REFLECT, shake: 1.5 };
    case 'clash':
      return { effect: impacts.CLASH, shake: 2.5 };
    case 'tech':
      return { effect: impacts.TECH, shake: 1.5 };
    case 'throw':
      return { effect: impacts.THROW };
    case 'ko':
      return { effect: impacts.KNOCK_OUT, above: CHEST, shake: 10, flash: 0.85 };
    case 'super':
      return { effect: impacts.superFlash(event.value), above: CHEST };
    case 'jump':
    case 'land':
      return { effect: event.y > 0 ? [{ ...impacts.ring(WHITE, 90), squash: 0.25 }] : impacts.landingDust(dust, 22) };
    case 'dash':
      return { effect: event.y > 0 ? [] : [impacts.dustKick(dust, 38)] };
    case 'knockdown':
      return { effect: impacts.landingDust(dust, 48), shake: 3 };
    case 'ground_bounce':
      return { effect: impacts.groundBounce(dust), shake: 6 };
    case 'wall_bounce':
      return { effect: impacts.wallBounce(dust), above: 80, shake: 7 };
    case 'air_recovery':
      return { effect: [impacts.ring(WHITE, 150)], above: 80 };
    case 'rise':
      return { effect: impacts.landingDust(dust, 16) };
    case 'ricochet':
    case 'damage':
      return { effect: STOCK_EFFECTS.spark };
    case 'heal':
      return { effect: STOCK_EFFECTS.heal, above: CHEST };
    case 'overshield':
      return { effect: impacts.SHIELD, above: CHEST };
    case 'status':
      return { effect: impacts.STATUS_START, above: CHEST };
    case 'status_end':
      return { effect: impacts.STATUS_END, above: CHEST };
    case 'form':
      return { effect: [...STOCK_EFFECTS.steam, ...impacts.FORM_CHANGE], above: CHEST, shake: 2 };
    case 'particle':
      return { effect: stockEffect(event.name) };
    case 'move':
    case 'swing':
    case 'spawn':
    case 'vanish':
    case 'sound':
    case 'animation':
    case 'visual':
    case 'debug':
    case 'limit':
    case 'effect':
    case 'roll':
    case 'round':
    case 'fight':
    case 'time_up':
    case 'round_end':
    case 'match_end':
      return undefined;
    default:
      return assertNever(event.type);
  }
}

/** The effects that most fights show, to be baked before the round starts. */
export function commonEffects(dust: string): ParticleEffect[] {
  const blows = ([0, 1, 2, 3] as const).flatMap((weight) => [
    impacts.block(weight),
    ...OPENINGS.map((opening) => impacts.hit(weight, opening)),
  ]);
  const { THROW: CATCH, CLASH, KNOCK_OUT, STATUS_START: MARKED, TECH, STATUS_END: UNMARKED } = impacts;
  const others = [
    impacts.groundBounce(dust),
    impacts.armor(impacts.COLORS.armor),
    impacts.superFlash(1),
    impacts.parry(0),
    impacts.REFLECT,
  ];
  return [...blows, ...others, CATCH, CLASH, KNOCK_OUT, MARKED, TECH, UNMARKED, ...Object.values(STOCK_EFFECTS)];
}

/**
 * The speed lines or dust that a moving fighter leaves on this tick. "Ahead" in the effect is the direction of travel.
 */
export function movementEffectOf(fighter: Fighter, tick: number, dust: string): ParticleEffect {
  const [acrossBy, upBy] = [Math.abs(fighter.x - fighter.previousX) / CM, (fighter.y - fighter.previousY) / CM];
  const { state } = fighter;
  const speed = Math.hypot(acrossBy, upBy);
  const isHurled = state === State.Juggle && speed > 9;
  const isRushing = state !== State.Jump && state !== State.Juggle && (acrossBy > 6 || upBy > 12);
  // A teleport leaves no trail.
  if (fighter.placed || speed > 60) return [];
  if (isHurled || isRushing) {
    const turn = (Math.atan2(-upBy, acrossBy) * 180) / Math.PI;
    return [
      {
        shape: 'streak',
        color: WHITE,
        life: 10,
        size: [110, 50],
        squash: 0.28,
        turn,
        offset: [-20, -85],
        scatter: [22, 62],
        opacity: 0.6,
        fades: true,
        behind: true,
      },
    ];
  }
  const isSliding =
    fighter.y === 0 && acrossBy > 2 && (fighter.slideTicks > 0 || state === State.Run || state === State.Down);
  return isSliding && tick % 3 === 0 ? [{ ...impacts.dustKick(dust, 22), count: 1, reach: 16, angle: -120 }] : [];
}

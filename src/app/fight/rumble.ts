import type { EventType } from '../../core/events.ts';
import type { Match } from '../../core/match.ts';
import type { InputDevices } from '../../input/input-devices.ts';

/** How hard the one on the receiving end feels the lightest blow of each kind. */
const FORCE: Readonly<Record<EventType, number>> = {
  block: 0.12,
  armor: 0.2,
  reflect: 0.2,
  hit: 0.3,
  parry: 0.35,
  guard_break: 0.6,
  slam: 0.7,
  ko: 1,
  move: 0,
  swing: 0,
  super: 0,
  throw: 0,
  tech: 0,
  clash: 0,
  damage: 0,
  jump: 0,
  land: 0,
  dash: 0,
  knockdown: 0,
  ground_bounce: 0,
  wall_bounce: 0,
  air_recovery: 0,
  rise: 0,
  spawn: 0,
  vanish: 0,
  ricochet: 0,
  sound: 0,
  particle: 0,
  animation: 0,
  visual: 0,
  debug: 0,
  limit: 0,
  effect: 0,
  status: 0,
  status_end: 0,
  form: 0,
  heal: 0,
  overshield: 0,
  roll: 0,
  round: 0,
  fight: 0,
  time_up: 0,
  round_end: 0,
  match_end: 0,
};
const ATTACKER_SHARE = 0.4;
/** A parry or a reflection is a short tap, which a hand can tell from a blow. */
const CATCH_MILLISECONDS = 45;

/** Shakes the pads for the tick just stepped. */
export function rumble(match: Match, input: InputDevices): void {
  for (let index = 0; index < match.events.count; index++) {
    const { type, player, weight } = match.events.at(index);
    const force = Math.min(1, FORCE[type] * (1 + weight * 0.7));
    if (force === 0) continue;
    const isCatch = type === 'parry' || type === 'reflect';
    const milliseconds = type === 'ko' ? 600 : isCatch ? CATCH_MILLISECONDS : 60 + force * 160;
    // The event of a catch names the defender.
    const attacker = isCatch ? 3 - player : player;
    input.rumble(0, attacker === 1 ? force * ATTACKER_SHARE : force, milliseconds);
    input.rumble(1, attacker === 2 ? force * ATTACKER_SHARE : force, milliseconds);
  }
}

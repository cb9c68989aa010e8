import type { EffectName } from '../../assets/sound/effects.ts';
import { STOCK_SOUNDS } from '../content/sound-names.ts';
import { WEIGHT_NAMES } from '../core/definitions/attack.ts';
import type { MatchEvent } from '../core/events.ts';

export interface SoundCue {
  /** The built-in sound. A script's sound that is not a stock one has none. */
  readonly effect?: EffectName;
  /** The name a script gave. The character's own file of that name is played in place of `effect`. */
  readonly custom?: string;
  /** Belongs to the whole match: it is not panned, and its pitch is not varied. */
  readonly announcement?: boolean;
  /** Seconds for which the music is ducked (turned down). */
  readonly duck?: number;
}

function announce(effect: EffectName, duck = 0): SoundCue[] {
  return [{ effect, announcement: true, duck }];
}

/** What an event sounds like. */
export function soundCuesOf(event: Readonly<MatchEvent>): SoundCue[] {
  const weight = WEIGHT_NAMES[event.weight];
  switch (event.type) {
    case 'swing':
    case 'block':
      return [{ effect: `${event.type}_${weight}` }];
    case 'hit':
      return [{ effect: `hit_${weight}` }, ...(event.opening === 'none' ? [] : [{ effect: event.opening }])];
    case 'armor':
    case 'guard_break':
    case 'throw':
    case 'slam':
    case 'tech':
    case 'clash':
    case 'parry':
    case 'reflect':
    case 'damage':
    case 'jump':
    case 'land':
    case 'dash':
    case 'knockdown':
    case 'ground_bounce':
    case 'wall_bounce':
    case 'air_recovery':
    case 'rise':
    case 'spawn':
    case 'vanish':
    case 'ricochet':
      return [{ effect: event.type }];
    case 'sound':
      return [{ custom: event.name, effect: STOCK_SOUNDS.find((name) => name === event.name) }];
    case 'roll':
      return [{ effect: 'dice' }];
    case 'heal':
      return [{ effect: 'heal' }];
    case 'overshield':
      return [{ effect: 'shield' }];
    case 'form':
      return [{ effect: 'servo' }];
    case 'super':
      return announce('super_flash', 0.7);
    case 'ko':
      return announce('ko', 1.8);
    case 'round':
    case 'fight':
      return announce(event.type);
    case 'time_up':
      return announce('time_up', 1.2);
    case 'round_end':
      return announce(event.player === 0 ? 'draw' : 'round_win', 1.1);
    case 'match_end':
      return announce(event.player === 0 ? 'draw' : 'match_win', 2.2);
    case 'move':
    case 'effect':
    case 'status':
    case 'status_end':
    case 'particle':
    case 'animation':
    case 'visual':
    case 'debug':
    case 'limit':
      return [];
    default:
      // A new kind of event fails to compile until it is given a sound or listed as silent.
      event.type satisfies never;
      return [];
  }
}

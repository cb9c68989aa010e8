import type { Rules } from '../../core/definitions/rules.ts';
import { TICKS_PER_SECOND } from '../../core/units.ts';
import { length } from '../schema/geometry.ts';
import type { RulesData } from './schema.ts';

export function compileRules(data: RulesData): Rules {
  const { arena, rounds, input, meter, guard, throws, falls } = data;
  return {
    edition: data.edition,
    arena: {
      wall: length(arena.width / 2),
      ceiling: length(arena.ceiling),
      maxDistance: length(arena.max_distance),
      start: length(arena.start),
      corner: length(arena.corner),
    },
    rounds: {
      toWin: rounds.to_win,
      time: rounds.seconds * TICKS_PER_SECOND,
      tieBreaks: rounds.tie_breaks,
      entrance: rounds.entrance,
      announce: rounds.announce,
      finish: rounds.finish,
      result: rounds.result,
    },
    input: {
      buffer: input.buffer,
      together: input.together,
      motions: input.motions,
      shortGap: input.short_gap,
      longGap: input.long_gap,
      buttonGap: input.button_gap,
      charge: input.charge,
      strictCharge: input.strict_charge,
      sequenceGap: input.sequence_gap,
      dashTap: input.dash_tap,
      dashBuffer: input.dash_buffer,
      leftRight: input.left_right,
      upDown: input.up_down,
    },
    clash: data.clash,
    clashStop: data.clash_stop,
    chipKo: data.chip_ko,
    slideTicks: data.slide_ticks,
    meter: { max: meter.max, bars: meter.bars, damageTaken: meter.damage_taken },
    guard: { rest: guard.rest, refill: guard.refill, breakStun: guard.break_stun },
    throws: {
      techWindow: throws.tech_window,
      techTicks: throws.tech_ticks,
      techPushback: length(throws.tech_pushback),
      afterRising: throws.after_rising,
      afterStun: throws.after_stun,
    },
    falls: {
      rising: falls.rising,
      reversal: falls.reversal,
      airRecovery: falls.air_recovery,
      gravity: length(falls.gravity),
      tripX: length(falls.trip.x),
      tripY: length(falls.trip.y),
      koX: length(falls.ko.x),
      koY: length(falls.ko.y),
    },
  };
}

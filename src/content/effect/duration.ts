import { z } from 'zod';
import { Expiry } from '../../core/definitions/effect.ts';
import { packDuration } from '../../core/effect/operations.ts';
import { frame } from '../schema/fields.ts';

const NAMED: Readonly<Record<string, number>> = {
  match: packDuration(Expiry.Never, 0),
  round: packDuration(Expiry.RoundEnd, 0),
  form: packDuration(Expiry.Form, 0),
  next_turn_start_self: packDuration(Expiry.OwnTurnStart, 1),
  next_turn_start_target: packDuration(Expiry.OtherTurnStart, 1),
  next_turn_end_self: packDuration(Expiry.OwnTurnEnd, 1),
  next_turn_end_target: packDuration(Expiry.OtherTurnEnd, 1),
};

const BY_ROUND = /^round_(start|end)_(\d{1,3})$/;
const NAMES = `${Object.keys(NAMED).join(', ')}, round_start_N or round_end_N`;

export const durationSchema = z
  .union([
    frame,
    z
      .string()
      .trim()
      .toLowerCase()
      .refine((name) => Object.hasOwn(NAMED, name) || BY_ROUND.test(name), `is not a duration: give ticks, ${NAMES}`)
      .meta({ anyCase: [...Object.keys(NAMED), BY_ROUND.source].join('|').replace(/[$^]/g, '') }),
  ])
  .meta({ kind: 'duration' });

export type DurationData = z.infer<typeof durationSchema>;

/** Packs a duration into the integer that `giveStatus` takes. */
export function compileDuration(data: DurationData): number {
  if (typeof data === 'number') return packDuration(Expiry.Ticks, data);
  const [, edge, round] = BY_ROUND.exec(data) ?? [];
  return edge
    ? packDuration(edge === 'start' ? Expiry.RoundStart : Expiry.RoundEnd, Number(round))
    : (NAMED[data] ?? 0);
}

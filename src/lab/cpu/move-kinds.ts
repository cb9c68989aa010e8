import { canStart } from '../../core/action/costs.ts';
import { isOpen } from '../../core/action/routes.ts';
import { type Move, type Span, StartsFrom } from '../../core/definitions/move.ts';
import type { EventType } from '../../core/events.ts';
import { type Fighter, formOf, isAirborne } from '../../core/match.ts';
import { Outcome } from '../../core/state/fighter.ts';
import { at } from '../../util/lists.ts';
import { type CommandRoute, cancelRoutes } from '../move-inputs.ts';
import type { MoveProfile } from './move-profiles.ts';

// Tells moves apart by what they do, for either fighter. No move is known by its name.

export function isCatch(type: EventType): boolean {
  return type === 'parry' || type === 'reflect';
}

/** The first frames on which a move parries or reflects. */
export function catchingSpan({ parry, reflect }: Move): Span | undefined {
  return parry?.spans[0] ?? reflect?.spans[0];
}

export function isEscape({ startsFrom }: Move): boolean {
  return (startsFrom & StartsFrom.hitstun) !== 0;
}

/** The inputs for the fighter's moves that start out of hitstun. */
export function escapeRoutes(fighter: Fighter): CommandRoute[] {
  return formOf(fighter).busyRoutes.all.filter(
    (route): route is CommandRoute => route.command !== undefined && isEscape(at(fighter.character.moves, route.move)),
  );
}

/** The cancels that the fighter could make now into a move that is harmless, and either ends sooner or goes forward. */
export function earlyCancelRoutes(fighter: Fighter, profiles: readonly MoveProfile[]): CommandRoute[] {
  return cancelRoutes(fighter).filter(({ command, window, move: index }) => {
    const { move, reach, length, advance, nextReach } = at(profiles, index);
    // A stance that steps forward is no rush, since only its own follow-ups come out of it.
    const isRush = advance > 0 && (nextReach === 0 || move.isSystem || move.spend.length > 0);
    const isEarly = reach === 0 && !catchingSpan(move) && (length < fighter.duration - fighter.frame || isRush);
    if (!isEarly || command.air !== isAirborne(fighter) || !window) return false;
    return isOpen(fighter, window, fighter) && canStart(fighter, move);
  });
}

/** The first frame on which a harmless move can itself be cancelled, as a rush can into an attack. */
export function firstCancelFrame({ cancels }: Move): number {
  return Math.min(...cancels.all.flatMap(({ window }) => (window && window.after & Outcome.Whiff ? window.from : [])));
}

export function canCancelEarly(fighter: Fighter, profiles: readonly MoveProfile[]): boolean {
  const left = fighter.duration - fighter.frame;
  return earlyCancelRoutes(fighter, profiles).some(({ move }) => at(profiles, move).length < left / 2);
}

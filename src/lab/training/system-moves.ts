import type { Attack } from '../../core/definitions/attack.ts';
import type { Character } from '../../core/definitions/character.ts';
import { type Move, type Parry, type Route, StartsFrom } from '../../core/definitions/move.ts';
import { type Fighter, formOf } from '../../core/match.ts';
import { at } from '../../util/lists.ts';
import type { CommandRoute } from '../move-inputs.ts';

// Finds the moves of a game's system by what they do, since an author may name them anything or leave them out.

export interface SystemRoute extends CommandRoute {
  readonly target: Move;
}

/** Those of `routes` that are typed, and lead to one of the system's moves. */
export function systemRoutes({ moves }: Character, routes: readonly Route[]): SystemRoute[] {
  return routes.flatMap(({ command, ...route }) => {
    const target = at(moves, route.move);
    return command && target.isSystem ? { ...route, command, target } : [];
  });
}

export function neutralSystemRoutes(fighter: Fighter): SystemRoute[] {
  const { routes, freeRoutes } = formOf(fighter);
  return systemRoutes(fighter.character, [...routes.all, ...freeRoutes.all]);
}

export function parryRoutes(fighter: Fighter): SystemRoute[] {
  return neutralSystemRoutes(fighter).filter(({ target }) => target.parry);
}

/** The ways out of hitstun. */
export function burstRoutes(fighter: Fighter): SystemRoute[] {
  const routes = systemRoutes(fighter.character, formOf(fighter).busyRoutes.all);
  return routes.filter(({ target }) => target.startsFrom & StartsFrom.hitstun);
}

/** The ways in which the system cuts one of the character's own moves short. */
export function breakRoutes(character: Character, move: Move): SystemRoute[] {
  return move.isSystem ? [] : systemRoutes(character, move.cancels.all);
}

export function firstParryFrame({ spans }: Parry): number {
  return Math.min(...spans.map(({ from }) => from));
}

/** Whether the parry would catch the attack, if it were timed well. */
export function canCatch(
  { kinds, heights }: Parry,
  attack: Attack | undefined,
  kind: number | undefined = attack?.kind,
): boolean {
  if (!attack || !kind) return false;
  return attack.parryable && (kinds & kind) !== 0 && (heights & (1 << attack.height)) !== 0;
}

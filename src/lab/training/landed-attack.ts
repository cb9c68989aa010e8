import { type Attack, AttackKind } from '../../core/definitions/attack.ts';
import type { Move } from '../../core/definitions/move.ts';
import { isHitOrDefended, type MatchEvent } from '../../core/events.ts';
import { attackByCode, type Fighter } from '../../core/match.ts';
import { NONE } from '../../core/units.ts';

export interface LandedAttack {
  readonly attack: Attack | undefined;
  readonly kind: number;
  /** For a reflected shot, it is one of the victim's own. */
  readonly move: Move | undefined;
  readonly name: string;
  readonly isReflected: boolean;
}

/** The attack behind one of this tick's events. The match's contacts cannot tell, since effects reuse that list. */
export function landedAttack(attacker: Fighter, event: Readonly<MatchEvent>): LandedAttack {
  const isRecorded = isHitOrDefended(event.type);
  const isReflected = isRecorded && attacker.given < NONE;
  const move = (isReflected ? attacker.opponent : attacker).character.moves.find(({ id }) => id === event.move);
  return {
    attack: isRecorded ? attackByCode(attacker.owner, attacker.given) : undefined,
    kind: event.type === 'throw' ? AttackKind.Throw : attacker.givenKind,
    move,
    name: move?.name ?? event.move,
    isReflected,
  };
}

import { canStart } from '../../../core/action/costs.ts';
import { queueMove } from '../../../core/action/states.ts';
import type { Character } from '../../../core/definitions/character.ts';
import type { Move } from '../../../core/definitions/move.ts';
import { type Fighter, isAirborne } from '../../../core/match.ts';
import { State } from '../../../core/state/fighter.ts';
import type { TrainingSettings } from '../settings.ts';

/** The moves that can be typed from neutral on the ground, in any form. */
export function reversalMoves({ forms, moves }: Character): Move[] {
  const routes = forms.flatMap((form) => form.routes.all).filter(({ command }) => command && !command.air);
  const typed = new Set(routes.map(({ move }) => move));
  return moves.filter(({ index }) => typed.has(index));
}

/** The reversal that the settings give to the state that the dummy is in. */
export function reversalFor(dummy: Fighter, settings: TrainingSettings): string {
  if (isAirborne(dummy)) return 'none';
  if (dummy.state === State.Blockstun) return settings.after_block;
  if (dummy.state === State.Hitstun) return settings.after_hit;
  return dummy.state === State.Rising ? settings.after_wake_up : 'none';
}

/** How many more ticks the dummy's state holds it for: 0 when it can act on the next. */
export function ticksUntilFree(dummy: Fighter): number {
  return dummy.duration - dummy.frame + dummy.hitstop + dummy.owner.match.freeze;
}

/** Starts the move on the next tick, as a perfect input would, if the dummy has it and can pay for it. */
export function startReversal(dummy: Fighter, id: string): boolean {
  const move = reversalMoves(dummy.character).find((each) => each.id === id);
  if (!move || !canStart(dummy, move)) return false;
  queueMove(dummy, move);
  return true;
}

import type { MatchEvent } from '../../../core/events.ts';
import { isAirborne, type Match } from '../../../core/match.ts';
import { inputFacing } from '../../../core/motion/history.ts';
import { commandInputs } from '../../move-inputs.ts';
import { burstRoutes, firstParryFrame, parryRoutes, type SystemRoute } from '../system-moves.ts';
import { tryInputs } from '../try-inputs.ts';

// The dummy parries and bursts by real inputs, which it tries first on a copy of the match.

function findInputs(
  match: Match,
  scratch: Match,
  player: number,
  routes: readonly SystemRoute[],
  goal: 'parry' | 'move',
): number[] | undefined {
  const dummy = match.fighters[1];
  for (const { command, target } of routes) {
    if (command.air && !isAirborne(dummy)) continue;
    const words = commandInputs(command, inputFacing(dummy));
    const wait = goal === 'parry' && target.parry ? firstParryFrame(target.parry) - 1 : 0;
    const events = tryInputs(match, scratch, { seat: 1, words, wait, other: player });
    const has = (wanted: MatchEvent['type']): boolean =>
      events.some(({ type, move }) => type === wanted && move === target.id);
    if (has('move') && has(goal)) return words;
  }
  return undefined;
}

/** The inputs that parry an attack, if this is the last tick on which to begin them. */
export function findParry(match: Match, scratch: Match, player: number): number[] | undefined {
  return findInputs(match, scratch, player, parryRoutes(match.fighters[1]), 'parry');
}

/** The inputs that get the dummy out of hitstun, if they would work now. */
export function findBurst(match: Match, scratch: Match, player: number): number[] | undefined {
  return findInputs(match, scratch, player, burstRoutes(match.fighters[1]), 'move');
}

import { isFree } from '../../core/action/states.ts';
import type { Fighter, Match } from '../../core/match.ts';
import { RoundPhase } from '../../core/state/match.ts';
import type { Settings } from './settings.ts';

/** Ticks of quiet before things come back, so that a combo's cost can be read. */
const QUIET = 40;

function fill(fighter: Fighter, { health, meter, guard }: Settings, isRested: boolean): void {
  const { character } = fighter;
  const comesBack = (how: Settings['meter']): boolean => how === 'infinite' || (how === 'refill' && isRested);
  if (isRested && health > 0) fighter.health = Math.ceil((character.health * health) / 100);
  if (comesBack(meter)) fighter.meter = fighter.owner.match.rules.meter.max;
  if (comesBack(guard)) fighter.guard = character.guard;
}

export function fillUp(match: Match, settings: Settings): void {
  for (const fighter of match.fighters) fill(fighter, settings, true);
}

/** Call after each tick with what it last returned: for how long nobody has been hurt. */
export function refill(match: Match, settings: Settings, quiet: number): number {
  if (match.round.phase !== RoundPhase.Fight) return 0;
  const isHurt = [...match.events].some(({ damage }) => damage > 0);
  const isPressed = match.fighters.some((fighter) => fighter.combo.hits > 0 || fighter.frozen);
  const now = isHurt || isPressed ? 0 : quiet + 1;
  for (const fighter of match.fighters) fill(fighter, settings, now >= QUIET && isFree(fighter));
  return now;
}

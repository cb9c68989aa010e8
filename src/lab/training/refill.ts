import { isFree } from '../../core/action/states.ts';
import type { Fighter, Match } from '../../core/match.ts';
import { RoundPhase } from '../../core/state/match.ts';
import { clearBuildUp, fillSpentGauges } from './gauge-refill.ts';
import type { TrainingSettings } from './settings.ts';

/** Ticks without a hit before the gauges refill, so that a combo's cost can be read. */
const REFILL_DELAY = 40;

function fill(fighter: Fighter, { health, meter, guard, gauges }: TrainingSettings, isRested: boolean): void {
  const { character } = fighter;
  const comesBack = (how: TrainingSettings['meter']): boolean => how === 'infinite' || (how === 'refill' && isRested);
  if (isRested && health > 0) {
    const wanted = Math.ceil((character.health * health) / 100);
    if (fighter.health < wanted && gauges !== 'off') clearBuildUp(fighter);
    fighter.health = wanted;
    fighter.greyHealth = 0;
  }
  if (comesBack(gauges)) fillSpentGauges(fighter);
  if (comesBack(meter)) fighter.meter = fighter.owner.match.rules.meter.max;
  if (comesBack(guard)) fighter.guard = character.guard;
}

export function fillUp(match: Match, settings: TrainingSettings): void {
  for (const fighter of match.fighters) fill(fighter, settings, true);
}

/** Refills the gauges. Call after each tick with its last result: the ticks since anyone was hit. */
export function refill(match: Match, settings: TrainingSettings, ticksSinceHit: number): number {
  if (match.round.phase !== RoundPhase.Fight) return 0;
  const isHurt = [...match.events].some(({ damage }) => damage > 0);
  const isPressed = match.fighters.some((fighter) => fighter.combo.hits > 0 || fighter.frozen);
  const now = isHurt || isPressed ? 0 : ticksSinceHit + 1;
  for (const fighter of match.fighters) fill(fighter, settings, now >= REFILL_DELAY && isFree(fighter));
  return now;
}

import { type Fighter, type Match, moveOf } from '../../core/match.ts';
import { State } from '../../core/state/fighter.ts';

function startsSuper(fighter: Fighter): boolean {
  return fighter.state === State.Move && fighter.frame === 1 && (moveOf(fighter)?.freeze ?? 0) > 0;
}

/** Tells a move's own freeze, which dims the stage and zooms in, from a script's, which only stops time. */
export class SuperFreeze {
  private until = -1;

  /** The event covers free moves and partners, and the fighters' state covers a jump into the middle of a freeze. */
  isOn(match: Match): boolean {
    for (const { type, value } of match.events) if (type === 'super') this.until = match.tick + value;
    if (match.freeze === 0) this.clear();
    return match.freeze > 0 && (match.tick < this.until || match.fighters.some(startsSuper));
  }

  clear(): void {
    this.until = -1;
  }
}

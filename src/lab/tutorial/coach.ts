import { isGroundNeutral } from '../../core/action/states.ts';
import { type Fighter, physiqueOf } from '../../core/match.ts';
import { directionBits } from '../../core/motion/buttons.ts';
import { State } from '../../core/state/fighter.ts';
import { CM } from '../../core/units.ts';
import { commandInputs } from '../move-inputs.ts';
import type { LessonMove } from './lesson-moves.ts';

/** What the coach does during a goal. Without a drill it stands still. */
export type Drill = 'block' | { readonly attack: LessonMove; readonly fromAfar?: boolean };

/** Ticks between attacks, and before the first, which leave time to read. */
const REST = 45;
const FIRST_REST = 110;
const ATTACK_GAP = 8 * CM;

/** Controls player 2 in the tutorial. */
export class Coach {
  private plan: number[] = [];
  private rest = FIRST_REST;

  reset(): void {
    this.plan = [];
    this.rest = FIRST_REST;
  }

  input(me: Fighter, drill: Drill | undefined): number {
    const student = me.opponent;
    if (drill === undefined) return 0;
    if (drill === 'block') return student.state === State.Move ? directionBits(student.crouching ? 1 : 4, me.side) : 0;
    if (this.plan.length > 0) return this.plan.shift() ?? 0;
    if (!isGroundNeutral(me.state)) return 0;

    this.rest--;
    const touching = physiqueOf(me).pushboxes.stand.halfWidth + physiqueOf(student).pushboxes.stand.halfWidth;
    const range = Math.min(drill.attack.reach, touching + ATTACK_GAP);
    if (!drill.fromAfar && Math.abs(me.x - student.x) > Math.max(touching, range)) return directionBits(6, me.side);
    if (this.rest > 0 || !isGroundNeutral(student.state) || student.throwImmunity > 0) return 0;
    this.rest = REST;
    this.plan = commandInputs(drill.attack.route.command, me.side);
    return 0;
  }
}

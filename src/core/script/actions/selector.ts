import { at } from '../../../util/lists.ts';
import { invincibilityOf } from '../../combat/can-hit.ts';
import { AttackKind } from '../../definitions/attack.ts';
import { type Expression, Flow, type Perform, type Script, type VectorGetter } from '../../definitions/script.ts';
import { type Body, bodyAt, kindOf, type Side, teamOf } from '../../match.ts';
import { State } from '../../state/fighter.ts';
import { LIMITS } from '../../state/limits.ts';
import { clamp, NONE } from '../../units.ts';
import { Area, covers, type Shape } from '../area.ts';
import { referTo } from '../body-references.ts';
import { packable } from '../packable.ts';
import { reportLimit } from '../report-limit.ts';
import type { ScriptRunner } from '../runner.ts';
import type { Position } from './position.ts';

type Visit = (run: ScriptRunner, body: Body) => void;
export type Filter = (run: ScriptRunner, body: Body) => boolean;
/** Visits every body that a selector finds: enemies first, each side's fighter before its entities. */
export type Selector = (run: ScriptRunner, visit: Visit) => void;

/** The length of the default direction vector, large enough to rotate without losing integer precision. */
const DIRECTION_LENGTH = 10_000;

/**
 * Whether the body's `hit_cooldown` is over. The thread's memory holds pairs: a body, and the tick it was last found.
 */
function isDue(run: ScriptRunner, body: Body, cooldown: number): boolean {
  const { memory, timer } = run.thread;
  const reference = referTo(run.side, body);
  let slot = 0;
  while (slot < LIMITS.found && memory[2 * slot] !== reference && memory[2 * slot] !== 0) slot++;
  if (slot === LIMITS.found) {
    reportLimit(run.side.fighter, 'found');
    return false;
  }
  if (memory[2 * slot] === reference && (cooldown === 0 || timer - at(memory, 2 * slot + 1) < cooldown)) return false;
  memory[2 * slot] = reference;
  memory[2 * slot + 1] = timer;
  return true;
}

/** A selector misses an invincible enemy, as a hitbox does, and can still find it on a later tick. */
function isDodging(run: ScriptRunner, body: Body): boolean {
  const seen = run.viewOf(body);
  if (body.owner === run.team || !seen.isFighter || seen.state === State.Thrown) return false;
  return (invincibilityOf(seen) & (run.self.isFighter ? AttackKind.Strike : AttackKind.Projectile)) !== 0;
}

export const Selection = packable({
  filter(allies: boolean, enemies: boolean, fighters: boolean, summons: boolean, projectiles: boolean): Filter {
    return (run, body) => {
      const seen = run.viewOf(body);
      if (body === run.self || !(teamOf(seen).player === run.team.player ? allies : enemies)) return false;
      if (seen.isFighter) return fighters;
      return seen.alive === 1 && !seen.spent && (kindOf(seen).health > 0 ? summons : projectiles);
    };
  },

  selector(
    shape: Shape,
    origin: Position,
    toward: VectorGetter | undefined,
    range: Expression,
    width: Expression,
    accepts: Filter,
  ): Selector {
    const isSector = shape === 'cone' || shape === 'cleave';
    // A visit may re-enter this selector, so each recursion depth has its own `Area`.
    const areas: Area[] = [];
    let depth = 0;

    const search = (run: ScriptRunner, side: Side, area: Area, visit: Visit): void => {
      const count = side === run.side ? side.entityCount : run.opponentSnapshot.entityCount;
      for (let slot = NONE; slot < count; slot++) {
        const body = bodyAt(side, slot);
        const isCandidate = shape !== 'none' || body === run.target;
        if (isCandidate && accepts(run, body) && covers(area, run.viewOf(body))) visit(run, body);
      }
    };

    return (run, visit) => {
      if (!origin.locate(run)) return;
      const area = areas[depth] ?? new Area();
      areas[depth++] = area;
      area.shape = shape === 'none' ? 'circle' : shape;
      area.x = origin.x;
      area.y = origin.y;
      area.facing = origin.facing;
      area.towardX = toward?.x(run) ?? 0;
      area.towardY = toward?.y(run) ?? 0;
      if (area.towardX === 0 && area.towardY === 0) area.towardX = DIRECTION_LENGTH;
      area.range = Math.max(0, range(run));
      area.width = isSector ? clamp(width(run), 0, 360) : Math.max(0, width(run));
      search(run, run.side.other, area, visit);
      search(run, run.side, area, visit);
      depth--;
    };
  },

  projectHitbox(select: Selector, hasShape: boolean, cooldown: number, time: Expression, script: Script): Perform {
    const visit: Visit = (run, body) => {
      if (hasShape && isDodging(run, body)) return;
      if (isDue(run, body, cooldown)) run.branch(script, body);
    };
    return (run) => {
      if (run.isTimeUp(time)) return Flow.Next;
      select(run, visit);
      return Flow.Wait;
    };
  },
});

import { becomeFree, enterState } from '../action/states.ts';
import { noteTriggeringMove } from '../effect/triggers.ts';
import { emit, type Fighter, moveOf, physiqueOf } from '../match.ts';
import { State } from '../state/fighter.ts';
import { hasTrait, Trait } from '../state/traits.ts';
import { divide, NONE } from '../units.ts';

function landWith(fighter: Fighter, recovery: number): void {
  fighter.vx = 0;
  const move = fighter.state === State.Move ? moveOf(fighter) : undefined;
  fighter.inMoveLanding = move && (move.mustLand || recovery > physiqueOf(fighter).landing) ? 1 : 0;
  fighter.facing = fighter.side;
  if (recovery > 0) enterState(fighter, State.Land, recovery);
  else becomeFree(fighter);
}

function hitFloor(fighter: Fighter): void {
  const { fall, combo } = fighter;
  if (fall.groundBounce > 0 && !combo.usedGroundBounce) {
    combo.usedGroundBounce = 1;
    fighter.vy = fall.groundBounce;
    fighter.vx = divide(fighter.vx, 2);
    emit(fighter, 'ground_bounce');
  } else if (fall.knockdown || fall.launched) {
    // The fighter gets up unprompted on tick `riseBy`, unless knocked out.
    enterState(fighter, State.Down, fighter.health > 0 ? Math.max(1, fall.riseBy - 1) : 0);
    emit(fighter, 'knockdown');
  } else {
    // The fighter lands standing, and the rest of the hitstun runs out on the ground.
    fighter.state = State.Hitstun;
    emit(fighter, 'land');
  }
}

export function touchDown(fighter: Fighter): void {
  fighter.y = fighter.vy = 0;
  fighter.airJumps = fighter.airDashes = 0;
  fighter.landed = 1;
  const { state } = fighter;
  if (state === State.Juggle) {
    hitFloor(fighter);
    return;
  }
  emit(fighter, 'land');
  noteTriggeringMove(fighter);
  const landing = state === State.Move ? (moveOf(fighter)?.landing ?? NONE) : NONE;
  if (landing !== NONE) landWith(fighter, landing);
  else if (hasTrait(state, Trait.NormalLanding)) landWith(fighter, physiqueOf(fighter).landing);
}

/**
 * Applies a wall bounce, if one is due. `outwards` is the direction in which a wall, or the distance limit, stopped the
 * fighter.
 */
export function hitWall(fighter: Fighter, outwards: number): void {
  const { fall, combo } = fighter;
  if (fighter.state !== State.Juggle || fighter.vx * outwards <= 0) return;
  if (fall.wallBounceY === 0 && fall.wallBounceX === 0) return;
  if (combo.usedWallBounce) return;
  combo.usedWallBounce = 1;
  fighter.vx = -outwards * fall.wallBounceX;
  fighter.vy = fall.wallBounceY;
  emit(fighter, 'wall_bounce').direction = outwards;
}

import { at } from '../../util/lists.ts';
import { collectHurtboxes, leftOf, overlaps, rightOf } from '../body/boxes.ts';
import type { Box } from '../definitions/attack.ts';
import { type Entity, enemyOf, type Fighter, kindOf, type Match } from '../match.ts';
import { RoundPhase } from '../state/match.ts';
import { hasTrait, Trait } from '../state/traits.ts';
import { clamp, divide } from '../units.ts';

// A shot with hits left is carried along by the fighter that it has touched, so that its next hit lands too.

const hurtboxes: Box[] = [];

/** A stationary entity is never carried, so a victim can be pushed out of it. */
export function startCarry(shot: Entity): void {
  const { pierces, lifetime } = kindOf(shot);
  if (shot.hitsLeft <= 0 || pierces || (shot.vx === 0 && shot.vy === 0)) return;
  shot.carried = 1;
  // A shot that arrives on the last tick of its life stays for its other hits too.
  if (shot.frame === lifetime) shot.spent = 0;
}

/** The offset from the middle of [from, to] to the nearest point of [least, most]. */
function gap(from: number, to: number, least: number, most: number): number {
  return divide(clamp(from + to, 2 * least, 2 * most) - from - to, 2);
}

/** Moves the shot back onto the victim: a fast one may have overshot, and hurtboxes change with posture. */
function keepTouching(shot: Entity, victim: Fighter): void {
  const { boxes } = kindOf(shot);
  const count = collectHurtboxes(victim, hurtboxes);
  for (const box of boxes)
    for (let index = 0; index < count; index++) if (overlaps(shot, box, victim, at(hurtboxes, index))) return;
  if (count === 0) return;
  const own = at(boxes, 0);
  const other = at(hurtboxes, 0);
  shot.x += gap(leftOf(shot, own), rightOf(shot, own), leftOf(victim, other), rightOf(victim, other));
  shot.y += gap(shot.y + own.bottom, shot.y + own.top, victim.y + other.bottom, victim.y + other.top);
}

function carry(shot: Entity, victim: Fighter): void {
  if (hasTrait(victim.state, Trait.EscapesCarry) || shot.owner.match.round.phase !== RoundPhase.Fight) {
    shot.carried = 0;
    return;
  }
  shot.x += victim.x - victim.previousX;
  shot.y += victim.y - victim.previousY;
  keepTouching(shot, victim);
  // This tick's hit starts the carry again. A shot that misses instead flies on.
  if (shot.cooldown === 0 && !shot.frozen && !hasTrait(victim.state, Trait.Recovering)) shot.carried = 0;
}

/** Runs once the fighters are where they will end the tick. */
export function carryShots(match: Match): void {
  for (const side of match.sides) {
    for (let slot = 0; slot < side.entityCount; slot++) {
      const shot = at(side.entities, slot);
      if (shot.carried) carry(shot, enemyOf(shot));
    }
  }
}

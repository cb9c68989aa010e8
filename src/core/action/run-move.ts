import { at } from '../../util/lists.ts';
import { Stat, TRIGGERS } from '../definitions/effect.ts';
import { type Move, Window, within } from '../definitions/move.ts';
import { scaleByStat } from '../effect/stats.ts';
import { spawn } from '../entity/lifecycle.ts';
import { emit, type Fighter, moveOf } from '../match.ts';
import { State } from '../state/fighter.ts';
import { divide } from '../units.ts';
import { movementStep } from './movement.ts';

/** One frame's share of a distance, such that the shares add up exactly. */
function frameShare(distance: number, frame: number, frames: number): number {
  return divide(distance * frame, frames) - divide(distance * (frame - 1), frames);
}

function applyTravel(fighter: Fighter, move: Move): void {
  const { frame, facing } = fighter;
  for (const span of move.travel) {
    if (!within(span, frame)) continue;
    const frames = span.to - span.from + 1;
    fighter.stepX += facing * frameShare(span.x, frame - span.from + 1, frames);
    fighter.stepY += frameShare(span.y, frame - span.from + 1, frames);
  }
  for (const leap of move.leaps) {
    if (leap.frame !== frame) continue;
    fighter.vx = facing * leap.x;
    fighter.vy = leap.y;
  }
}

function activateHits(fighter: Fighter, move: Move): void {
  for (const hit of move.hits) {
    if (hit.from !== fighter.frame) continue;
    fighter.activeSince = fighter.owner.match.tick;
    const event = emit(fighter, 'swing');
    event.move = move.id;
    event.weight = hit.attack.weight;
  }
}

/** Applies this frame of the fighter's move, or of its walk, run or dash. */
export function runMove(fighter: Fighter): void {
  if (fighter.frozen) return;
  const move = fighter.state === State.Move ? moveOf(fighter) : undefined;
  if (!move) {
    fighter.stepX += scaleByStat(movementStep(fighter), fighter, Stat.speed);
    return;
  }
  applyTravel(fighter, move);
  activateHits(fighter, move);
  if (fighter.frame === move.ends[Window.Commit] + 1) fighter.triggered |= TRIGGERS.active;
  for (const shot of move.shots) {
    if (shot.frame !== fighter.frame) continue;
    spawn(
      fighter,
      at(fighter.character.entities, shot.entity),
      fighter.x + fighter.facing * shot.x,
      fighter.y + shot.y,
    );
  }
}

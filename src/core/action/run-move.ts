import { at } from '../../util/lists.ts';
import { Stat, TRIGGERS } from '../definitions/effect.ts';
import { type Move, Window, within } from '../definitions/move.ts';
import { byStat } from '../effect/stats.ts';
import { spawn } from '../entity/life.ts';
import { emit, type Fighter, moveOf } from '../match.ts';
import { State } from '../state/fighter.ts';
import { divide } from '../units.ts';
import { stride } from './footwork.ts';

/** One frame's share of a distance, such that the shares add up exactly. */
function share(distance: number, frame: number, frames: number): number {
  return divide(distance * frame, frames) - divide(distance * (frame - 1), frames);
}

function travel(fighter: Fighter, move: Move): void {
  const { frame, facing } = fighter;
  for (const stretch of move.travel) {
    if (!within(stretch, frame)) continue;
    const frames = stretch.to - stretch.from + 1;
    fighter.stepX += facing * share(stretch.x, frame - stretch.from + 1, frames);
    fighter.stepY += share(stretch.y, frame - stretch.from + 1, frames);
  }
  for (const leap of move.leaps) {
    if (leap.frame !== frame) continue;
    fighter.vx = facing * leap.x;
    fighter.vy = leap.y;
  }
}

function swing(fighter: Fighter, move: Move): void {
  for (const hit of move.hits) {
    if (hit.from !== fighter.frame) continue;
    fighter.activeSince = fighter.owner.match.tick;
    const event = emit(fighter, 'swing');
    event.move = move.id;
    event.weight = hit.attack.weight;
  }
}

/** Does what the fighter's move, or its feet, do on this frame. */
export function runMove(fighter: Fighter): void {
  if (fighter.frozen) return;
  const move = fighter.state === State.Move ? moveOf(fighter) : undefined;
  if (!move) {
    fighter.stepX += byStat(stride(fighter), fighter, Stat.speed);
    return;
  }
  travel(fighter, move);
  swing(fighter, move);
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

import { at } from '../../util/lists.ts';
import { Stat, TRIGGERS } from '../definitions/effect.ts';
import { type Move, Window, within } from '../definitions/move.ts';
import { scaleByStat } from '../effect/stats.ts';
import { spawn } from '../entity/lifecycle.ts';
import type { Body, Match } from '../match.ts';
import { emit, type Fighter, moveOf, partnerMoveOf } from '../match.ts';
import { State } from '../state/fighter.ts';
import { divide } from '../units.ts';
import { movementStep } from './movement.ts';

/** One frame's share of a distance, such that the shares add up exactly. */
function frameShare(distance: number, frame: number, frames: number): number {
  return divide(distance * frame, frames) - divide(distance * (frame - 1), frames);
}

function applyTravel(body: Body, move: Move, frame: number): void {
  const { facing } = body;
  for (const span of move.travel) {
    if (!within(span, frame)) continue;
    const frames = span.to - span.from + 1;
    body.stepX += facing * frameShare(span.x, frame - span.from + 1, frames);
    body.stepY += frameShare(span.y, frame - span.from + 1, frames);
  }
  for (const leap of move.leaps) {
    if (leap.frame !== frame) continue;
    body.vx = facing * leap.x;
    body.vy = leap.y;
  }
}

/** Applies one frame of a fighter's or a partner's move: its movement, its swings and its shots. */
export function playFrame(body: Body, move: Move, frame: number): void {
  applyTravel(body, move, frame);
  for (const hit of move.hits) {
    if (hit.from !== frame) continue;
    if (body.isFighter) body.activeSince = body.owner.match.tick;
    const event = emit(body, 'swing');
    event.move = move.id;
    event.weight = hit.attack.weight;
  }
  for (const shot of move.shots) {
    if (shot.frame === frame)
      spawn(body, at(body.owner.character.entities, shot.entity), body.x + body.facing * shot.x, body.y + shot.y);
  }
}

/** Applies this frame of the fighter's move, or of its walk, run or dash. */
export function runMove(fighter: Fighter): void {
  if (fighter.frozen || fighter.waiting) return;
  const move = fighter.state === State.Move ? moveOf(fighter) : undefined;
  if (!move) {
    const step = movementStep(fighter);
    if (step !== 0) fighter.stepX += scaleByStat(step, fighter, Stat.speed);
    return;
  }
  if (fighter.frame === move.ends[Window.Commit] + 1) fighter.triggered |= TRIGGERS.active;
  playFrame(fighter, move, fighter.frame);
}

/** A partner's move advances here, after scripts, so that one started on this tick has its first frame now. */
export function runPartnerMoves(match: Match): void {
  for (const side of match.sides) {
    for (let slot = 0; slot < side.entityCount; slot++) {
      const partner = at(side.entities, slot);
      const move = partner.frozen ? undefined : partnerMoveOf(partner);
      if (move) playFrame(partner, move, ++partner.moveFrame);
    }
  }
}

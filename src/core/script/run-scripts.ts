import { at } from '../../util/lists.ts';
import { TRIGGERS } from '../definitions/effect.ts';
import { fireEffects } from '../effect/fire-effects.ts';
import type { Entity } from '../match.ts';
import { enemyOf, type Fighter, kindOf, type Match, moveOf, partnerMoveOf, type Side } from '../match.ts';
import { ScriptDue } from '../state/fighter.ts';

/** Copies the other side's bodies into the snapshot that this side's scripts and conditions read. */
function snapshotOpponent(side: Side): void {
  const snapshot = side.runner.opponentSnapshot;
  const { other } = side;
  snapshot.fighter.words.set(other.fighter.words);
  const count = Math.max(other.entityCount, snapshot.entityCount);
  for (let slot = 0; slot < count; slot++)
    (snapshot.entities[slot] as Entity).words.set((other.entities[slot] as Entity).words);
  snapshot.entityCount = other.entityCount;
  if (other.character.allowances.length > 0) snapshot.used.set(other.used);
}

export function snapshotOpponents(match: Match): void {
  for (const side of match.sides) if (side.character.isScripted) snapshotOpponent(side);
}

/** Choosing a move needs the snapshot only for a character whose conditions read the opponent. */
export function snapshotForChoice(match: Match): void {
  for (const side of match.sides) if (side.character.choiceReadsOpponent) snapshotOpponent(side);
}

/** Applies the operations that each player's scripts queued for the other's bodies. */
export function applyDeferred(match: Match): void {
  for (const side of match.sides) {
    const { deferred } = side.runner;
    for (let index = 0; index < deferred.count; index++) {
      const { operation, body, a, b, c, place } = deferred.at(index);
      side.runner.place = place;
      operation(body, a, b, c, side);
    }
    deferred.count = 0;
    side.runner.place = '';
  }
}

/** A script runs for the player whose character it was written in, even on the other's fighter. */
function startMoveScript(side: Side, fighter: Fighter): void {
  if (!fighter.scriptDue || fighter.frozen || (fighter.inOpponentState === 1) === (fighter.owner === side)) return;
  fighter.scriptDue = 0;
  const move = moveOf(fighter);
  if (move) side.runner.begin(move.script, fighter, fighter.opponent, move.index, true);
}

/** A free move has no frames: its script and effects run beside whatever the fighter is doing. */
function startFreeMove(side: Side): void {
  const { fighter } = side;
  const move = side.character.moves[fighter.freeMove - 1];
  fighter.freeMove = 0;
  if (!move) return;
  side.runner.begin(move.script, fighter, fighter.opponent, move.index);
  fireEffects(side, move.effects, TRIGGERS.move | TRIGGERS.active, fighter, fighter.opponent, move.index);
}

function startPartnerScript(partner: Entity, enemy: Fighter): void {
  const move = partnerMoveOf(partner);
  partner.scriptDue &= ~ScriptDue.Move;
  if (!move) return;
  partner.owner.runner.begin(move.script, partner, enemy, move.index, true);
  fireEffects(partner.owner, move.effects, TRIGGERS.move | TRIGGERS.active, partner, enemy, move.index);
}

function runSide(side: Side): void {
  for (let slot = 0; slot < side.threadCount; slot++) {
    const thread = at(side.threads, slot);
    if (thread.position !== 0) side.runner.resume(thread);
  }
  startMoveScript(side, side.fighter);
  startMoveScript(side, side.other.fighter);
  if (side.fighter.freeMove !== 0) startFreeMove(side);
  for (let slot = 0; slot < side.entityCount; slot++) {
    const entity = at(side.entities, slot);
    const due = entity.scriptDue;
    if (!due) continue;
    const kind = kindOf(entity);
    const enemy = enemyOf(entity);
    entity.scriptDue = 0;
    if (due & ScriptDue.Start) side.runner.begin(kind.script, entity, enemy, entity.move);
    if (due & ScriptDue.Bounce) side.runner.begin(kind.onBounce, entity, enemy, entity.move);
    if (due & ScriptDue.Stick) side.runner.begin(kind.onStick, entity, enemy, entity.move);
    if ((due | entity.scriptDue) & ScriptDue.Move) startPartnerScript(entity, enemy);
  }
  while (side.threadCount > 0 && at(side.threads, side.threadCount - 1).position === 0) side.threadCount--;
}

function hasScripts(side: Side): boolean {
  const { fighter } = side;
  if (side.threadCount + fighter.scriptDue + fighter.freeMove + fighter.opponent.inOpponentState > 0) return true;
  for (let slot = 0; slot < side.entityCount; slot++) if (at(side.entities, slot).scriptDue) return true;
  return false;
}

export function runScripts(match: Match): void {
  if (!hasScripts(match.sides[0]) && !hasScripts(match.sides[1])) return;
  snapshotOpponents(match);
  runSide(match.sides[0]);
  runSide(match.sides[1]);
  applyDeferred(match);
}

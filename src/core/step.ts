import { advanceState } from './action/advance-state.ts';
import { chooseAction } from './action/choose-action.ts';
import { runMove, runPartnerMoves } from './action/run-move.ts';
import { moveBodies } from './body/physics.ts';
import { pushApart } from './body/pushboxes.ts';
import { applyContacts } from './combat/apply-contacts.ts';
import { detectContacts } from './combat/detect-contacts.ts';
import { judgeContacts } from './combat/judge-contacts.ts';
import { addScriptedDamage, detectKnockbackCollisions } from './combat/scripted-damage.ts';
import { addSlam, holdThrow } from './combat/throws.ts';
import { runEffects } from './effect/effects.ts';
import { processTurnChanges } from './effect/turns.ts';
import { moveEntities } from './entity/flight.ts';
import { advanceEntities, clearSpentEntities } from './entity/lifecycle.ts';
import { carryShots } from './entity/multi-hit-shots.ts';
import { advanceFreezes } from './freeze.ts';
import { regenerateGauges } from './gauge/gauges.ts';
import type { Match } from './match.ts';
import { hasEntities } from './match.ts';
import { recordInput } from './motion/history.ts';
import { advanceRound } from './round.ts';
import { runScripts, snapshotForChoice } from './script/run-scripts.ts';

/**
 * Plays one tick from one input word for each player. What happened is left in `match.events`. Each stage handles both
 * fighters before the next begins, so neither has the advantage of going first.
 */
export function step(match: Match, input1: number, input2: number): void {
  const one = match.fighters[0];
  const two = match.fighters[1];
  match.tick++;
  match.events.count = 0;

  const worldIsFrozen = advanceFreezes(match);
  recordInput(one, input1);
  recordInput(two, input2);
  if (worldIsFrozen) return;

  advanceState(one);
  advanceState(two);
  // Most ticks have no entities, and skip their stages.
  if (hasEntities(match)) advanceEntities(match);
  snapshotForChoice(match);
  regenerateGauges(one);
  regenerateGauges(two);
  chooseAction(one);
  chooseAction(two);
  processTurnChanges(match);
  runMove(one);
  runMove(two);
  runScripts(match);
  const hasAny = hasEntities(match);
  if (hasAny) runPartnerMoves(match);

  moveBodies(match);
  if (hasAny) moveEntities(match);
  holdThrow(match);
  pushApart(match);
  if (hasAny) carryShots(match);

  detectContacts(match);
  addSlam(one);
  addSlam(two);
  if (hasAny) detectKnockbackCollisions(match);
  addScriptedDamage(match);
  judgeContacts(match);
  applyContacts(match);
  runEffects(match);
  if (hasEntities(match)) clearSpentEntities(match);
  advanceRound(match);
}

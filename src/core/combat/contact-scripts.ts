import { at } from '../../util/lists.ts';
import { TRIGGERS } from '../definitions/effect.ts';
import { NO_SCRIPT } from '../definitions/script.ts';
import { fireEffects } from '../effect/fire-effects.ts';
import { kindOfStatus } from '../effect/statuses.ts';
import type { Match } from '../match.ts';
import { applyDeferred, snapshotOpponents } from '../script/run-scripts.ts';
import { NONE } from '../units.ts';
import { type Contact, isReflected, VERDICT_TRAITS, Verdict } from './contact.ts';

/** Runs `onHit` for the statuses that the attacker gave itself, such as bonus damage. */
function runBonuses(contact: Contact): void {
  const side = contact.attacker.owner;
  const { fighter } = side;
  for (let slot = 0; slot < fighter.statusCount; slot++) {
    const status = at(fighter.statuses, slot);
    if (!status.fromOpponent)
      side.runner.begin(kindOfStatus(fighter, status).onHit, contact.attacker, contact.defender, contact.moveIndex);
  }
}

function runScriptsOf(contact: Contact): void {
  const { verdict, attack, attacker, defender, moveIndex } = contact;
  const side = attacker.owner;
  const { isHit, connects } = VERDICT_TRAITS[verdict];
  if (!connects) return;
  if (verdict !== Verdict.Armor)
    side.runner.begin(isHit ? attack.onHit : attack.onBlock, attacker, defender, moveIndex);
  if (contact.damage > 0) side.runner.begin(attack.onDamage, attacker, defender, moveIndex);
  if (contact.killed) side.runner.begin(attack.onKill, attacker, defender, moveIndex);
  if (verdict === Verdict.Armor || !contact.flinches) return;

  const trigger = isHit ? TRIGGERS.hit : TRIGGERS.was_blocked;
  fireEffects(side, attack.effects, trigger, attacker, defender, moveIndex);
  if (isReflected(contact)) return;
  if (moveIndex !== NONE)
    fireEffects(side, at(side.character.moves, moveIndex).effects, trigger, attacker, defender, moveIndex);
  if (isHit) runBonuses(contact);
}

function runDefenceScript({ verdict, defence, defender, attacker }: Contact): void {
  if (!defence || (verdict !== Verdict.Parry && verdict !== Verdict.Reflect)) return;
  const script = verdict === Verdict.Parry ? defence.parry?.onParry : defence.reflect?.onReflect;
  defender.owner.runner.begin(script ?? NO_SCRIPT, defender, attacker, defence.index);
}

/** Runs the scripts and effects that this tick's hits and blocks set off. */
export function runContactScripts(match: Match): void {
  snapshotOpponents(match);
  for (let index = 0; index < match.contacts.count; index++) runScriptsOf(match.contacts.at(index));
  // In a pass of their own, so that each player's scripts run in the same order whoever is player 1.
  for (let index = 0; index < match.contacts.count; index++) runDefenceScript(match.contacts.at(index));
  applyDeferred(match);
}

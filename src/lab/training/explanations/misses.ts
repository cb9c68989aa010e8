import { hurtboxesOf, overlaps } from '../../../core/body/boxes.ts';
import { canReach, invincibilityOf } from '../../../core/combat/can-hit.ts';
import { isArmed } from '../../../core/combat/detect-contacts.ts';
import { type Attack, AttackKind, type Box, Height, hitboxesAt } from '../../../core/definitions/attack.ts';
import { within } from '../../../core/definitions/move.ts';
import {
  type Body,
  enemyOf,
  type Fighter,
  isAirborne,
  kindOf,
  moveFrameOf,
  moveOf,
  performedMoveOf,
} from '../../../core/match.ts';
import { State } from '../../../core/state/fighter.ts';
import { type Explanation, nameOf } from './wording.ts';

// Why an attack whose box touched a fighter did not count.

const DODGES: Readonly<Record<State, string | undefined>> = {
  [State.Rising]: 'nothing hits a fighter who is getting up',
  [State.AirRecovery]: 'nothing hits a fighter who is recovering in the air',
  [State.PreJump]: 'the start of a jump cannot be thrown',
  [State.Dash]: 'the start of this dash cannot be thrown',
  [State.Backdash]: 'the start of a backdash cannot be thrown',
  [State.Stand]: undefined,
  [State.Crouch]: undefined,
  [State.Walk]: undefined,
  [State.WalkBack]: undefined,
  [State.Jump]: undefined,
  [State.Land]: undefined,
  [State.Run]: undefined,
  [State.AirDash]: undefined,
  [State.Move]: undefined,
  [State.Throwing]: undefined,
  [State.Thrown]: undefined,
  [State.Tech]: undefined,
  [State.Blockstun]: undefined,
  [State.Hitstun]: undefined,
  [State.GuardBreak]: undefined,
  [State.Juggle]: undefined,
  [State.Down]: undefined,
  [State.Intro]: undefined,
  [State.Win]: undefined,
  [State.Lose]: undefined,
};

function reasonFor(attack: Attack, defender: Fighter): readonly [heading: string, why: string] {
  const { state } = defender;
  if (invincibilityOf(defender) & attack.kind) {
    const move = moveOf(defender);
    const isOwn = move?.invincible.some((span) => span.kinds & attack.kind && within(span, defender.frame));
    const other = DODGES[state] ?? 'a fighter just out of stun or off the floor cannot be thrown';
    return ['Invincible', move && isOwn ? `${move.name} is invincible to it` : other];
  }
  if (state === State.Down && !attack.hitsDowned) return ['On the floor', 'it does not hit a fighter who is down'];
  if (attack.height === Height.High && defender.crouching) return ['Ducked', 'a high attack passes over a crouch'];
  if (attack.kind !== AttackKind.Throw) return ['Juggle limit', `it allows a juggle count below ${attack.juggleLimit}`];
  if (state === State.Blockstun || defender.combo.hits > 0) return ['No throw', 'a stunned fighter cannot be thrown'];
  return ['No throw', `it does not catch a fighter ${isAirborne(defender) ? 'in the air' : 'on the ground'}`];
}

function explain(body: Body, { attack, boxes }: { attack: Attack; boxes: readonly Box[] }): Explanation[] {
  const { fighter } = body.owner;
  const opponent = enemyOf(body);
  if (canReach(attack, attack.kind, performedMoveOf(body)?.grab, body.prorated === 1, opponent)) return [];
  if (!hurtboxesOf(opponent).some((hurt) => boxes.some((box) => overlaps(body, box, opponent, hurt)))) return [];
  const [heading, why] = reasonFor(attack, opponent);
  const name = fighter.character.moves[body.move]?.name ?? nameOf(fighter, attack.source);
  return [{ topic: 'judge', heading, text: `${name} missed: ${why}.` }];
}

/** The live hits of a fighter's or a partner's move. */
function explainHits(body: Body): Explanation[] {
  const frame = moveFrameOf(body);
  const hits = body.frozen ? [] : (performedMoveOf(body)?.hits ?? []);
  const live = hits.filter((hit, index) => within(hit, frame) && (body.spentHits & (1 << index)) === 0);
  return live.flatMap((hit) => explain(body, { attack: hit.attack, boxes: hitboxesAt(hit, frame) }));
}

export function explainMisses(fighter: Fighter): Explanation[] {
  const { match, entities, entityCount } = fighter.owner;
  const { state } = fighter.opponent;
  if (match.contacts.count > 0 || state === State.Throwing || state === State.Thrown || state === State.Tech) return [];
  const own = entities.slice(0, entityCount);
  const shots = own.filter(isArmed).flatMap((shot) => explain(shot, kindOf(shot)));
  return [...[fighter, ...own.filter(({ alive }) => alive)].flatMap(explainHits), ...shots];
}

import { HEIGHT_NAMES } from '../../../core/definitions/attack.ts';
import { type Move, Window } from '../../../core/definitions/move.ts';
import { isHitOrDefended, type MatchEvent } from '../../../core/events.ts';
import type { Fighter, Match } from '../../../core/match.ts';
import { type PlayerNumber, type Seat, seatOf } from '../../../core/seat.ts';
import { hasTrait, Trait } from '../../../core/state/traits.ts';
import { at } from '../../../util/lists.ts';
import { landedAttack } from '../landed-attack.ts';
import { type Aftermath, playOut } from './advantage.ts';

export interface ContactData extends Aftermath {
  /** A `parry` is shown for both players. A `cancel` is a system move that cut an attack short. */
  readonly outcome: 'hit' | 'block' | 'armor' | 'parry' | 'cancel';
  readonly height: string;
  /** Whether it was the opponent's own shot, sent back. */
  readonly isReflected: boolean;
}

/** One player's last attack, and the combo that it was part of. */
export interface AttackData {
  readonly move: Move | undefined;
  /** Undefined while the move has touched nothing. */
  readonly contact: ContactData | undefined;
  readonly damage: number;
  /** The permille of its full damage that the last hit was scaled to. */
  readonly scale: number;
  readonly hits: number;
  readonly comboDamage: number;
  readonly bestDamage: number;
}

export const NO_ATTACK_DATA: AttackData = {
  move: undefined,
  contact: undefined,
  damage: 0,
  scale: 1000,
  hits: 0,
  comboDamage: 0,
  bestDamage: 0,
};

/** A move with no hits is active while it parries or reflects. */
export function timingOf({ hits, parry, reflect, ends, duration }: Move): {
  startup: number;
  active: number;
  recovery: number;
} {
  const spans = hits.length > 0 ? hits : ((parry ?? reflect)?.spans ?? []);
  const first = spans.length > 0 ? Math.min(...spans.map(({ from }) => from)) : ends[Window.Commit] + 1;
  const last = spans.length > 0 ? Math.max(...spans.map(({ to }) => to)) : ends[Window.Active];
  return { startup: first, active: last - first + 1, recovery: duration - last };
}

function moveById({ character }: Fighter, id: string): Move | undefined {
  return character.moves.find((move) => move.id === id);
}

function afterContact(
  attackData: AttackData,
  event: Readonly<MatchEvent>,
  match: Match,
  scratch: Match,
  seat: Seat,
): AttackData {
  const attacker = at(match.fighters, seat);
  const outcome = event.type === 'block' || event.type === 'armor' ? event.type : 'hit';
  const { attack, move, isReflected } = landedAttack(attacker, event);
  const height = event.type === 'slam' || !attack ? 'throw' : at(HEIGHT_NAMES, attack.height);
  const isScaled = outcome === 'hit' && !attack?.numbers.ignoresDamageScale;
  return {
    ...attackData,
    // A projectile may land after its owner has begun something else.
    move: move ?? attackData.move,
    contact: {
      outcome,
      height,
      isReflected,
      ...playOut(match, scratch, seat),
    },
    damage: event.damage,
    scale: isScaled ? attacker.opponent.combo.sharedDamageScale : NO_ATTACK_DATA.scale,
  };
}

/** For what changes the advantage and deals no damage. */
function withAdvantage(attackData: AttackData, outcome: 'parry' | 'cancel', aftermath: Aftermath): AttackData {
  const contact = { ...aftermath, outcome, height: '', isReflected: false };
  return { ...attackData, contact, damage: 0, scale: NO_ATTACK_DATA.scale };
}

function afterStart(attackData: AttackData, move: Move | undefined, fighter: Fighter, scratch: Match): AttackData {
  // A free parry may start with every step forward.
  if (move?.activation === 'free' && move.parry) return attackData;
  const { match, player } = fighter.owner;
  const started = { ...attackData, move, contact: undefined };
  const isCancel = move?.isSystem && move.hits.length === 0 && fighter.stringLength > 1;
  return isCancel && hasTrait(fighter.opponent.state, Trait.Stun)
    ? withAdvantage(started, 'cancel', playOut(match, scratch, seatOf(player)))
    : started;
}

/** `scratch` is a spare match for simulating ahead. */
export function updateAttackData(last: AttackData, match: Match, scratch: Match, player: PlayerNumber): AttackData {
  const fighter = at(match.fighters, seatOf(player));
  const { opponent } = fighter;
  let attackData = last;
  for (const event of match.events) {
    const { contact } = attackData;
    if (event.type === 'parry') {
      const move = moveById(fighter, event.player === player ? event.move : event.name) ?? attackData.move;
      attackData = withAdvantage({ ...attackData, move }, 'parry', playOut(match, scratch, seatOf(player)));
    } else if (event.player !== player) {
      if (event.type !== 'rise' || !contact?.isKnockdown) continue;
      // The victim chooses when to get up.
      const advantage = match.tick + opponent.duration - 1 - contact.busyUntil;
      attackData = { ...attackData, contact: { ...contact, advantage } };
    } else if (event.type === 'move') {
      attackData = afterStart(attackData, moveById(fighter, event.move), fighter, scratch);
    } else if (isHitOrDefended(event.type))
      attackData = afterContact(attackData, event, match, scratch, seatOf(player));
  }
  const { hits, damage } = opponent.combo;
  if (hits === 0 || (hits === attackData.hits && damage === attackData.comboDamage)) return attackData;
  return { ...attackData, hits, comboDamage: damage, bestDamage: Math.max(attackData.bestDamage, damage) };
}

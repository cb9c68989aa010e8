import { isGroundNeutral } from '../../../core/action/states.ts';
import { HEIGHT_NAMES } from '../../../core/definitions/attack.ts';
import { type Move, Window } from '../../../core/definitions/move.ts';
import { isHitOrDefended, type MatchEvent } from '../../../core/events.ts';
import type { Match } from '../../../core/match.ts';
import type { PlayerNumber } from '../../../core/seat.ts';
import { otherSeat, type Seat, seatOf } from '../../../core/seat.ts';
import { restore } from '../../../core/snapshot.ts';
import { step } from '../../../core/step.ts';
import { at } from '../../../util/lists.ts';

/** Advantage is left blank if a stun or a move lasts more ticks than this. */
const HORIZON = 360;

export interface ContactData {
  readonly outcome: 'hit' | 'block' | 'armor';
  readonly height: string;
  readonly isKnockdown: boolean;
  /** Ticks by which the attacker can act first, if neither does anything more. */
  readonly advantage: number | undefined;
  /** The attacker's last busy tick. */
  readonly busyUntil: number;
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

export function timingOf({ hits, ends, duration }: Move): { startup: number; active: number; recovery: number } {
  const first = hits.length > 0 ? Math.min(...hits.map(({ from }) => from)) : ends[Window.Commit] + 1;
  const last = hits.length > 0 ? Math.max(...hits.map(({ to }) => to)) : ends[Window.Active];
  return { startup: first, active: last - first + 1, recovery: duration - last };
}

/** Plays on with no input, so that the advantage is known at once, even if the move is then cancelled. */
function playOut(match: Match, scratch: Match, seat: Seat): Omit<ContactData, 'outcome' | 'height'> {
  const [attacker, defender] = [at(scratch.fighters, seat), at(scratch.fighters, otherSeat(seat))];
  let [busyUntil, stunnedUntil, isKnockdown] = [match.tick, match.tick, false];
  restore(scratch, match.words);
  while (scratch.tick < match.tick + HORIZON) {
    step(scratch, 0, 0);
    for (const { type, player } of scratch.events)
      isKnockdown ||= type === 'knockdown' && player === defender.owner.player;
    if (!isGroundNeutral(attacker.state)) busyUntil = scratch.tick;
    if (!isGroundNeutral(defender.state)) stunnedUntil = scratch.tick;
    if (Math.max(busyUntil, stunnedUntil) < scratch.tick)
      return { advantage: stunnedUntil - busyUntil, busyUntil, isKnockdown };
  }
  return { advantage: undefined, busyUntil, isKnockdown };
}

function afterContact(
  attackData: AttackData,
  event: Readonly<MatchEvent>,
  match: Match,
  scratch: Match,
  seat: Seat,
): AttackData {
  const { character, given, opponent } = at(match.fighters, seat);
  const outcome = event.type === 'block' || event.type === 'armor' ? event.type : 'hit';
  const attack = character.attacks[given];
  const height = event.type === 'slam' || !attack ? 'throw' : at(HEIGHT_NAMES, attack.height);
  const isScaled = outcome === 'hit' && !attack?.numbers.ignoresDamageScale;
  return {
    ...attackData,
    // A projectile may land after its owner has begun something else.
    move: character.moves.find(({ id }) => id === event.move) ?? attackData.move,
    contact: { outcome, height, ...playOut(match, scratch, seat) },
    damage: event.damage,
    scale: isScaled ? opponent.combo.sharedDamageScale : NO_ATTACK_DATA.scale,
  };
}

/** `scratch` is a spare match for simulating ahead. */
export function updateAttackData(last: AttackData, match: Match, scratch: Match, player: PlayerNumber): AttackData {
  const { character, opponent } = at(match.fighters, seatOf(player));
  let attackData = last;
  for (const event of match.events) {
    const { contact } = attackData;
    if (event.player !== player) {
      if (event.type !== 'rise' || !contact?.isKnockdown) continue;
      // The victim chooses when to get up.
      const advantage = match.tick + opponent.duration - 1 - contact.busyUntil;
      attackData = { ...attackData, contact: { ...contact, advantage } };
    } else if (event.type === 'move') {
      const move = character.moves.find(({ id }) => id === event.move);
      attackData = { ...attackData, move, contact: undefined };
    } else if (isHitOrDefended(event.type))
      attackData = afterContact(attackData, event, match, scratch, seatOf(player));
  }
  const { hits, damage } = opponent.combo;
  if (hits === 0 || (hits === attackData.hits && damage === attackData.comboDamage)) return attackData;
  return { ...attackData, hits, comboDamage: damage, bestDamage: Math.max(attackData.bestDamage, damage) };
}

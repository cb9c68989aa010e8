import { isStanding } from '../../../core/action/states.ts';
import { HEIGHT_NAMES } from '../../../core/definitions/attack.ts';
import { type Move, Window } from '../../../core/definitions/move.ts';
import { isHitOrDefended, type MatchEvent } from '../../../core/events.ts';
import type { Match } from '../../../core/match.ts';
import type { PlayerNumber } from '../../../core/seat.ts';
import { otherSeat, type Seat, seatOf } from '../../../core/seat.ts';
import { restore } from '../../../core/snapshot.ts';
import { step } from '../../../core/step.ts';
import { at } from '../../../util/lists.ts';

/** A stun or a move that lasts longer than this has no advantage. */
const HORIZON = 360;

export interface Contact {
  readonly outcome: 'hit' | 'block' | 'armor';
  readonly height: string;
  readonly isKnockdown: boolean;
  /** Ticks by which the attacker can act first, if neither does anything more. */
  readonly advantage: number | undefined;
  /** The attacker's last busy tick. */
  readonly busyUntil: number;
}

/** One player's last attack, and the combo that it was part of. */
export interface Figures {
  readonly move: Move | undefined;
  /** Undefined while the move has touched nothing. */
  readonly contact: Contact | undefined;
  readonly damage: number;
  /** The permille of its full damage that the last hit was scaled to. */
  readonly scale: number;
  readonly hits: number;
  readonly comboDamage: number;
  readonly bestDamage: number;
}

export const NO_FIGURES: Figures = {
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
function playOut(match: Match, copy: Match, seat: Seat): Omit<Contact, 'outcome' | 'height'> {
  const [attacker, defender] = [at(copy.fighters, seat), at(copy.fighters, otherSeat(seat))];
  let [busyUntil, stunnedUntil, isKnockdown] = [match.tick, match.tick, false];
  restore(copy, match.words);
  while (copy.tick < match.tick + HORIZON) {
    step(copy, 0, 0);
    for (const { type, player } of copy.events)
      isKnockdown ||= type === 'knockdown' && player === defender.owner.player;
    if (!isStanding(attacker.state)) busyUntil = copy.tick;
    if (!isStanding(defender.state)) stunnedUntil = copy.tick;
    if (Math.max(busyUntil, stunnedUntil) < copy.tick)
      return { advantage: stunnedUntil - busyUntil, busyUntil, isKnockdown };
  }
  return { advantage: undefined, busyUntil, isKnockdown };
}

function afterContact(figures: Figures, event: Readonly<MatchEvent>, match: Match, copy: Match, seat: Seat): Figures {
  const { character, given, opponent } = at(match.fighters, seat);
  const outcome = event.type === 'block' || event.type === 'armor' ? event.type : 'hit';
  const attack = character.attacks[given];
  const height = event.type === 'slam' || !attack ? 'throw' : at(HEIGHT_NAMES, attack.height);
  const isScaled = outcome === 'hit' && !attack?.numbers.ignoresDamageScale;
  return {
    ...figures,
    // A projectile may land after its owner has begun something else.
    move: character.moves.find(({ id }) => id === event.move) ?? figures.move,
    contact: { outcome, height, ...playOut(match, copy, seat) },
    damage: event.damage,
    scale: isScaled ? opponent.combo.sharedDamageScale : NO_FIGURES.scale,
  };
}

/** `copy` is a match to try things on. */
export function updateFigures(last: Figures, match: Match, copy: Match, player: PlayerNumber): Figures {
  const { character, opponent } = at(match.fighters, seatOf(player));
  let figures = last;
  for (const event of match.events) {
    const { contact } = figures;
    if (event.player !== player) {
      if (event.type !== 'rise' || !contact?.isKnockdown) continue;
      // The victim chooses when to get up.
      const advantage = match.tick + opponent.duration - 1 - contact.busyUntil;
      figures = { ...figures, contact: { ...contact, advantage } };
    } else if (event.type === 'move') {
      const move = character.moves.find(({ id }) => id === event.move);
      figures = { ...figures, move, contact: undefined };
    } else if (isHitOrDefended(event.type)) figures = afterContact(figures, event, match, copy, seatOf(player));
  }
  const { hits, damage } = opponent.combo;
  if (hits === 0 || (hits === figures.hits && damage === figures.comboDamage)) return figures;
  return { ...figures, hits, comboDamage: damage, bestDamage: Math.max(figures.bestDamage, damage) };
}

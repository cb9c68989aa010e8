import { isAirborne, moveOf } from '../../core/match.ts';
import { State } from '../../core/state/fighter.ts';
import { at } from '../../util/lists.ts';
import { canUse, guardedInputsFor, isOverBudget, type Situation } from './decision.ts';
import { simulateMove } from './lookahead.ts';
import { canCancelEarly, escapeRoutes } from './move-kinds.ts';
import { priceOf } from './prices.ts';

// Moves that start out of hitstun.

/** How often it escapes at a hit where that pays. Always doing so at the first would be easy to bait. */
const ESCAPE_CHANCE = 0.8;
/** With less stun than this left, the combo may have ended unseen, and the same input may then do something else. */
const LEAST_STUN = 2;
/** The damage that a cancel into a harmless move is expected to add to a combo, before scaling. */
const EXTENSION = 40;
/** The price of meter, in health. */
const METER_PRICE = 0.2;

/** The damage that the rest of the combo is expected to do, judged by what can follow the opponent's move. */
function damageToCome({ perception: { me, foe }, foeProfiles }: Situation): number {
  const move = foe.state === State.Move ? moveOf(foe) : undefined;
  if (!move) return 0;
  const { worth, damage } = at(foeProfiles, move.index);
  const hasLanded = foe.spentHits !== 0 || move.hits.length === 0;
  const hitsLeft = move.hits.filter((_, index) => (foe.spentHits & (1 << index)) === 0).length;
  const rest = hasLanded ? (damage * hitsLeft) / Math.max(1, move.hits.length) : damage;
  const extension = canCancelEarly(foe, foeProfiles) ? EXTENSION : 0;
  return ((worth - damage + rest + extension) * me.combo.damageScale) / 1000;
}

/** The inputs for an escape from the combo that the CPU is in, if the rest would kill or cost more than the escape. */
export function findEscape(situation: Situation, nerve: number): number[] | undefined {
  const { perception, level, profiles } = situation;
  const { me } = perception;
  if (perception.confirmedHitsTaken === 0 || me.combo.hits === 0 || me.health <= 0) return undefined;
  if (me.state === State.Hitstun && me.hitstop + me.duration - me.frame < LEAST_STUN) return undefined;
  const toCome = damageToCome(situation);
  const isLethal = toCome >= me.health + me.overshield;
  if (!isLethal && nerve >= ESCAPE_CHANCE) return undefined;
  for (const route of escapeRoutes(me)) {
    const profile = at(profiles, route.move);
    const { move, reach, startup } = profile;
    if (route.command.air !== isAirborne(me) || !canUse(level, route, profile, me)) continue;
    const price = priceOf(situation, move) + move.cost * METER_PRICE;
    if ((!isLethal && toCome <= price) || isOverBudget(situation)) continue;
    const words = guardedInputsFor(me, route, 0);
    const outcome = simulateMove(perception, words, move, 'carries_on', startup + 4);
    // The opponent is expected to go on attacking, which its last seen stance does not show.
    if (reach > 0 ? outcome === 'lands' || outcome === 'blocked' : outcome === 'missed') return words;
  }
  return undefined;
}

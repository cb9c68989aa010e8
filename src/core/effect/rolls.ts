import { STAT_NAMES, Stat } from '../definitions/effect.ts';
import { emit, type Fighter, type Side } from '../match.ts';
import { random } from '../script/dice.ts';
import { statOf } from './stats.ts';

const D20 = 20;
const SAVE_LABELS = STAT_NAMES.map((name) => `${name} save`);

/** The die is always `side`'s, whoever it is shown for, so that the two players' rolls cannot interleave. */
function check(side: Side, roller: Fighter, label: string, bonus: number, against: number): boolean {
  const event = emit(roller, 'roll');
  // The other player's scripts may already have moved or turned their fighter.
  const { x, y, facing } = side.run.see(roller);
  event.x = x;
  event.y = y;
  event.direction = facing;
  event.name = label;
  event.value = 1 + random(side.fighter, D20) + bonus;
  event.against = against;
  return event.value >= against;
}

function seenOpponent(side: Side): Fighter {
  return side.run.seen.fighter;
}

/** Whether the opponent saves against something of `side`'s. */
export function opponentSaves(side: Side, stat: number): boolean {
  const against = statOf(side.fighter, Stat.save_target);
  return check(side, side.other.fighter, SAVE_LABELS[stat] ?? '', statOf(seenOpponent(side), stat), against);
}

/** One run of a move, or with a `move` of NONE something that no move did. */
export interface Cause {
  readonly move: number;
  readonly moveSerial: number;
}

/** A move whose tech roll failed does nothing to the other side. */
export function isFoiled(fighter: Fighter, { move, moveSerial }: Cause): boolean {
  return fighter.rollFailed === 1 && fighter.move === move && fighter.moveSerial === moveSerial;
}

export type AttackRoll = 'melee' | 'ranged' | 'tech';

export function attackRollHits(side: Side, kind: AttackRoll): boolean {
  const bonus = statOf(side.fighter, kind === 'tech' ? Stat.tech : Stat.grit);
  return check(
    side,
    side.fighter,
    kind,
    bonus,
    statOf(seenOpponent(side), kind === 'tech' ? Stat.e_defense : Stat.evasion),
  );
}

import { STAT_NAMES, Stat } from '../definitions/effect.ts';
import { emit, type Fighter, type Side } from '../match.ts';
import { random } from '../script/dice.ts';
import { statOf } from './stats.ts';

const D20 = 20;
const SAVE_LABELS = STAT_NAMES.map((name) => `${name} save`);

/** A d20 check. It always uses `side`'s generator, whoever is shown rolling, so the players' order cannot matter. */
function check(side: Side, roller: Fighter, label: string, bonus: number, against: number): boolean {
  const event = emit(roller, 'roll');
  // Read from the snapshot: the other player's scripts may already have moved or turned their fighter.
  const { x, y, facing } = side.runner.viewOf(roller);
  event.x = x;
  event.y = y;
  event.direction = facing;
  event.name = label;
  event.value = 1 + random(side.fighter, D20) + bonus;
  event.against = against;
  return event.value >= against;
}

function opponentSnapshot(side: Side): Fighter {
  return side.runner.opponentSnapshot.fighter;
}

/** Whether the opponent passes a saving throw against `side`'s save target. */
export function opponentSaves(side: Side, stat: number): boolean {
  const against = statOf(side.fighter, Stat.save_target);
  return check(side, side.other.fighter, SAVE_LABELS[stat] ?? '', statOf(opponentSnapshot(side), stat), against);
}

/** One use of a move. `move` is NONE for something that no move caused. */
export interface MoveInstance {
  readonly move: number;
  readonly moveSerial: number;
}

/** A move whose tech roll failed does nothing to the other side. */
export function failedTechRoll(fighter: Fighter, { move, moveSerial }: MoveInstance): boolean {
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
    statOf(opponentSnapshot(side), kind === 'tech' ? Stat.e_defense : Stat.evasion),
  );
}

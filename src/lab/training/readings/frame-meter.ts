import { isFree } from '../../../core/action/states.ts';
import { anyWithin } from '../../../core/body/boxes.ts';
import { invincibilityOf } from '../../../core/combat/can-hit.ts';
import { defendingMove } from '../../../core/combat/parries.ts';
import { AttackKind } from '../../../core/definitions/attack.ts';
import { WINDOW_NAMES, windowAt } from '../../../core/definitions/move.ts';
import { type Fighter, type Match, moveOf } from '../../../core/match.ts';
import { State } from '../../../core/state/fighter.ts';
import { assertNever } from '../../../util/assert-never.ts';
import { at } from '../../../util/lists.ts';

export const METER_CELLS = 80;
/** After this long with both at rest, the next action starts the meter afresh. */
const LONGEST_GAP = 20;

export type Activity =
  (typeof WINDOW_NAMES)[number] | 'free' | 'moving' | 'parry' | 'throwing' | 'hitstun' | 'blockstun' | 'down';

export interface Cell {
  readonly activity: Activity;
  readonly protection: 'none' | 'invincible' | 'armor';
  /** Ticks of this activity that the fighter has lived so far. */
  readonly count: number;
  /** Whether a stretch begins here. */
  readonly isFirst: boolean;
  /** Whether the fighter stood frozen while the other went on, in a longer hitstop or slowed time. */
  readonly isFrozen: boolean;
}

/** One tick, for both players. */
export type Column = readonly [Cell, Cell];

export interface FrameMeter {
  /** The newest last; older ones than fit are dropped. */
  readonly columns: readonly Column[];
  /** Ticks since either was busy. They are drawn only if something follows soon. */
  readonly idle: number;
}

export const EMPTY_METER: FrameMeter = { columns: [], idle: LONGEST_GAP };

function isCatching(fighter: Fighter): boolean {
  return (defendingMove(fighter, 'parry') ?? defendingMove(fighter, 'reflect')) !== undefined;
}

function activityOf(fighter: Fighter): Activity {
  const { state, frame } = fighter;
  if (fighter.inOpponentState) return 'hitstun';
  switch (state) {
    case State.Down:
    case State.Rising:
      return 'down';
    case State.Hitstun:
    case State.Juggle:
    case State.Thrown:
    case State.GuardBreak:
      return 'hitstun';
    case State.Blockstun:
    case State.Tech:
      return 'blockstun';
    case State.Throwing:
      return 'throwing';
    case State.Land:
      // A move's landing can be punished like the rest of its recovery.
      if (fighter.inMoveLanding) return 'recovery';
      break;
    case State.Stand:
    case State.Crouch:
    case State.Walk:
    case State.WalkBack:
    case State.PreJump:
    case State.Jump:
    case State.Dash:
    case State.Backdash:
    case State.Run:
    case State.AirDash:
    case State.Move:
    case State.AirRecovery:
    case State.Intro:
    case State.Win:
    case State.Lose:
      break;
    default:
      return assertNever(state);
  }
  const move = moveOf(fighter);
  if (isCatching(fighter) && !(move && anyWithin(move.hits, frame))) return 'parry';
  if (!move) return isFree(fighter) ? 'free' : 'moving';
  if (move.isState) return 'moving';
  const window = at(WINDOW_NAMES, windowAt(move.ends, frame));
  // No hitbox is active between the hits of a multi-hit move.
  return window === 'active' && move.hits.length > 0 && !anyWithin(move.hits, frame) ? 'commit' : window;
}

function protectionOf(fighter: Fighter): Cell['protection'] {
  const move = fighter.state === State.Move ? moveOf(fighter) : undefined;
  if (!move) return 'none';
  if (invincibilityOf(fighter) & ~AttackKind.Throw) return 'invincible';
  return fighter.armorUsed < move.armorHits && anyWithin(move.armor, fighter.frame) ? 'armor' : 'none';
}

type Doing = Pick<Cell, 'activity' | 'protection' | 'isFrozen'>;

const AT_REST: Doing = { activity: 'free', protection: 'none', isFrozen: false };

function cellAfter(last: Cell | undefined, doing: Doing, isNew: boolean): Cell {
  const isFirst = last?.activity !== doing.activity || isNew;
  return { ...doing, isFirst, count: isFirst ? 1 : last.count + Number(!doing.isFrozen) };
}

/** Whether the fighter began a move or a stun on this tick. A free move or a partner's leaves the fighter as it was. */
function begins({ owner, character }: Fighter): boolean {
  return [...owner.match.events].some(({ type, player, move }) =>
    player === owner.player
      ? type === 'move' && character.moves.some(({ id, activation }) => id === move && activation !== 'free')
      : type === 'hit' || type === 'block',
  );
}

/** Ticks on which both stand frozen are left out, so that the cells count as frame data does. */
export function addColumn(meter: FrameMeter, { fighters }: Match): FrameMeter {
  if (fighters.every(({ frozen }) => frozen)) return meter;
  if (fighters.every((fighter) => activityOf(fighter) === 'free'))
    return meter.idle < LONGEST_GAP ? { ...meter, idle: meter.idle + 1 } : meter;
  const columns = meter.idle < LONGEST_GAP ? [...meter.columns] : [];
  const add = (cellOf: (fighter: Fighter, last: Cell | undefined) => Cell): void => {
    const last = columns.at(-1);
    columns.push([cellOf(fighters[0], last?.[0]), cellOf(fighters[1], last?.[1])]);
  };
  for (let gap = meter.idle % LONGEST_GAP; gap > 0; gap--) add((_, last) => cellAfter(last, AT_REST, false));
  add((fighter, last) => {
    const doing = { activity: activityOf(fighter), protection: protectionOf(fighter), isFrozen: fighter.frozen === 1 };
    return cellAfter(last, doing, begins(fighter));
  });
  return { columns: columns.slice(-METER_CELLS), idle: 0 };
}

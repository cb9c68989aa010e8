import {
  type CancelRoute,
  type CancelWindow,
  type Move,
  type Route,
  Window,
  windowAt,
  within,
} from '../definitions/move.ts';
import { type Fighter, isAirborne } from '../match.ts';
import { commandTick } from '../motion/presses.ts';
import { State } from '../state/fighter.ts';
import { LIMITS } from '../state/limits.ts';
import { at } from '../state/record.ts';
import { NONE } from '../units.ts';
import { canStart } from './costs.ts';
import { isStanding } from './states.ts';

/** What a fighter is doing, or was doing when its move began. */
export interface Doing {
  readonly state: State;
  readonly move: number;
  readonly frame: number;
  readonly duration: number;
  readonly outcome: number;
}

/** Which of its ordinary moves a fighter may start. */
const Allowed = { None: 0, All: 1, Others: 2, Specials: 3, Reversals: 4 } as const;
type Allowed = (typeof Allowed)[keyof typeof Allowed];

/** An air dash gets under way before it can be cancelled. */
const AIR_DASH_COMMIT = 4;

function allowedWhile(fighter: Fighter, doing: Doing): Allowed {
  switch (doing.state) {
    case State.Jump:
      return Allowed.All;
    case State.AirDash:
      return doing.frame > AIR_DASH_COMMIT ? Allowed.All : Allowed.None;
    case State.PreJump:
      return Allowed.Specials;
    case State.Blockstun:
      return Allowed.Reversals;
    case State.Rising:
      return doing.duration - doing.frame < fighter.owner.match.rules.falls.reversal ? Allowed.Reversals : Allowed.None;
    case State.Move: {
      if (fighter.borrowed) return Allowed.None;
      const move = at(fighter.character.moves, doing.move);
      const window = windowAt(move.ends, doing.frame);
      if (window === Window.Anticipation && move.cancelable) return Allowed.Others;
      return window === Window.Reset && move.chain ? Allowed.All : Allowed.None;
    }
    default:
      return isStanding(doing.state) ? Allowed.All : Allowed.None;
  }
}

function isAllowed(move: Move, allowed: Allowed, doing: Doing): boolean {
  if (allowed === Allowed.Specials) return move.special;
  if (allowed === Allowed.Reversals) return move.reversal;
  return allowed === Allowed.All || (move.index !== doing.move && move.activation !== 'full');
}

export function isOpen(fighter: Fighter, window: CancelWindow, doing: Doing): boolean {
  return (
    (window.after & doing.outcome) !== 0 && within(window, doing.frame) && fighter.owner.run.holds(window.condition)
  );
}

function usesInString(fighter: Fighter, move: Move, length: number): number {
  let uses = 0;
  for (let index = 0; index < Math.min(length, LIMITS.cancelString); index++) {
    if (fighter.cancelString[index] === move.index) uses++;
  }
  return uses;
}

/** The search for one fighter's best move on one tick. */
class Search {
  best: Route | undefined;
  private tick = NONE;
  private revived = 0;
  private refund = 0;

  begin(revived: number, refund: number): void {
    this.best = undefined;
    this.tick = NONE;
    this.revived = revived;
    this.refund = refund;
  }

  outranks(route: Route): boolean {
    return this.best !== undefined && this.best.rank > route.rank;
  }

  consider(fighter: Fighter, route: Route, move: Move): void {
    const { command } = route;
    if (command && command.air !== isAirborne(fighter) && (command.air || move.activation !== 'free')) return;
    const tick = command ? commandTick(fighter, command, move.index, this.revived) : 0;
    if (tick === NONE || (this.best?.rank === route.rank && tick <= this.tick)) return;
    if (!canStart(fighter, move, this.refund)) return;
    this.best = route;
    this.tick = tick;
  }
}

const search = new Search();

export function isCancel(route: Route): route is CancelRoute {
  return 'window' in route;
}

/** The best move for the waiting inputs. `replacing` is the move just begun, when a second button may undo it. */
export function bestRoute(fighter: Fighter, replacing: Move | undefined): Route | undefined {
  const { moves, forms } = fighter.character;
  const doing: Doing = replacing ? fighter.origin : fighter;
  search.begin(replacing ? fighter.origin.buttons : 0, replacing?.cost ?? 0);

  if (doing.state === State.Move && !fighter.borrowed) {
    const length = fighter.stringLength - (replacing ? 1 : 0);
    for (const route of at(moves, doing.move).cancels) {
      if (search.outranks(route)) break;
      const move = at(moves, route.move);
      if (isOpen(fighter, route.window, doing) && usesInString(fighter, move, length) < move.repeats) {
        search.consider(fighter, route, move);
      }
    }
  }

  for (const route of at(forms, fighter.form).freeRoutes) {
    if (!search.outranks(route)) search.consider(fighter, route, at(moves, route.move));
  }

  const allowed = allowedWhile(fighter, doing);
  if (allowed === Allowed.None) return search.best;
  for (const route of at(forms, fighter.form).routes) {
    if (search.outranks(route)) break;
    const move = at(moves, route.move);
    const isTooLate = move.activation === 'protocol' && doing.state === State.Move;
    if (isAllowed(move, allowed, doing) && !isTooLate) search.consider(fighter, route, move);
  }
  return search.best;
}

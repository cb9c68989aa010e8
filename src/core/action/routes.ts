import { assertNever } from '../../util/assert-never.ts';
import { at } from '../../util/lists.ts';
import {
  type CancelWindow,
  type Move,
  type Route,
  type Routes,
  Window,
  windowAt,
  within,
} from '../definitions/move.ts';
import { type Fighter, formOf, isAirborne } from '../match.ts';
import { commandTick, finishingRun, liveButtons } from '../motion/presses.ts';
import { offerOf } from '../motion/sieve.ts';
import { State } from '../state/fighter.ts';
import { LIMITS } from '../state/limits.ts';
import { NONE } from '../units.ts';
import { canStart } from './costs.ts';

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
    case State.Stand:
    case State.Crouch:
    case State.Walk:
    case State.WalkBack:
    case State.Run:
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
    case State.Land:
    case State.Dash:
    case State.Backdash:
    case State.Throwing:
    case State.Thrown:
    case State.Tech:
    case State.Hitstun:
    case State.GuardBreak:
    case State.Juggle:
    case State.AirRecovery:
    case State.Down:
    case State.Intro:
    case State.Win:
    case State.Lose:
      return Allowed.None;
    default:
      return assertNever(doing.state);
  }
}

function isAllowed(move: Move, allowed: Allowed, doing: Doing): boolean {
  if (allowed === Allowed.Specials) return move.special;
  if (allowed === Allowed.Reversals) return move.reversal;
  if (doing.state === State.Move && move.activation === 'full') return false;
  return allowed === Allowed.All || move.index !== doing.move;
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
  private fighter!: Fighter;
  private doing!: Doing;
  private replacing: Move | undefined;
  private tick = NONE;
  private revived = 0;
  private hasPress = false;
  private offer = 0;
  private isOfferKnown = false;

  begin(fighter: Fighter, replacing: Move | undefined): Doing {
    this.best = undefined;
    this.fighter = fighter;
    this.doing = replacing ? fighter.origin : fighter;
    this.replacing = replacing;
    this.tick = NONE;
    this.revived = replacing ? fighter.origin.buttons : 0;
    this.hasPress = liveButtons(fighter.controls, fighter.controls.presses) !== 0;
    this.isOfferKnown = false;
    return this.doing;
  }

  through(routes: Routes, allowed: Allowed): void {
    const list = this.hasPress ? routes.all : routes.pressless;
    if (list.length === 0) return;
    if (!this.isOfferKnown) this.offer = offerOf(this.fighter, this.revived);
    this.isOfferKnown = true;
    const lacking = ~this.offer;
    for (let index = 0; index < list.length; index++) {
      const route = list[index] as Route;
      if (route.needs & lacking) continue;
      if (this.best && this.best.rank > route.rank) return;
      const move = at(this.fighter.character.moves, route.move);
      if (this.isAvailable(route, move, allowed)) this.consider(route, move);
    }
  }

  private isAvailable({ window }: Route, move: Move, allowed: Allowed): boolean {
    const { fighter, doing } = this;
    if (!window) {
      // A move that is being replaced may be what began the turn.
      const isInTurn = this.replacing ? doing.state === State.Move : fighter.inTurn === 1;
      return isAllowed(move, allowed, doing) && !(move.activation === 'protocol' && isInTurn);
    }
    return (
      isOpen(fighter, window, doing) &&
      usesInString(fighter, move, fighter.stringLength - (this.replacing ? 1 : 0)) < move.repeats
    );
  }

  /** Between equals the later press wins, and then the motion that was finished later. */
  private isLater({ command }: Route, tick: number): boolean {
    const rival = this.best?.command;
    if (tick !== this.tick || !command || !rival || command.motions.length === 0) return tick > this.tick;
    const { controls } = this.fighter;
    return finishingRun(controls, command, tick) > finishingRun(controls, rival, tick);
  }

  private consider(route: Route, move: Move): void {
    const { fighter } = this;
    const { command } = route;
    const inAir = this.replacing ? fighter.origin.airborne === 1 : isAirborne(fighter);
    if (command && command.air !== inAir && (command.air || move.activation !== 'free')) return;
    const tick = command ? commandTick(fighter, command, move.index, this.revived) : 0;
    if (tick === NONE || (this.best?.rank === route.rank && !this.isLater(route, tick))) return;
    if (!canStart(fighter, move, this.replacing)) return;
    this.best = route;
    this.tick = tick;
  }
}

const search = new Search();

/** The best move for the waiting inputs. `replacing` is the move just begun, when a second button may undo it. */
export function bestRoute(fighter: Fighter, replacing: Move | undefined): Route | undefined {
  const { moves } = fighter.character;
  const form = formOf(fighter);
  const doing = search.begin(fighter, replacing);
  if (doing.state === State.Move && !fighter.borrowed) {
    const move = at(moves, doing.move);
    if (move.cancelsAfter & doing.outcome) search.through(move.cancels, Allowed.All);
  }
  if (replacing) search.through(form.freeRoutes, Allowed.All);
  const allowed = allowedWhile(fighter, doing);
  if (allowed !== Allowed.None) search.through(form.routes, allowed);
  return search.best;
}

/** The free move that the waiting inputs ask for, unless a better match for another move needs its buttons. */
export function bestFreeRoute(fighter: Fighter): Route | undefined {
  const { freeRoutes } = formOf(fighter);
  if (freeRoutes.all.length === 0 || fighter.freeMove !== 0) return undefined;
  search.begin(fighter, undefined);
  search.through(freeRoutes, Allowed.All);
  const free = search.best;
  const rival = free && bestRoute(fighter, undefined);
  const shared = (free?.command?.buttons ?? 0) & (rival?.command?.buttons ?? 0);
  return free && rival && shared !== 0 && rival.rank > free.rank ? undefined : free;
}

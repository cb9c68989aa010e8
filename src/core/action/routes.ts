import { assertNever } from '../../util/assert-never.ts';
import { at } from '../../util/lists.ts';
import {
  type CancelWindow,
  type Move,
  type Route,
  type Routes,
  StartsFrom,
  Window,
  windowAt,
  within,
} from '../definitions/move.ts';
import { type Fighter, formOf, isAirborne } from '../match.ts';
import { availablePrefilterBits } from '../motion/command-prefilter.ts';
import { bufferedButtons, commandTick, finishingSegment } from '../motion/presses.ts';
import { State } from '../state/fighter.ts';
import { LIMITS } from '../state/limits.ts';
import { NONE } from '../units.ts';
import { canStart } from './costs.ts';

/** What a fighter is doing, or was doing when its move began. */
export interface FighterActivity {
  readonly state: State;
  readonly move: number;
  readonly frame: number;
  readonly duration: number;
  readonly outcome: number;
  readonly fired: number;
}

/** Which of its ordinary moves a fighter may start. */
const Allowed = { None: 0, All: 1, Others: 2, Specials: 3, Reversals: 4, Busy: 5 } as const;
type Allowed = (typeof Allowed)[keyof typeof Allowed];

/** An air dash gets under way before it can be cancelled. */
const AIR_DASH_COMMIT = 4;

function allowedWhile(fighter: Fighter, activity: FighterActivity): Allowed {
  switch (activity.state) {
    case State.Stand:
    case State.Crouch:
    case State.Walk:
    case State.WalkBack:
    case State.Run:
    case State.Jump:
      return Allowed.All;
    case State.AirDash:
      return activity.frame > AIR_DASH_COMMIT ? Allowed.All : Allowed.None;
    case State.PreJump:
      return Allowed.Specials;
    case State.Blockstun:
      return Allowed.Reversals;
    case State.Rising:
      return activity.duration - activity.frame < fighter.owner.match.rules.falls.reversal
        ? Allowed.Reversals
        : Allowed.None;
    case State.Move: {
      if (fighter.inOpponentState) return Allowed.None;
      const move = at(fighter.character.moves, activity.move);
      const window = windowAt(move.ends, activity.frame);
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
      return assertNever(activity.state);
  }
}

/** The StartsFrom bit of an activity in which ordinary moves cannot start, or 0. */
export function busyStartOf(fighter: Fighter, { state }: FighterActivity): number {
  if (state === State.Hitstun || state === State.Juggle || fighter.inOpponentState) return StartsFrom.hitstun;
  if (state === State.Blockstun) return StartsFrom.blockstun;
  if (state === State.Down) return StartsFrom.knockdown;
  return state === State.Dash || state === State.Backdash ? StartsFrom.dash : 0;
}

function isAllowed(move: Move, allowed: Allowed, activity: FighterActivity): boolean {
  if (allowed === Allowed.Specials) return move.special;
  if (allowed === Allowed.Reversals) return move.reversal;
  if (activity.state === State.Move && move.activation === 'full') return false;
  return allowed === Allowed.All || move.index !== activity.move;
}

export function isOpen(fighter: Fighter, window: CancelWindow, activity: FighterActivity): boolean {
  return (
    (window.after & (activity.outcome | activity.fired)) !== 0 &&
    within(window, activity.frame) &&
    fighter.owner.runner.holds(window.condition)
  );
}

function usesInCancelString(fighter: Fighter, move: Move, length: number): number {
  let uses = 0;
  for (let index = 0; index < Math.min(length, LIMITS.cancelString); index++) {
    if (fighter.cancelString[index] === move.index) uses++;
  }
  return uses;
}

/** The search for one fighter's best move on one tick. */
class RouteSearch {
  best: Route | undefined;
  private fighter!: Fighter;
  private activity!: FighterActivity;
  private replacing: Move | undefined;
  private tick = NONE;
  private reusable = 0;
  private hasPress = false;
  private availableBits = 0;
  private hasAvailableBits = false;

  begin(fighter: Fighter, replacing: Move | undefined): FighterActivity {
    this.best = undefined;
    this.fighter = fighter;
    this.activity = replacing ? fighter.origin : fighter;
    this.replacing = replacing;
    this.tick = NONE;
    this.reusable = replacing ? fighter.origin.buttons : 0;
    this.hasPress = bufferedButtons(fighter.controls, fighter.controls.presses) !== 0;
    this.hasAvailableBits = false;
    return this.activity;
  }

  scan(routes: Routes, allowed: Allowed): void {
    const list = this.hasPress ? routes.all : routes.pressless;
    if (list.length === 0) return;
    if (!this.hasAvailableBits) this.availableBits = availablePrefilterBits(this.fighter, this.reusable);
    this.hasAvailableBits = true;
    const missingBits = ~this.availableBits;
    for (let index = 0; index < list.length; index++) {
      const route = list[index] as Route;
      if (route.requiredBits & missingBits) continue;
      if (this.best && this.best.rank > route.rank) return;
      const move = this.fighter.character.moves[route.move] as Move;
      if (this.isAvailable(route, move, allowed)) this.consider(route, move);
    }
  }

  private isAvailable({ window }: Route, move: Move, allowed: Allowed): boolean {
    const { fighter, activity } = this;
    if (allowed === Allowed.Busy) return (move.startsFrom & busyStartOf(fighter, activity)) !== 0;
    if (!window) {
      // A move that is being replaced may be what began the turn.
      const isInTurn = this.replacing ? activity.state === State.Move : fighter.inTurn === 1;
      return isAllowed(move, allowed, activity) && !(move.activation === 'protocol' && isInTurn);
    }
    return (
      isOpen(fighter, window, activity) &&
      usesInCancelString(fighter, move, fighter.stringLength - (this.replacing ? 1 : 0)) < move.repeats
    );
  }

  /** Between equals the later press wins, and then the motion that was finished later. */
  private isLater({ command }: Route, tick: number): boolean {
    const other = this.best?.command;
    if (tick !== this.tick || !command || !other || command.motions.length === 0) return tick > this.tick;
    const { controls } = this.fighter;
    return finishingSegment(controls, command, tick) > finishingSegment(controls, other, tick);
  }

  private consider(route: Route, move: Move): void {
    const { fighter } = this;
    const { command } = route;
    const inAir = this.replacing ? fighter.origin.airborne === 1 : isAirborne(fighter);
    if (command && command.air !== inAir && (command.air || move.activation !== 'free')) return;
    const tick = command ? commandTick(fighter, command, move.index, this.reusable) : 0;
    if (tick === NONE || (this.best?.rank === route.rank && !this.isLater(route, tick))) return;
    if (!canStart(fighter, move, this.replacing)) return;
    this.best = route;
    this.tick = tick;
  }
}

const search = new RouteSearch();

/** The best move for the buffered inputs. `replacing` is the move just begun, when a second button may undo it. */
export function bestRoute(fighter: Fighter, replacing: Move | undefined): Route | undefined {
  const { moves } = fighter.character;
  const form = formOf(fighter);
  const activity = search.begin(fighter, replacing);
  if (activity.state === State.Move && !fighter.inOpponentState) {
    const move = at(moves, activity.move);
    if (move.cancelsAfter & (activity.outcome | activity.fired)) search.scan(move.cancels, Allowed.All);
  }
  if (replacing) search.scan(form.freeRoutes, Allowed.All);
  const allowed = allowedWhile(fighter, activity);
  if (allowed !== Allowed.None) search.scan(form.routes, allowed);
  if (form.busyStarts & busyStartOf(fighter, activity)) search.scan(form.busyRoutes, Allowed.Busy);
  return search.best;
}

/** The free move that the buffered inputs ask for, unless a better match for another move needs its buttons. */
export function bestFreeRoute(fighter: Fighter): Route | undefined {
  const { freeRoutes } = formOf(fighter);
  if (freeRoutes.all.length === 0 || fighter.freeMove !== 0) return undefined;
  search.begin(fighter, undefined);
  search.scan(freeRoutes, Allowed.All);
  const free = search.best;
  const other = free && bestRoute(fighter, undefined);
  const shared = (free?.command?.buttons ?? 0) & (other?.command?.buttons ?? 0);
  return free && other && shared !== 0 && other.rank > free.rank ? undefined : free;
}

import type { AirFrame } from '../files/air.ts';
import { frameAt, nextTime, timingOf } from './action-time.ts';
import { type Contact, type Controls, type Firing, type Moment, NO_CONTROLS } from './moment.ts';
import { type Block, type Controller, lettersOf, numberOf, type State } from './state-files.ts';
import { setsVariable, setVariable, updateVariables } from './variables.ts';

// Lays a chain of states out as a list of ticks, by folding each controller's triggers against each tick's facts.

export interface Tick {
  /** The moment as the tick begins, which is what a cancel's triggers see. */
  readonly before: Moment;
  /** The moment once it has moved. */
  readonly after: Moment;
  readonly frame: AirFrame | undefined;
  readonly entered: readonly State[];
  readonly firings: readonly Firing[];
  /** Whether its HitDef is taken to have connected on this tick. */
  readonly connects: boolean;
}

export interface Trace {
  readonly ticks: readonly Tick[];
  /** The tick on which it left for one of MUGEN's own states or was destroyed. Undefined if it never did. */
  readonly exit: Tick | undefined;
}

export interface Assumptions {
  /** What every attack is taken to do. By default it misses. */
  readonly contact?: Contact | undefined;
  /** The controls after the first tick. */
  readonly held?: Controls;
  readonly limit?: number;
  /** For a helper, its fighter on each tick. */
  readonly rootAt?: (tick: number) => Moment;
  /** The states to stay in. By default they are those of moves. */
  readonly follows?: (state: number) => boolean;
}

export const LONGEST_TRACE = 600;
export const LANDING_STATE = 52;
/** No state has this number, so a helper that goes to it is gone. */
const DESTROYED = Number.NaN;
const MOST_CHANGES_IN_TICK = 20;

function showAction(moment: Moment, animation: number | undefined, element = 1): void {
  const action = animation === undefined ? undefined : moment.program.actions.get(animation);
  if (animation === undefined) return;
  const start = action && timingOf(action).starts[element - 1];
  moment.animation = animation;
  moment.animationTime = start !== undefined && Number.isFinite(start) ? start : 0;
}

/** `U`, or a letter that is left out of a StateTypeSet, leaves a type unchanged. */
function setTypes(moment: Moment, block: Block, keys: readonly string[], defaults = 'UUU'): void {
  for (const [index, field] of (['stateType', 'moveType', 'physics'] as const).entries()) {
    const letter = lettersOf(block, keys[index] ?? '')?.[0] ?? defaults.charAt(index);
    if (letter !== 'U') moment[field] = letter;
  }
}

function enter(moment: Moment, state: State): void {
  const number = (key: string, index = 0): number | undefined => numberOf(state, key, moment, index);
  Object.assign(moment, { previousState: moment.state, state: state.number, time: 0, counts: new Map() });
  setTypes(moment, state, ['type', 'movetype', 'physics'], 'SIN');
  showAction(moment, number('anim'));
  moment.vx = number('velset') ?? moment.vx;
  moment.vy = number('velset', 1) ?? moment.vy;
  moment.hasControl = Boolean(number('ctrl') ?? moment.hasControl);
  if (!number('hitdefpersist')) moment.hit = undefined;
  if (!number('movehitpersist')) Object.assign(moment, { contact: undefined, contactTime: 0 });
  if (!number('hitcountpersist')) moment.hitCount = 0;
}

/** Applies a controller that changes the facts. The others are converted from the list of firings. */
function apply(firing: Firing, moment: Moment): void {
  const { controller } = firing;
  const number = (key: string): number | undefined => numberOf(controller, key, moment);
  const [x, y] = [number('x'), number('y')];
  switch (controller.type) {
    case 'changestate':
    case 'selfstate':
      moment.nextState = number('value') ?? 0;
      moment.hasControl = Boolean(number('ctrl') ?? moment.hasControl);
      showAction(moment, number('anim'));
      return;
    case 'destroyself':
      if (moment.helperId !== undefined) moment.nextState = DESTROYED;
      return;
    case 'changeanim':
    case 'changeanim2':
      showAction(moment, number('value'), number('elem'));
      return;
    case 'velset':
      Object.assign(moment, { vx: x ?? moment.vx, vy: y ?? moment.vy });
      return;
    case 'veladd':
      Object.assign(moment, { vx: moment.vx + (x ?? 0), vy: moment.vy + (y ?? 0) });
      return;
    case 'velmul':
      Object.assign(moment, { vx: moment.vx * (x ?? 1), vy: moment.vy * (y ?? 1) });
      return;
    case 'gravity':
      moment.vy += moment.program.constants.get('movement.yaccel');
      return;
    case 'posadd':
      Object.assign(moment, { x: moment.x + moment.facing * (x ?? 0), y: moment.y + (y ?? 0) });
      return;
    case 'posset':
      moment.y = y ?? moment.y;
      return;
    case 'bindtoroot':
    case 'bindtoparent': {
      const { root } = moment;
      if (!root) return;
      moment.x = root.x + root.facing * (number('pos') ?? 0);
      moment.y = root.y + (numberOf(controller, 'pos', moment, 1) ?? 0);
      return;
    }
    case 'turn':
      moment.facing *= -1;
      return;
    case 'ctrlset':
      moment.hasControl = Boolean(number('value'));
      return;
    case 'statetypeset':
      setTypes(moment, controller, [controller.parameters.has('value') ? 'value' : 'statetype', 'movetype', 'physics']);
      return;
    case 'hitdef':
      Object.assign(moment, { hit: firing, isHitSpent: false });
      return;
    case 'movehitreset':
      Object.assign(moment, { contact: undefined, contactTime: 0 });
      return;
    default:
      if (setsVariable(controller)) setVariable(controller, moment);
  }
}

/** `persistent = 0` lets a controller fire once in a state, and `persistent = 3` every third time. */
function isDue(controller: Controller, moment: Moment): boolean {
  const every = numberOf(controller, 'persistent', moment) ?? 1;
  if (every === 1) return true;
  const count = moment.counts.get(controller) ?? 0;
  moment.counts = new Map(moment.counts).set(controller, count + 1);
  return every > 0 ? count % every === 0 : count === 0;
}

function move(moment: Moment, isFrozen: boolean): void {
  const { constants } = moment.program;
  if (!isFrozen) Object.assign(moment, { x: moment.x + moment.facing * moment.vx, y: moment.y + moment.vy });
  if (moment.physics === 'S') moment.vx *= constants.get('movement.stand.friction');
  else if (moment.physics === 'C') moment.vx *= constants.get('movement.crouch.friction');
  else if (moment.physics === 'A') {
    moment.vy += constants.get('movement.yaccel');
    if (moment.vy > 0 && moment.y >= 0 && moment.helperId === undefined) moment.nextState = LANDING_STATE;
  }
}

function connect(moment: Moment, hit: Firing, contact: Contact): void {
  Object.assign(moment, { contact, contactTime: 0, isHitSpent: true, lastHit: hit, gap: 0, opponent: 'reeling' });
  if (contact === 'block') return;
  moment.hitCount++;
  moment.hasTarget = true;
  const next = parameterOf(hit, 'p1stateno') ?? -1;
  if (next >= 0) moment.nextState = next;
}

/** Takes a moment through one tick. If it has a `nextState` that is not followed, `isOver` is true. */
export function advance(moment: Moment, { contact, follows }: Assumptions): Tick & { isOver: boolean } {
  const before = moment.with();
  const entered: State[] = [];
  const firings: Firing[] = [];
  let isOver = false;
  do {
    if (moment.nextState !== undefined) {
      const isFollowed = follows?.(moment.nextState) ?? moment.program.isMoveState(moment.nextState);
      const state = isFollowed ? moment.program.states.get(moment.nextState) : undefined;
      isOver = !state || entered.length >= MOST_CHANGES_IN_TICK;
      if (!state || isOver) break;
      moment.nextState = undefined;
      entered.push(state);
      enter(moment, state);
    }
    for (const controller of moment.program.controllersOf(moment.state)) {
      if (!moment.allows(controller) || !isDue(controller, moment)) continue;
      const firing = { controller, moment: moment.with() };
      firings.push(firing);
      apply(firing, moment);
      if (moment.nextState !== undefined) break;
    }
  } while (moment.nextState !== undefined);

  const frame = frameAt(moment.action, moment.animationTime);
  if (isOver) return { before, after: moment.with(), frame, entered, firings, connects: false, isOver };
  const isFrozen = ({ controller }: Firing): boolean =>
    controller.type === 'posfreeze' && numberOf(controller, 'value', moment) !== 0;
  move(moment, firings.some(isFrozen));
  const armed = moment.moveType === 'A' && !moment.isHitSpent && frame?.hitboxes.length ? moment.hit : undefined;
  if (armed && contact) connect(moment, armed, contact);
  const after = moment.with();
  moment.time++;
  moment.age++;
  if (moment.contact) moment.contactTime++;
  if (moment.action) moment.animationTime = nextTime(moment.action, moment.animationTime);
  return { before, after, frame, entered, firings, connects: Boolean(armed && contact), isOver };
}

export function trace(start: Moment, assumptions: Assumptions = {}): Trace {
  const { limit = LONGEST_TRACE, held = NO_CONTROLS, rootAt } = assumptions;
  const moment = start.with();
  const ticks: Tick[] = [];
  while (ticks.length < limit) {
    if (rootAt) moment.root = rootAt(ticks.length);
    else if (ticks.length > 0) updateVariables(moment);
    const tick = advance(moment, assumptions);
    if (tick.isOver) return { ticks, exit: tick };
    ticks.push(tick);
    moment.controls = held;
  }
  return { ticks, exit: undefined };
}

/** The firings of some types of controller, each with the index of its tick. */
export function firingsOf(ticks: readonly Tick[], ...types: string[]): (Firing & { index: number })[] {
  return ticks.flatMap(({ firings }, index) =>
    firings.filter(({ controller }) => types.includes(controller.type)).map((firing) => ({ ...firing, index })),
  );
}

/** As `firingsOf`, but a controller that fires on tick after tick counts once. */
export function onsetsOf(ticks: readonly Tick[], ...types: string[]): (Firing & { index: number })[] {
  return firingsOf(ticks, ...types).filter(
    ({ controller, index }) => !ticks[index - 1]?.firings.some((earlier) => earlier.controller === controller),
  );
}

export function parameterOf({ controller, moment }: Firing, key: string, index = 0): number | undefined {
  return numberOf(controller, key, moment, index);
}

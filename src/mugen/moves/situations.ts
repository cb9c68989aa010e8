import { FAR, type Moment } from '../states/moment.ts';
import { type Controller, lettersOf, numberOf } from '../states/state-files.ts';
import { updateVariables } from '../states/variables.ts';
import type { Opening } from './openings.ts';
import type { Press, Presses } from './presses.ts';
import { meterOf, type Units } from './units.ts';

// Finds when an opening applies to a fighter who is free, by folding its triggers in one situation after another.

type Surroundings = Partial<Pick<Moment, 'gap' | 'life' | 'opponent' | 'vx' | 'isAtWall'>>;

/** A way of starting a move from neutral. */
export interface Start extends Opening {
  /** A moment at which the triggers hold. */
  readonly moment: Moment;
  readonly from: 'neutral' | 'blockstun';
  /** Expressions that must all hold. */
  readonly conditions: readonly string[];
  readonly meter: number;
  /** Whether it must wait for the fighter's last projectile to go. */
  readonly isLimited: boolean;
}

const CROUCH_STATE = 11;
const JUMP_STATE = 50;
const RUN_STATE = 100;
const BLOCK_STATE = 150;
/** In the pixels of a screen 320 wide. */
const JUMP_HEIGHT = 70;
const MIDDLE_GAP = 60;
const JUMP_DRIFT = 2.5;
const BISECTIONS = 16;

/** The value nearest to `failing` for which a test still passes, or undefined if it passes there too. */
export function boundary(passing: number, failing: number, test: (value: number) => boolean): number | undefined {
  if (test(failing)) return undefined;
  let [good, bad] = [passing, failing];
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = (good + bad) / 2;
    if (test(middle)) good = middle;
    else bad = middle;
  }
  return good;
}

/** The condition that the fighters are closer than some pixels. Touching counts, however few they are. */
export function nearerThan(pixels: number, units: Units): string {
  return `target.gap < ${Math.max(2, units.whole(Math.round(pixels)))}`;
}

function changed(moment: Moment, changes: Partial<Moment>): Moment {
  const copy = moment.with(changes);
  updateVariables(copy);
  return copy;
}

function opens(controller: Controller, moment: Moment, changes: Partial<Moment> = {}): boolean {
  return changed(moment, changes).allows(controller) !== false;
}

function conditionsOf({ controller, press }: Opening, moment: Moment, units: Units): string[] {
  const { constants } = moment.program;
  const passes = (changes: Partial<Moment>): boolean => opens(controller, moment, changes);
  const limit = (key: 'gap' | 'life', failing: number): number | undefined =>
    boundary(moment[key], failing, (value) => passes({ [key]: value }));
  const [farthest, nearest] = [limit('gap', FAR * constants.pixel), limit('gap', 0)];
  const health = limit('life', constants.get('data.life'));
  const isInAir = moment.stateType === 'A';
  const drifts = [0, 1, -1].map((way) => !isInAir || passes({ vx: way * JUMP_DRIFT * constants.pixel }));
  const tapped = press.direction === 6 && press.commands.length > 0 && press.commands.every(({ isTapped }) => isTapped);
  return [
    farthest !== undefined && nearerThan(farthest, units),
    nearest !== undefined && nearerThan(nearest, units).replace('<', '>='),
    health !== undefined && `self.health <= ${Math.round(health)}`,
    moment.opponent === 'airborne' ? 'target.airborne' : !passes({ opponent: 'airborne' }) && 'target.grounded',
    moment.opponent === 'reeling' ? 'target.hitstun' : !passes({ opponent: 'reeling' }) && 'not target.hitstun',
    { '100': 'self.vx == 0', '011': 'self.vx != 0', '010': 'self.vx > 0', '001': 'self.vx < 0' }[
      drifts.map(Number).join('')
    ],
    moment.isAtWall && '(self.at_wall or self.at_edge)',
    moment.state === RUN_STATE && 'self.dashing',
    // Without this, the move would take the place of the plain button whenever the fighter walks forwards.
    tapped && !isInAir && '(not self.advancing or self.frame <= 3)',
  ].filter((condition) => typeof condition === 'string');
}

function surroundingsToTry(standing: Moment, isInAir: boolean): Surroundings[] {
  const { pixel } = standing.program.constants;
  const distances = [FAR, MIDDLE_GAP, 0].map((gap) => ({ gap: gap * pixel }));
  const drifts = isInAir ? [1, -1].map((way) => ({ vx: way * JUMP_DRIFT * pixel })) : [];
  const others: Surroundings[] = [
    {},
    ...drifts,
    { life: 1 },
    { opponent: 'airborne' },
    { opponent: 'reeling' },
    { isAtWall: true },
  ];
  return others.flatMap((other) => distances.map((distance) => ({ ...distance, ...other })));
}

function startIn(opening: Opening, postures: readonly (readonly [Press, Moment])[], units: Units): Start | undefined {
  const { controller } = opening;
  for (const [press, posture] of postures) {
    for (const surroundings of surroundingsToTry(posture, posture.stateType === 'A')) {
      const moment = changed(posture, { ...surroundings, controls: press.controls });
      if (moment.allows(controller) === false) continue;
      const power = boundary(moment.power, 0, (value) => opens(controller, moment, { power: value }));
      return {
        controller,
        press,
        moment,
        from: moment.state === BLOCK_STATE ? 'blockstun' : 'neutral',
        conditions: conditionsOf({ controller, press }, moment, units),
        meter: meterOf(Math.round(power ?? 0)),
        isLimited: !opens(controller, moment, { shots: 1 }),
      };
    }
  }
  return undefined;
}

/** A ChangeState may name one state up close and another far away. */
function withCloseStart(start: Start, units: Units): Start[] {
  const { controller, moment, conditions } = start;
  const stateAt = (gap: number): number | undefined => numberOf(controller, 'value', moment.with({ gap }));
  const reach = opens(controller, moment, { gap: 0 })
    ? boundary(0, moment.gap, (gap) => stateAt(gap) === stateAt(0))
    : undefined;
  if (reach === undefined) return [start];
  return [{ ...start, moment: moment.with({ gap: 0 }), conditions: [...conditions, nearerThan(reach, units)] }, start];
}

/** The ways in which an opening of state -1 starts a move, on the floor and in the air. */
export function startsOf(opening: Opening, standing: Moment, presses: Presses, units: Units): Start[] {
  const { press, controller } = opening;
  const { constants, states } = standing.program;
  const crouching = standing.with({ state: CROUCH_STATE, stateType: 'C', physics: 'C' });
  const upright = press.motion === '' && press.direction <= 3 ? [] : [standing];
  const busy = [
    standing.with({ state: RUN_STATE }),
    standing.with({ state: BLOCK_STATE, moveType: 'H', hasControl: false }),
  ];
  const floor = startIn(
    opening,
    [
      ...upright.map((moment) => [press, moment] as const),
      [presses.crouching(press), crouching],
      ...busy.map((moment) => [press, moment] as const),
    ],
    units,
  );
  const jumping = standing.with({
    ...{ state: JUMP_STATE, stateType: 'A', physics: 'A' },
    ...{ y: -JUMP_HEIGHT * constants.pixel, vy: constants.get('movement.yaccel') },
  });
  // Authors often forget to rule out the air for a move that is plainly for the floor.
  const target = floor && states.get(numberOf(controller, 'value', floor.moment) ?? 0);
  const isForFloor = target && !/^[AU]/.test(lettersOf(target, 'type') ?? 'S');
  const air = startIn(opening, [[press, jumping]], units);
  const isSameState = air && numberOf(controller, 'value', air.moment) === target?.number;
  return [floor, isForFloor && isSameState ? undefined : air].flatMap((start) =>
    start ? withCloseStart(start, units) : [],
  );
}

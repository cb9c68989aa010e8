import { at } from '../../util/lists.ts';
import { firingsOf, parameterOf, type Tick } from '../states/trace.ts';
import { isHighUp } from './course.ts';
import { isAirborne } from './drafts.ts';
import { isNear, type Point, stretchesOf } from './paths.ts';
import { type Data, oneOrList, roundSpeed, spansWhere, type Units } from './units.ts';

// A move's steps on the floor become `travel`. Its flight becomes `leap`s, so that a cancel in the air keeps the speed.

/** How far the converted path may stray from MUGEN's, in centimetres. */
export const STEP_TOLERANCE = 3;
const FLIGHT_TOLERANCE = 12;
/** A gravity within this share of the character's own is taken for it. */
const LIKE_GRAVITY = 0.35;

interface Arc extends Point {
  readonly ticks: number;
  readonly gravity: number;
}

function afterTicks(from: Point, arc: Omit<Arc, 'ticks'>, ticks: number): Point {
  return { x: from.x + arc.x * ticks, y: from.y + arc.y * ticks - (arc.gravity * ticks * (ticks - 1)) / 2 };
}

/** The speed that follows the most of some points under a gravity. */
function longestArc(from: Point, points: readonly Point[], gravity: number): Arc {
  const arcTo = (ticks: number): Arc => {
    const to = at(points, ticks - 1);
    const y = (to.y - from.y) / ticks + (gravity * (ticks - 1)) / 2;
    // Rounding down makes sure of reaching the floor on time.
    return { x: roundSpeed((to.x - from.x) / ticks), y: roundSpeed(Math.floor(y * 100 + 1e-6) / 100), ticks, gravity };
  };
  // A fast body may be further out, since it is still less than a tick early or late.
  const tolerance = (index: number): number =>
    Math.max(FLIGHT_TOLERANCE, Math.abs(at(points, index).y - (points[index - 1] ?? from).y));
  const fits = (arc: Arc): boolean =>
    points
      .slice(0, arc.ticks)
      .every((point, index) => isNear(point, afterTicks(from, arc, index + 1), tolerance(index)));
  let ticks = 1;
  while (ticks < points.length && fits(arcTo(ticks + 1))) ticks++;
  return arcTo(ticks);
}

/** Whether a tick of an air move does anything but let the jump go on. */
function steers({ before, after, entered, firings }: Tick): boolean {
  const gravity = before.program.constants.get('movement.yaccel');
  const setsSpeed =
    entered.some(({ parameters }) => parameters.has('velset')) ||
    firings.some(({ controller }) => /^(velset|posfreeze)$/.test(controller.type));
  return setsSpeed || after.vx !== before.vx || Math.abs(after.vy - before.vy - gravity) > gravity * LIKE_GRAVITY;
}

/** Where a body is at the start and after each tick, from where it started. The floor stops it. */
export function pathOf(ticks: readonly Tick[], { scale }: Units): Point[] {
  const start = at(ticks, 0).before;
  return [start, ...ticks.map(({ after }) => after)].map(({ x, y }) => ({
    x: (x - start.x) * scale.world,
    y: (Math.min(0, start.y) - Math.min(0, y)) * scale.world,
  }));
}

/** What PosAdd moves a body by on one tick. */
function jumpOf(tick: Tick, { scale }: Units): Point {
  const sum = { x: 0, y: 0 };
  for (const firing of firingsOf([tick], 'posadd')) {
    sum.x += (parameterOf(firing, 'x') ?? 0) * firing.moment.facing * scale.world;
    sum.y -= (parameterOf(firing, 'y') ?? 0) * scale.world;
  }
  return sum;
}

/** The keys `travel`, `leap` and `no_gravity`. `gravity` is the fighter's, in centimetres. */
export function movementOf(ticks: readonly Tick[], gravity: number, units: Units): Data {
  const path = pathOf(ticks, units);
  const isAirMove = isHighUp(at(ticks, 0).before);
  const firstSteered = isAirMove ? ticks.findIndex(steers) : 0;
  const inAir = ticks.map(({ before, after }) => isAirborne(before) || isAirborne(after));
  const steps: Point[] = [at(path, 0)];
  for (const [index, tick] of ticks.entries()) {
    const last = at(steps, index);
    const step = inAir[index] ? jumpOf(tick, units) : { x: at(path, index + 1).x - at(path, index).x, y: 0 };
    steps.push({ x: last.x + step.x, y: last.y + step.y });
  }
  const flight = path.map(({ x, y }, index) => ({ x: x - at(steps, index).x, y: y - at(steps, index).y }));
  const leaps: Data[] = [];
  const weightless = ticks.map(() => false);
  for (const [first, last] of spansWhere(
    inAir.map((flies, index) => flies && firstSteered >= 0 && index >= firstSteered),
  )) {
    let from = at(flight, first - 1);
    for (let frame = first; frame <= last; ) {
      const [falling, level] = [gravity, 0].map((each) => longestArc(from, flight.slice(frame, last + 1), each)) as [
        Arc,
        Arc,
      ];
      const isLevel =
        level.ticks > falling.ticks ||
        (level.ticks === falling.ticks && ticks[frame - 1]?.after.vy === ticks[frame]?.after.vy);
      const arc = isLevel ? level : falling;
      leaps.push({ frame, x: arc.x, y: arc.y });
      weightless.fill(isLevel, frame - 1, frame - 1 + arc.ticks);
      from = afterTicks(from, arc, arc.ticks);
      frame += arc.ticks;
    }
    if (last < ticks.length && leaps.at(-1)?.x !== 0) leaps.push({ frame: last + 1, x: 0, y: 0 });
  }
  return {
    travel: oneOrList(
      stretchesOf(steps, STEP_TOLERANCE).map(({ frames, x, y }) => ({ frames, x: x || undefined, y: y || undefined })),
    ),
    leap: oneOrList(leaps),
    no_gravity: oneOrList(spansWhere(weightless).map((frames) => ({ frames }))),
  };
}

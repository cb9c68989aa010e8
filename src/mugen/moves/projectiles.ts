import { at } from '../../util/lists.ts';
import type { FrameList } from '../conversion.ts';
import type { Clsn } from '../files/air.ts';
import type { Firing } from '../states/moment.ts';
import { parameterOf, type Tick } from '../states/trace.ts';
import { framesOf, playedOnce } from './assets.ts';
import { isActive } from './course.ts';
import { LONGEST_EFFECT, resized } from './effects.ts';
import { hitNumbersOf, sparksOf } from './hit-numbers.ts';
import { hitWindowsOf } from './hits.ts';
import { bounded, type Data, oneOrList } from './units.ts';
import type { Workings } from './workings.ts';

// Converts a Projectile controller, or a helper that attacks, into an entity.

interface Shape {
  readonly flying: FrameList;
  readonly vanishing: FrameList | undefined;
  /** The Clsn1 of each frame or tick on which it can hit. */
  readonly boxes: readonly (readonly Clsn[])[];
  readonly stretch: { readonly x: number; readonly y: number };
}

const USUAL_LIFETIME = 240;
const MOST_HITS = 60;
/** A helper's speed is measured over this many ticks. */
const SPEED_SAMPLE = 30;

function areaOf(boxes: readonly Clsn[]): number {
  return boxes.reduce((sum, { left, right, top, bottom }) => sum + (right - left) * (bottom - top), 0);
}

function entityOf(hit: Firing, shape: Shape, flight: Data, workings: Workings): Data {
  const { assets, units, id } = workings;
  const { x, y } = shape.stretch;
  const named = (name: string, list: FrameList): string | undefined => assets.effect(name, resized(list, x, y));
  // An entity's boxes never change, so it takes those of middling size.
  const bySize = shape.boxes.filter((boxes) => boxes.length > 0).toSorted((one, two) => areaOf(one) - areaOf(two));
  const hitbox = at(bySize, bySize.length >> 1).map((box) => units.box(box, shape.stretch));
  const animation = named(`${id}_flying`, shape.flying);
  const vanish = animation && shape.vanishing && named(`${id}_vanishing`, shape.vanishing);
  return {
    hitbox: oneOrList(hitbox),
    ...flight,
    ...hitNumbersOf(hit, workings),
    look: animation ? { animation, vanish, ...sparksOf(hit, workings) } : { animation: assets.nothing() },
  };
}

function repeatsOf(hits: number, interval: number): Data {
  return hits > 1 ? { hits: bounded(hits, 2, MOST_HITS), hit_interval: bounded(interval, 1, USUAL_LIFETIME) } : {};
}

function speedOf(x: number, y: number, { units }: Workings): unknown {
  return units.speed(y) === 0 ? units.speed(x) || undefined : { x: units.speed(x), y: units.speed(-y) };
}

export function projectileOf(firing: Firing, workings: Workings): Data | undefined {
  const { controller, moment } = firing;
  const number = (key: string, index = 0): number | undefined => parameterOf(firing, key, index);
  const { actions } = moment.program;
  const action = actions.get(number('projanim') ?? 0);
  const boxes = action?.frames.map(({ hitboxes }) => hitboxes) ?? [];
  if (!action || !boxes.some(({ length }) => length > 0)) {
    workings.omissions.refuse(controller, 'its action has no Clsn1');
    return undefined;
  }
  const last = actions.get(number('projhitanim') ?? number('projremanim') ?? -1);
  const stretch = { x: number('projscale') || 1, y: number('projscale', 1) || 1 };
  const life = number('projremovetime') ?? -1;
  const thrust = workings.units.speed(moment.facing * (number('accel') ?? 0));
  const flight = {
    speed: speedOf(moment.facing * (number('velocity') ?? 0), number('velocity', 1) ?? 0, workings),
    gravity: bounded(workings.units.speed(number('accel', 1) ?? 0), -100, 100, 2) || undefined,
    lifetime: life < 0 ? undefined : bounded(life, 1, 36_000),
    ...repeatsOf(number('projhits') ?? 1, number('projmisstime') ?? 0),
    script: thrust ? [{ wait: { max_time: USUAL_LIFETIME, waiting: [{ add_momentum: { x: thrust } }] } }] : undefined,
  };
  return entityOf(firing, { flying: action, vanishing: last && playedOnce(last), boxes, stretch }, flight, workings);
}

/** A helper's ticks as a list that loops, if it ends up going round one action for ever. */
function flyingFrames(ticks: readonly Tick[]): FrameList {
  const { action, facing } = at(ticks, ticks.length - 1).after;
  const isOneAction = ticks.every(({ after }) => after.action === action);
  return action && isOneAction && facing > 0 && ticks.length > LONGEST_EFFECT
    ? action
    : framesOf(ticks.slice(0, LONGEST_EFFECT));
}

/**
 * `ticks` are the helper's from its first active one, if it misses. `onHit` are the same if it hits. `stretch` is its
 * size beside the fighter's.
 */
export function helperShotOf(
  ticks: readonly Tick[],
  onHit: readonly Tick[],
  stretch: Shape['stretch'],
  workings: Workings,
): Data {
  const life = ticks.findLastIndex(isActive) + 1;
  const contacts = onHit.flatMap(({ connects, after }, index) =>
    connects && after.hit ? { index, hit: after.hit } : [],
  );
  const { hit } = contacts[0] ?? at(hitWindowsOf(ticks), 0);
  const last = contacts.at(-1);
  const sample = Math.min(life - 1, SPEED_SAMPLE);
  const [start, end] = [at(ticks, 0).after, at(ticks, sample).after];
  const gravity = sample > 0 ? (end.vy - start.vy) / sample : 0;
  const speedY = sample > 0 ? (end.y - start.y) / sample - (gravity * (sample - 1)) / 2 : 0;
  const flight = {
    speed: speedOf(sample > 0 ? (end.x - start.x) / sample : 0, speedY, workings),
    gravity: bounded(workings.units.speed(gravity), -100, 100, 2) || undefined,
    lifetime: life >= USUAL_LIFETIME ? undefined : life,
    ...repeatsOf(contacts.length, (last?.index ?? 0) / Math.max(1, contacts.length - 1)),
  };
  const ending = onHit.slice((last?.index ?? 0) + 1);
  const vanishes = ending.length > 0 && ending.length < LONGEST_EFFECT;
  const boxes = ticks.slice(0, life).map(({ frame }) => frame?.hitboxes ?? []);
  const shape = {
    flying: flyingFrames(ticks.slice(0, life)),
    vanishing: vanishes ? framesOf(ending) : undefined,
    boxes,
  };
  const entity = entityOf(hit, { ...shape, stretch: { ...stretch, x: stretch.x * start.facing } }, flight, workings);
  if (!last || last.hit.controller === hit.controller) return entity;
  // An entity has one set of numbers, so its hits share out the damage and only the first HitDef gives the rest.
  const total = contacts.reduce((sum, each) => sum + (parameterOf(each.hit, 'damage') ?? 0), 0);
  for (const each of contacts)
    workings.omissions.refuse(each.hit.controller, "a projectile's hits are all alike, and share the damage");
  return { ...entity, damage: bounded(total / contacts.length, 0, 100_000) };
}

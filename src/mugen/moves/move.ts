import { at } from '../../util/lists.ts';
import type { WantedAnimation } from '../conversion.ts';
import type { Firing } from '../states/moment.ts';
import { firingsOf, type Tick } from '../states/trace.ts';
import { framesOf } from './assets.ts';
import { boxesOf } from './boxes.ts';
import { isHighUp, USUAL_LANDING } from './course.ts';
import { cuesOf, pauseOf, powerOf, targetCuesOf } from './cues.ts';
import { defenceOf, parryOf } from './defence.ts';
import type { Draft, Grab } from './drafts.ts';
import { classOf, sparksOf, weightOf, withSomething } from './hit-numbers.ts';
import { attackOf, type HitWindow, hitWindowsOf } from './hits.ts';
import { movementOf } from './movement.ts';
import { type Shot, Spawns } from './spawns.ts';
import { throwOf } from './throws.ts';
import { type Data, meterOf, oneOrList, type Span } from './units.ts';
import { type Cue, include, scriptOf, type Workings } from './workings.ts';

export type MoveType = 'strike' | 'throw' | 'special' | 'super';

/** A move's keys, apart from those that say how it starts and what it cancels into. */
export interface MoveBody {
  readonly type: MoveType;
  readonly cost: number;
  /** Whether it is in the built-in group `normal`. */
  readonly isNormal: boolean;
  /** The keys that go before its cancels, and the long ones that go after them. */
  readonly head: Data;
  readonly tail: Data;
}

/** A branch that holds a victim who is already hit must catch it wherever it has been knocked. */
const HOLD = { frames: { startup: 1, active: 2, recovery: 0 }, hitbox: { x: [-300, 400], y: [-300, 500] } };
/** A branch is part of its parent's attack, so the combo that the parent began does not weaken it. */
const UNSCALED = { ignore_scale: ['damage', 'hitstun'], juggle: { cost: 0, limit: 1000 } };

function typeOf(draft: Draft, attackClass: string | undefined): MoveType {
  const hasMotion = draft.inputs.some(({ press }) => press.motion !== '');
  const pauses = firingsOf(draft.ticks, 'superpause').length > 0;
  if (attackClass === 'H' || (attackClass === undefined && pauses && hasMotion)) return 'super';
  if (attackClass === 'S' || hasMotion) return 'special';
  return draft.grab ? 'throw' : 'strike';
}

function framesKeyOf({ ticks, links }: Draft, [first, last]: Span): Data {
  const total = Math.max(ticks.length, ...links.map(({ frames }) => frames[1]));
  const reset = Math.min(
    total - last,
    total > ticks.length ? 0 : ticks.length - 1 - ticks.findLastIndex(({ before }) => !before.hasControl),
  );
  return {
    frames: { startup: first, active: last - first + 1, recovery: total - last, reset: reset > 0 ? reset : undefined },
    chain: reset > 0 || undefined,
  };
}

function landingOf({ start, ticks, isCut, landing }: Draft): unknown {
  if (!isHighUp(start)) return undefined;
  if (!landing) return 'continue';
  const length = landing.filter(({ before }) => !before.hasControl).length;
  const waits = isCut && !at(ticks, ticks.length - 1).after.hasControl;
  return waits || length > 2 * USUAL_LANDING ? length || USUAL_LANDING : undefined;
}

function shootingOf(shots: readonly Shot[], { starts }: Draft, workings: Workings): { shoot: Data[]; cues: Cue[] } {
  const isLimited = shots.length === 1 && starts.some((start) => start.isLimited);
  const shoot: Data[] = [];
  const cues: Cue[] = [];
  for (const { index, data, x, y, isAtOpponent } of shots) {
    const entity = workings.entities.add(`${workings.id}_shot`, data, isLimited);
    if (entity && isAtOpponent)
      cues.push({ index, action: { spawn_entity: { entity, from: 'target', position: { x, y } } } });
    else if (entity) shoot.push({ entity, frame: index + 1, x, y });
  }
  return { shoot, cues };
}

/** What a strike, a throw and a hold each make in their own way. */
interface Core {
  /** The ticks that the move's own frames show. */
  readonly ticks: readonly Tick[];
  readonly attackClass: string | undefined;
  readonly keys: Data;
  readonly script: readonly Data[];
  readonly animation: Partial<WantedAnimation>;
}

function activeSpanOf(windows: readonly HitWindow[]): Span | undefined {
  const [first, last] = [windows[0], windows.at(-1)];
  return first && last && [first.frames[0], last.frames[1]];
}

function strikeCoreOf(draft: Draft, counter: string | undefined, gain: number, workings: Workings): Core {
  const { ticks } = draft;
  const windows = hitWindowsOf(ticks);
  const hit = windows[0]?.hit;
  const spawns = new Spawns(ticks, workings);
  const shooting = shootingOf(spawns.shots, draft, workings);
  const attack = attackOf(draft, windows, gain, workings);
  const parry = parryOf(ticks, counter, workings);
  const shotFrame = (spawns.shots[0]?.index ?? 0) + 1;
  const cues = [
    cuesOf(ticks, workings, openingPauseOf(draft)),
    targetCuesOf(ticks, workings),
    spawns.cues,
    shooting.cues,
    attack.cues,
  ];
  return {
    ticks,
    attackClass: hit ? classOf(hit) : spawns.shots[0]?.attackClass,
    keys: {
      ...framesKeyOf(draft, activeSpanOf(windows) ?? parry?.frames ?? [shotFrame, shotFrame]),
      ...attack.data,
      shoot: oneOrList(shooting.shoot),
      parry,
      landing: landingOf(draft),
    },
    script: scriptOf(cues.flat()),
    animation: { keys: sparksOf(hit, workings) },
  };
}

function throwCoreOf(draft: Draft, grab: Grab, gain: number, workings: Workings): Core {
  const { data, script, animation } = throwOf(grab, gain, workings);
  const attackClass = classOf(grab.hit);
  const active = activeSpanOf(hitWindowsOf(draft.ticks));
  if (grab.isHold || !active)
    return { ticks: draft.ticks.slice(0, 1), attackClass, keys: { ...HOLD, ...data }, script, animation };
  // The script must be waiting for the catch by the first active frame.
  const windUp = draft.ticks.slice(0, active[0]);
  const cues = [...cuesOf(windUp, workings, openingPauseOf(draft)), ...new Spawns(windUp, workings, 'effects').cues];
  const hitbox = oneOrList(boxesOf(draft.ticks, active, 'hitboxes', workings.units));
  return {
    ticks: draft.ticks,
    attackClass,
    keys: { ...framesKeyOf(draft, active), hitbox, weight: weightOf(grab.hit), ...data },
    script: [...scriptOf(cues), ...script],
    animation,
  };
}

/** The SuperPause that becomes the move's `freeze`. */
function openingPauseOf({ ticks, branch }: Draft): Firing | undefined {
  return branch ? undefined : firingsOf(ticks, 'superpause')[0];
}

/** `counter` is the id of the move that follows its parry, and `gravity` is the fighter's. */
export function moveBodyOf(draft: Draft, counter: string | undefined, gravity: number, workings: Workings): MoveBody {
  const { grab, branch } = draft;
  const isHold = grab?.isHold ?? false;
  include(isHold ? [] : [...draft.ticks, ...(draft.landing ?? [])], workings);
  const { cost, gain } = powerOf(isHold ? [] : draft.ticks, workings);
  const core = grab ? throwCoreOf(draft, grab, gain, workings) : strikeCoreOf(draft, counter, gain, workings);
  workings.assets.animations.set(workings.id, { ...framesOf(core.ticks), ...core.animation });

  const type = typeOf(draft, core.attackClass);
  const pause = openingPauseOf(draft);
  const { meter, hits, landing, ...keys } = core.keys;
  const canHit = Boolean(keys.hitbox ?? hits);
  // A branch must go on whether or not it can be paid for.
  const script = [...(branch && cost > 0 ? [{ add_meter: -cost }] : []), ...core.script];
  const paid = branch ? 0 : cost;
  const { body, ...defence } = isHold ? ({} as Data) : defenceOf(core.ticks, workings);
  return {
    type,
    cost: paid,
    isNormal: type === 'strike' && canHit && paid === 0,
    head: {
      freeze: pause ? Math.max(1, pauseOf(pause).frozen) : type === 'super' ? 0 : undefined,
      ...keys,
      ...(branch && canHit ? UNSCALED : {}),
      hits,
      meter: withSomething({
        cost: paid || undefined,
        ...(meter as Data | undefined),
        whiff: meterOf(gain) || undefined,
      }),
      ...(isHold ? {} : movementOf(core.ticks, gravity, workings.units)),
      landing,
      ...defence,
    },
    tail: { script: script.length > 0 ? script : undefined, body },
  };
}

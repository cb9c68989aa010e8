import { at } from '../../util/lists.ts';
import { firingsOf } from '../states/trace.ts';
import { framesOf } from './assets.ts';
import { boxesOf } from './boxes.ts';
import { isHighUp, USUAL_LANDING } from './course.ts';
import { cuesOf, pauseOf, powerOf, targetCuesOf } from './cues.ts';
import { defenceOf, parryOf } from './defence.ts';
import type { Draft } from './drafts.ts';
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
    else if (entity) shoot.push({ entity, frame: index + 1, x: x || undefined, y: y || undefined });
  }
  return { shoot, cues };
}

/** A throw has one hitbox for all its HitDefs, and the numbers of what follows the catch. */
function grabbingOf(draft: Draft, windows: readonly HitWindow[], workings: Workings): Data {
  const [first, last] = [windows[0], windows.at(-1)];
  if (!first || !last) return HOLD;
  const hitbox = boxesOf(draft.ticks, [first.frames[0], last.frames[1]], 'hitboxes', workings.units);
  return { hitbox: oneOrList(hitbox), weight: weightOf(first.hit) };
}

/** `counter` is the id of the move that follows its parry. */
export function moveBodyOf(draft: Draft, counter: string | undefined, gravity: number, workings: Workings): MoveBody {
  const { grab, branch, start } = draft;
  const isHold = grab?.[0]?.before.age === start.age && start.hasTarget;
  const ticks = isHold ? draft.ticks.slice(0, 1) : draft.ticks;
  const windows = isHold ? [] : hitWindowsOf(ticks);
  const firstHit = isHold ? start.lastHit : windows[0]?.hit;
  include([...ticks, ...(draft.landing ?? [])], workings);

  const spawns = new Spawns(isHold ? [] : ticks, workings);
  const shooting = shootingOf(spawns.shots, draft, workings);
  const { cost, gain } = powerOf(ticks, workings);
  const thrown = grab && firstHit && throwOf(firstHit, grab, isHold, workings);
  const attack = thrown
    ? { data: { ...grabbingOf(draft, windows, workings), ...thrown.data }, cues: [] }
    : attackOf(draft, windows, gain, workings);
  const parry = parryOf(ticks, counter, workings);
  const shotFrame = (spawns.shots[0]?.index ?? 0) + 1;
  const active: Span = windows[0]
    ? [windows[0].frames[0], at(windows, windows.length - 1).frames[1]]
    : (parry?.frames ?? [shotFrame, shotFrame]);
  const type = typeOf(draft, firstHit ? classOf(firstHit) : spawns.shots[0]?.attackClass);
  const pause = isHold ? undefined : firingsOf(ticks, 'superpause')[0];
  const freeze = pause ? Math.max(1, pauseOf(pause).frozen) : 0;
  const cues = isHold
    ? []
    : [...cuesOf(ticks, workings), ...targetCuesOf(ticks, workings), ...spawns.cues, ...shooting.cues, ...attack.cues];
  // A throw's script must be waiting by the time that it can catch.
  const script = [
    ...scriptOf(thrown ? cues.filter(({ index }) => index < active[0]) : cues),
    ...(thrown ? thrown.script : []),
  ];
  const { hitbox, hits, meter, ...numbers } = attack.data as Data;
  const canHit = Boolean(hitbox ?? hits);
  const paid = branch ? 0 : cost;
  workings.assets.animations.set(workings.id, {
    ...framesOf(ticks),
    ...(thrown ? thrown.animation : {}),
    keys: sparksOf(firstHit, workings),
  });
  const { body, ...defence } = isHold ? { body: undefined } : defenceOf(ticks, workings);
  return {
    type,
    cost: paid,
    isNormal: type === 'strike' && canHit && paid === 0,
    head: {
      ...(isHold ? {} : framesKeyOf(draft, active)),
      freeze: freeze === (type === 'super' ? undefined : 0) ? undefined : freeze,
      hitbox,
      ...numbers,
      ...(branch && canHit ? UNSCALED : {}),
      hits,
      shoot: oneOrList(shooting.shoot),
      parry,
      meter: withSomething({
        cost: paid || undefined,
        ...(meter as Data | undefined),
        whiff: meterOf(gain) || undefined,
      }),
      ...(isHold ? {} : movementOf(ticks, gravity, workings.units)),
      landing: grab ? undefined : landingOf(draft),
      ...defence,
    },
    tail: { script: script.length > 0 ? script : undefined, body },
  };
}

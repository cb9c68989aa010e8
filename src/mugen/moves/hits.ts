import { LIMITS } from '../../core/state/limits.ts';
import { at } from '../../util/lists.ts';
import type { Firing } from '../states/moment.ts';
import type { Tick } from '../states/trace.ts';
import { boxesOf } from './boxes.ts';
import { isActive } from './course.ts';
import type { Draft } from './drafts.ts';
import { hitNumbersOf, withSomething } from './hit-numbers.ts';
import { type Data, oneOrList, type Span } from './units.ts';
import { type Cue, include, type Workings } from './workings.ts';
import { defined } from './yaml.ts';

/** One HitDef, and the first and last frame on which it has a Clsn1 to hit with. */
export interface HitWindow {
  readonly hit: Firing;
  readonly frames: Span;
}

/** The flag under which a hit takes the numbers of its close version. */
const CLOSE = 'close';
/** The keys of a close version that an override can take. */
const CLOSE_KEYS = ['damage', 'chip', 'hitstun', 'blockstun', 'launch', 'float', 'knockdown'];

export function hitWindowsOf(ticks: readonly Tick[]): HitWindow[] {
  const windows: HitWindow[] = [];
  let current: Firing | undefined;
  for (const [index, tick] of ticks.entries()) {
    const { hit } = tick.after;
    // A HitDef whose triggers hold on tick after tick is one hit.
    const isRepeat = ticks[index - 1]?.firings.some(({ controller }) => controller === hit?.controller);
    if (!(isRepeat && current?.controller === hit?.controller) && hit !== ticks[index - 1]?.after.hit) current = hit;
    if (!current || !isActive(tick) || tick.after.isHitSpent) continue;
    const last = windows.at(-1);
    if (last?.hit === current) last.frames[1] = index + 1;
    else windows.push({ hit: current, frames: [index + 1, index + 1] });
  }
  return windows;
}

function sharedKeys(hits: readonly Data[]): Data {
  const isShared = ([key, value]: [string, unknown]): boolean =>
    key !== 'frames' && hits.every((hit) => JSON.stringify(hit[key]) === JSON.stringify(value));
  return Object.fromEntries(Object.entries(at(hits, 0)).filter(isShared));
}

/** A move's own hitboxes and attack keys, and the cues that its close versions need. */
export function attackOf(
  draft: Draft,
  windows: readonly HitWindow[],
  bonus: number,
  workings: Workings,
): { data: Data; cues: Cue[] } {
  const close = draft.close?.parting === -1 ? draft.close : undefined;
  const closeWindows = hitWindowsOf(close?.ticks ?? []);
  const cues: Cue[] = [];
  const extra = windows[LIMITS.hitsPerMove];
  if (extra)
    workings.notes.push(
      workings.omissions.add(extra.hit.controller, 'further hits', `a move has ${LIMITS.hitsPerMove} at most`),
    );
  const hits = windows.slice(0, LIMITS.hitsPerMove).map(({ hit, frames }, index) => {
    const hitbox = oneOrList(boxesOf(draft.ticks, frames, 'hitboxes', workings.units));
    const numbers = hitNumbersOf(hit, workings, index === 0 ? bonus : 0);
    const other = closeWindows.find((each) => each.frames[0] === frames[0] && each.hit.controller !== hit.controller);
    if (close && other) {
      include(close.ticks, workings);
      const near = hitNumbersOf(other.hit, workings);
      const changes = CLOSE_KEYS.filter((key) => JSON.stringify(near[key]) !== JSON.stringify(numbers[key]));
      const override = withSomething(Object.fromEntries(changes.map((key) => [key, near[key]])));
      if (override) {
        numbers.overrides = { ...(numbers.overrides as Data | undefined), [CLOSE]: override };
        cues.push({ index: frames[0] - 1, action: { flag: { name: CLOSE, for: 'move', condition: close.condition } } });
      }
    }
    return defined({ frames, hitbox, ...numbers });
  });
  if (hits.length === 0) return { data: {}, cues };
  const shared = sharedKeys(hits);
  const own = hits.map((hit) => Object.fromEntries(Object.entries(hit).filter(([key]) => !(key in shared))));
  return { data: { ...shared, hits: hits.length > 1 ? own : undefined }, cues };
}

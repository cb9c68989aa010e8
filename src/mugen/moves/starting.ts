import { at } from '../../util/lists.ts';
import type { ButtonMap } from './buttons.ts';
import { isHighUp } from './course.ts';
import type { Draft, Input } from './drafts.ts';
import type { MoveBody } from './move.ts';
import { keyOf } from './presses.ts';
import { type Data, oneOrList } from './units.ts';

// The keys that say how a move starts.

export interface FinishedMove extends MoveBody {
  readonly id: string;
  readonly draft: Draft;
}

/** Negative edge: an input that is also given by letting go is written once, with `fire_on`. */
function withoutReleases(inputs: readonly Input[]): Input[] {
  const isTwin = (one: Input, two: Input): boolean =>
    one.isInAir === two.isInAir && two.press.key === keyOf({ ...one.press, onRelease: false });
  return inputs.filter((input) => !input.press.onRelease || !inputs.some((other) => isTwin(input, other)));
}

export function notationsOf(inputs: readonly Input[], buttons: ButtonMap): string[] {
  return [...new Set(withoutReleases(inputs).map((input) => buttons.notation(input)))];
}

export function startingKeysOf({ draft, type, cost }: FinishedMove, buttons: ButtonMap): Data {
  const { inputs, starts, branch, ticks } = draft;
  const [start] = starts;
  const [first] = withoutReleases(inputs);
  const conditions = [
    ...(start?.conditions ?? []),
    ...(start && start.meter > cost ? [`self.meter >= ${start.meter}`] : []),
  ];
  const crouches = at(ticks, 0).after.stateType === 'C';
  const stance = isHighUp(draft.start) ? 'air' : crouches ? 'crouch' : 'stand';
  const isDown =
    first && first.press.motion === '' && first.press.direction <= 3 && type !== 'special' && type !== 'super';
  const startsWithDash = start && inputs.some(({ press }) => /^(66|44)/.test(press.motion) && press.buttons !== '');
  return {
    input: oneOrList(notationsOf(inputs, buttons)),
    fire_on: withoutReleases(inputs).length < inputs.length ? 'either' : undefined,
    follow_up: (!branch && !start) || undefined,
    hidden: branch ? true : undefined,
    from:
      start?.from === 'blockstun'
        ? 'blockstun'
        : startsWithDash || conditions.includes('self.dashing')
          ? ['neutral', 'dash']
          : undefined,
    condition:
      conditions.length === 1 ? at(conditions, 0).replace(/^\((.*)\)$/, '$1') : conditions.join(' and ') || undefined,
    type: type === 'strike' ? undefined : type,
    stance: stance === (first?.isInAir ? 'air' : isDown ? 'crouch' : 'stand') ? undefined : stance,
  };
}

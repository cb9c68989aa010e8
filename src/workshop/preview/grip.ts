import { useEffect, useRef, useState } from 'preact/hooks';
import type { Change } from '../../content/edit/moves/changes.ts';
import type { BoxData } from '../../content/schema/geometry.ts';
import type { WindowEnds } from '../../core/definitions/move.ts';
import type { Point } from '../../render/puppet/posing/frame.ts';
import type { Pose } from '../../render/puppet/posing/pose.ts';
import type { Desk } from '../panels/desk.ts';

/** What is in the hand. It is drawn from here until the loader has caught up with the text. */
export interface Held {
  readonly changes: readonly Change[];
  readonly box?: { readonly name: string; readonly shape: BoxData };
  readonly pose?: Pose;
  readonly ends?: WindowEnds;
}

/** Told how far a handle has come in its picture's units, and where the pointer is; arrow keys have no pointer. */
export type Drag = (way: Point, pointer: Point | undefined) => Held | undefined;

export interface HandleProps {
  readonly role: 'button';
  readonly tabindex: number;
  readonly onFocus: (() => void) | undefined;
  onPointerDown(event: PointerEvent): void;
  onKeyDown(event: KeyboardEvent): void;
}

export interface Grip {
  readonly held: Held | undefined;
  readonly isGripping: boolean;
  /** Makes an SVG element a handle, for the pointer and for the arrow keys. */
  handle(begin: () => Drag, onFocus?: () => void): HandleProps;
}

export const ARROWS: Readonly<Record<string, Point>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};
/** Pixels that a click may wander without being a drag. */
const SLACK = 3;
const KEY_LULL_MS = 700;

/** Follows a pointer from this press to its release, in the units of the picture that was pressed. */
export function track(
  press: PointerEvent,
  onMove: (point: Point, start: Point) => void,
  signal?: AbortSignal,
): Promise<void> {
  const matrix = (press.currentTarget as SVGElement).closest('svg')?.getScreenCTM()?.inverse();
  const place = ({ clientX, clientY }: PointerEvent): Point => new DOMPoint(clientX, clientY).matrixTransform(matrix);
  const done = new AbortController();
  const options = { signal: signal ? AbortSignal.any([signal, done.signal]) : done.signal };
  let hasMoved = false;
  const move = (event: PointerEvent): void => {
    if (event.pointerId !== press.pointerId) return;
    hasMoved ||= Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) > SLACK;
    if (hasMoved) onMove(place(event), place(press));
  };
  addEventListener('pointermove', move, options);
  for (const type of ['pointerup', 'pointercancel']) addEventListener(type, () => done.abort(), options);
  onMove(place(press), place(press));
  return new Promise((resolve) => options.signal.addEventListener('abort', () => resolve()));
}

interface Session {
  readonly element: EventTarget | null;
  readonly over: AbortController;
  way: Point;
  timer?: ReturnType<typeof setTimeout>;
  move(way: Point, pointer?: Point): void;
}

export function useGrip(desk: Desk, onGrip: () => void): Grip {
  const [held, setHeld] = useState<Held>();
  const [isGripping, setGripping] = useState(false);
  const session = useRef<Session | undefined>(undefined);
  const isSettled = !isGripping && desk.health !== 'loading';
  useEffect(() => (isSettled ? setHeld(undefined) : undefined), [isSettled]);
  useEffect(() => () => session.current?.over.abort(), []);

  const open = (element: EventTarget | null, begin: () => Drag): Session | undefined => {
    session.current?.over.abort();
    const gesture = desk.grip();
    if (!gesture) return undefined;
    const [drag, over] = [begin(), new AbortController()];
    const move = (way: Point, pointer?: Point): void => {
      const next = way.x === 0 && way.y === 0 ? { changes: [] } : drag(way, pointer);
      if (!next) return;
      setHeld(next);
      gesture.apply(next.changes);
    };
    const cancel = ({ key }: KeyboardEvent): void => {
      if (key === 'Escape') move({ x: 0, y: 0 });
      if (!(key in ARROWS) && key !== 'Shift') over.abort();
    };
    addEventListener('keydown', cancel, { signal: over.signal, capture: true });
    // A nudge waits for more arrows, and must not keep the picture steady through whatever is clicked next.
    if (element) addEventListener('pointerdown', () => over.abort(), { signal: over.signal, capture: true });
    over.signal.addEventListener('abort', () => {
      session.current = undefined;
      setGripping(false);
      gesture.end();
    });
    setGripping(true);
    onGrip();
    session.current = { element, over, way: { x: 0, y: 0 }, move };
    return session.current;
  };

  return {
    held: isSettled ? undefined : held,
    isGripping,
    handle: (begin, onFocus) => ({
      onFocus,
      role: 'button',
      tabindex: 0,
      onPointerDown(event) {
        event.stopPropagation();
        const drag = event.button === 0 ? open(null, begin) : undefined;
        if (!drag) return;
        const follow = (point: Point, start: Point): void =>
          drag.move({ x: point.x - start.x, y: point.y - start.y }, point);
        void track(event, follow, drag.over.signal).then(() => drag.over.abort());
      },
      onKeyDown(event) {
        const arrow = ARROWS[event.key];
        if (!arrow) return;
        event.preventDefault();
        event.stopPropagation();
        const nudge =
          session.current?.element === event.currentTarget ? session.current : open(event.currentTarget, begin);
        if (!nudge) return;
        const stride = event.shiftKey ? 10 : 1;
        nudge.way = { x: nudge.way.x + arrow.x * stride, y: nudge.way.y + arrow.y * stride };
        nudge.move(nudge.way);
        clearTimeout(nudge.timer);
        nudge.timer = setTimeout(() => nudge.over.abort(), KEY_LULL_MS);
      },
    }),
  };
}

/** The value, or while something is gripped the one from before: a picture must not rescale under the pointer. */
export function useSteady<T>(value: T, { isGripping }: Grip): T {
  const kept = useRef(value);
  if (!isGripping) kept.current = value;
  return kept.current;
}

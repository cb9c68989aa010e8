import { useEffect, useRef, useState } from 'preact/hooks';
import type { Change } from '../../content/edit/moves/changes.ts';
import type { BoxData } from '../../content/schema/geometry.ts';
import type { WindowEnds } from '../../core/definitions/move.ts';
import type { Pose } from '../../render/puppet/posing/pose.ts';
import type { Point } from '../../util/transform.ts';
import type { DraftEditor } from '../drafts/draft-editor.ts';

/** The result of a drag so far. The preview draws it until the changed text has loaded. */
export interface PendingEdit {
  readonly changes: readonly Change[];
  readonly box?: { readonly name: string; readonly shape: BoxData };
  readonly pose?: Pose;
  readonly ends?: WindowEnds;
}

/** Given how far a handle has moved, in SVG units, and the pointer's position, which is undefined for arrow keys. */
export type DragHandler = (delta: Point, pointer: Point | undefined) => PendingEdit | undefined;

export interface HandleProps {
  readonly role: 'button';
  readonly tabindex: number;
  readonly onFocus: (() => void) | undefined;
  onPointerDown(event: PointerEvent): void;
  onKeyDown(event: KeyboardEvent): void;
}

export interface DragController {
  readonly pending: PendingEdit | undefined;
  readonly isDragging: boolean;
  /** Makes an SVG element a handle, for the pointer and for the arrow keys. */
  handle(begin: () => DragHandler, onFocus?: () => void): HandleProps;
}

export const ARROWS: Readonly<Record<string, Point>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};
/** Pixels that a click may wander without being a drag. */
const DRAG_THRESHOLD = 3;
const NUDGE_TIMEOUT_MS = 700;

/** Follows a pointer from this press to its release, in the units of the SVG that was pressed. */
export function trackPointer(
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
    hasMoved ||= Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) > DRAG_THRESHOLD;
    if (hasMoved) onMove(place(event), place(press));
  };
  addEventListener('pointermove', move, options);
  for (const type of ['pointerup', 'pointercancel']) addEventListener(type, () => done.abort(), options);
  onMove(place(press), place(press));
  return new Promise((resolve) => options.signal.addEventListener('abort', () => resolve()));
}

interface ActiveDrag {
  readonly element: EventTarget | null;
  readonly ended: AbortController;
  delta: Point;
  timer?: ReturnType<typeof setTimeout>;
  move(delta: Point, pointer?: Point): void;
}

export function useDragController(editor: DraftEditor, onDragStart: () => void): DragController {
  const [pending, setPending] = useState<PendingEdit>();
  const [isDragging, setDragging] = useState(false);
  const active = useRef<ActiveDrag | undefined>(undefined);
  const isSettled = !isDragging && editor.loadState !== 'loading';
  useEffect(() => (isSettled ? setPending(undefined) : undefined), [isSettled]);
  useEffect(() => () => active.current?.ended.abort(), []);

  const open = (element: EventTarget | null, begin: () => DragHandler): ActiveDrag | undefined => {
    active.current?.ended.abort();
    const gesture = editor.beginGesture();
    if (!gesture) return undefined;
    const [drag, ended] = [begin(), new AbortController()];
    const move = (delta: Point, pointer?: Point): void => {
      const next = delta.x === 0 && delta.y === 0 ? { changes: [] } : drag(delta, pointer);
      if (!next) return;
      setPending(next);
      gesture.apply(next.changes);
    };
    const cancel = ({ key }: KeyboardEvent): void => {
      if (key === 'Escape') move({ x: 0, y: 0 });
      if (!(key in ARROWS) && key !== 'Shift') ended.abort();
    };
    addEventListener('keydown', cancel, { signal: ended.signal, capture: true });
    // A keyboard nudge stays open for more arrows. A click must end it, or the view would stay frozen.
    if (element) addEventListener('pointerdown', () => ended.abort(), { signal: ended.signal, capture: true });
    ended.signal.addEventListener('abort', () => {
      active.current = undefined;
      setDragging(false);
      gesture.end();
    });
    setDragging(true);
    onDragStart();
    active.current = { element, ended, delta: { x: 0, y: 0 }, move };
    return active.current;
  };

  return {
    pending: isSettled ? undefined : pending,
    isDragging,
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
        void trackPointer(event, follow, drag.ended.signal).then(() => drag.ended.abort());
      },
      onKeyDown(event) {
        const arrow = ARROWS[event.key];
        if (!arrow) return;
        event.preventDefault();
        event.stopPropagation();
        const nudge =
          active.current?.element === event.currentTarget ? active.current : open(event.currentTarget, begin);
        if (!nudge) return;
        const stride = event.shiftKey ? 10 : 1;
        nudge.delta = { x: nudge.delta.x + arrow.x * stride, y: nudge.delta.y + arrow.y * stride };
        nudge.move(nudge.delta);
        clearTimeout(nudge.timer);
        nudge.timer = setTimeout(() => nudge.ended.abort(), NUDGE_TIMEOUT_MS);
      },
    }),
  };
}

/** Holds a value at what it was when the drag began, so that the view does not rescale under the pointer. */
export function useFrozenDuringDrag<T>(value: T, { isDragging }: DragController): T {
  const kept = useRef(value);
  if (!isDragging) kept.current = value;
  return kept.current;
}

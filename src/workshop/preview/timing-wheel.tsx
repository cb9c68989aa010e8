import type { VNode } from 'preact';
import type { TimingEditor } from '../../content/edit/moves/timing-editor.ts';
import { PHASES, WINDOW_NAMES, Window, type WindowEnds, windowAt } from '../../core/definitions/move.ts';
import { at } from '../../util/lists.ts';
import type { Point } from '../../util/transform.ts';
import { ARROWS, type DragController, type DragHandler, trackPointer } from './drag-controller.ts';
import type { Scene } from './scene.ts';

export interface TimingViewProps {
  readonly scene: Scene;
  readonly frame: number;
  readonly drags: DragController;
  onScrub(frame: number): void;
}

const [INNER, OUTER] = [29, 44];
const BOUNDARIES = [Window.Anticipation, Window.Recovery, Window.Commit, Window.Active] as const;

/** `turn` runs from 0 to 1, clockwise from the top. */
function onWheel(turn: number, radius: number): Point {
  return { x: radius * Math.sin(turn * 2 * Math.PI), y: -radius * Math.cos(turn * 2 * Math.PI) };
}

function turnOf({ x, y }: Point): number {
  return (Math.atan2(x, -y) / (2 * Math.PI) + 1) % 1;
}

function pathPoint(turn: number, radius: number): string {
  const { x, y } = onWheel(turn, radius);
  return `${x.toFixed(2)} ${y.toFixed(2)}`;
}

/** In two halves, since one arc cannot be a whole circle. */
function sector(from: number, to: number, inner: number, outer: number): string {
  const arcs = (radius: number, end: number, sweep: number): string =>
    [(from + to) / 2, end].map((turn) => `A${radius} ${radius} 0 0 ${sweep} ${pathPoint(turn, radius)}`).join('');
  return `M${pathPoint(from, outer)}${arcs(outer, to, 1)}L${pathPoint(to, inner)}${arcs(inner, from, 0)}Z`;
}

const SPOKES = Array.from(
  { length: PHASES },
  (_, phase) => `M${pathPoint(phase / PHASES, INNER)}L${pathPoint(phase / PHASES, OUTER)}`,
).join('');

function dragHandler(timing: TimingEditor, window: Window): () => DragHandler {
  return () => {
    const start = at(timing.marks, window);
    let turn = start / timing.steps;
    return (delta, pointer) => {
      // The angle is unwrapped, so that passing the top stops at the move's end and does not jump to its start.
      if (pointer) turn += ((turnOf(pointer) - turn + 2.5) % 1) - 0.5;
      return timing.shift(window, pointer ? Math.round(turn * timing.steps) : start + delta.x - delta.y);
    };
  };
}

/** The move as one turn of 24 phases. Moving a boundary here keeps its length. */
export function TimingWheel({ scene, frame, drags, onScrub }: TimingViewProps): VNode {
  const { timing, move } = scene;
  const ends: WindowEnds | undefined = timing && (drags.pending?.ends ?? move?.ends);
  const length = ends?.[Window.Reset] ?? scene.length;
  const turns = (ends ?? []).map((end) =>
    timing?.unit === 'phase' ? Math.floor((end * PHASES) / length) / PHASES : end / length,
  );
  const where = ends ? WINDOW_NAMES[windowAt(ends, frame)] : scene.target.kind;
  const onKeyDown = (event: KeyboardEvent): void => {
    const arrow = ARROWS[event.key];
    const to = arrow ? frame + (arrow.x - arrow.y) * (event.shiftKey ? 10 : 1) : { Home: 1, End: length }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    onScrub(to);
  };
  return (
    <svg class="wheel" viewBox="-55 -55 110 110" aria-label="Phase wheel">
      <g
        class="dial"
        role="slider"
        tabindex={0}
        aria-label="Frame"
        aria-valuemin={1}
        aria-valuemax={length}
        aria-valuenow={frame}
        aria-valuetext={`${frame}, ${where}`}
        onKeyDown={onKeyDown}
        onPointerDown={(event) => trackPointer(event, (point) => onScrub(Math.floor(turnOf(point) * length) + 1))}
      >
        <circle class="face" r={OUTER + 3} />
        {!ends && <path class="plain" d={sector(0, 1, INNER, OUTER)} />}
        {turns.map((turn, index) => (
          <path key={index} class={WINDOW_NAMES[index]} d={sector(turns[index - 1] ?? 0, turn, INNER, OUTER)} />
        ))}
        <path class="spokes" d={SPOKES} />
        <path class="now" d={sector((frame - 1) / length, frame / length, INNER - 3, OUTER + 2)} />
        <text class="count" y="4">
          {frame}
        </text>
        <text class="where" y="14">
          {where}
        </text>
      </g>
      {timing &&
        BOUNDARIES.map((window) => {
          const turn = at(turns, window);
          // The optional windows' handles are on the inside, and are kept apart when both are at the top.
          const isOptional = window === Window.Anticipation || window === Window.Recovery;
          const { x, y } = isOptional
            ? onWheel(Math.min(Math.max(turn, 0.028), 0.972), INNER - 4)
            : onWheel(turn, OUTER + 4.5);
          return (
            <circle
              key={window}
              {...drags.handle(dragHandler(timing, window))}
              class={`boundary ${WINDOW_NAMES[window + (window === Window.Recovery ? 1 : 0)]}`}
              cx={x}
              cy={y}
              r={isOptional ? 3.4 : 4.6}
              aria-label={`End of ${WINDOW_NAMES[window]}, on the wheel`}
            >
              <title>{`End of ${WINDOW_NAMES[window]}`}</title>
            </circle>
          );
        })}
    </svg>
  );
}

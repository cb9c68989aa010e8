import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import type { TimingEditor } from '../../content/edit/moves/timing-editor.ts';
import { type Move, type Span, WINDOW_NAMES, Window } from '../../core/definitions/move.ts';
import { Outcome } from '../../core/state/fighter.ts';
import { at } from '../../util/lists.ts';
import { type DragHandler, trackPointer, useFrozenDuringDrag } from './drag-controller.ts';
import type { TimingViewProps } from './timing-wheel.tsx';
import { useSize } from './use-size.ts';

const MARGIN = 10;
const BAR = { top: 14, height: 24 };
const LANE = 12;

function lanesOf(move: Move, moves: readonly Move[]): [string, readonly Span[]][] {
  // The system's cancels are on every move, and would hide the author's own.
  const routes = move.cancels.all.filter((route) => move.isSystem || !moves[route.move]?.isSystem);
  const cancels = [...routes.flatMap(({ window }) => window ?? []), ...move.jumpCancels, ...move.dashCancels];
  // A cancel after contact cannot come before the first active frame.
  const open = cancels.map(({ from, to, after }) => ({
    from: after & Outcome.Whiff ? from : Math.max(from, move.ends[Window.Commit] + 1),
    to,
  }));
  const lanes: [string, readonly Span[]][] = [
    ['hits', move.hits.length > 1 ? move.hits : []],
    ['parry', move.parry?.spans ?? []],
    ['reflect', move.reflect?.spans ?? []],
    ['invincible', move.invincible],
    ['armor', [...move.armor, ...move.autoguard]],
    ['cancel', [...new Map(open.map((span) => [`${span.from} ${span.to}`, span])).values()]],
  ];
  return lanes.filter(([, spans]) => spans.length > 0).slice(0, 3);
}

function dragHandler(timing: TimingEditor, window: Window, length: number, cell: number): () => DragHandler {
  const isInPhases = timing.unit === 'phase' && window !== Window.Reset;
  const start = window === Window.Reset ? length : at(timing.marks, window);
  return () => (delta, pointer) =>
    timing.stretch(
      window,
      start + (pointer ? Math.round((delta.x / cell) * (isInPhases ? timing.steps / length : 1)) : delta.x - delta.y),
    );
}

/** The move as a horizontal bar, with its keyframes above. Moving a boundary here makes the move longer or shorter. */
export function TimingBar({ scene, frame, drags, onScrub }: TimingViewProps): VNode {
  const host = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(host);
  const { timing, move, keys } = scene;
  const ends = timing && (drags.pending?.ends ?? move?.ends);
  const length = ends?.[Window.Reset] ?? scene.length;
  const cell = (width - 2 * MARGIN) / useFrozenDuringDrag(timing ? Math.max(length * 1.15, 20) : length, drags);
  const xOf = (frames: number): number => MARGIN + frames * cell;
  const windows = ends
    ? WINDOW_NAMES.map((name, index) => ({ name, from: ends[index - 1] ?? 0, to: at(ends, index) }))
    : [{ name: 'plain', from: 0, to: length }];
  const filled = Object.values(Window).filter((window) => (windows[window]?.to ?? 0) > (windows[window]?.from ?? 0));
  // In phases, the last handle is the length in ticks.
  const boundaries = useFrozenDuringDrag(
    timing?.unit === 'phase' ? [...filled.slice(0, -1), Window.Reset] : [...new Set([Window.Commit, ...filled])],
    drags,
  );
  const ticks =
    cell > 3
      ? Array.from({ length: Math.min(length, 400) }, (_, index) => `M${xOf(index)} ${BAR.top}v${BAR.height}`)
      : [];
  return (
    <div class="strip" ref={host}>
      <svg viewBox={`0 0 ${width} ${height}`} aria-label="Timeline">
        <g
          class="dial"
          onPointerDown={(event) => trackPointer(event, ({ x }) => onScrub(Math.floor((x - MARGIN) / cell) + 1))}
        >
          <rect width={width} height={height} fill="transparent" />
          {windows.map(({ name, from, to }) => (
            <rect key={name} class={name} x={xOf(from)} y={BAR.top} width={(to - from) * cell} height={BAR.height} />
          ))}
          <path class="ticks" d={ticks.join('')} />
          {windows.map(({ name, from, to }) => {
            const room = (to - from) * cell;
            const label = room > 95 && ends ? `${name} ${to - from}` : room > 13 ? to - from : '';
            return (
              <text key={name} class="label" x={xOf((from + to) / 2)} y={BAR.top + 17}>
                {label}
              </text>
            );
          })}
          {(move && scene.target.kind === 'move' ? lanesOf(move, scene.editable.loaded.character.moves) : []).map(
            ([name, spans], row) => {
              const top = BAR.top + BAR.height + 3 + row * LANE;
              return (
                <g key={name} class={`lane ${name}`}>
                  {spans.map(({ from, to }, index) => (
                    <rect
                      key={index}
                      x={xOf(from - 1)}
                      y={top}
                      width={Math.max(0, (Math.min(to, length) - from + 1) * cell - 1)}
                      height={LANE - 2}
                    />
                  ))}
                  <text x={xOf(Math.min(length, Math.max(...spans.map(({ to }) => to)))) + 4} y={top + 9}>
                    {name}
                  </text>
                </g>
              );
            },
          )}
          {keys.map(({ index, time }) => (
            <path
              key={index}
              class={`key ${scene.keyOn(frame)?.index === index ? 'on' : ''}`}
              d={`M${xOf(scene.frameOf(time) - 0.5)} 1l5 5l-5 5l-5 -5Z`}
            />
          ))}
          <rect class="now" x={xOf(frame - 1)} y={BAR.top - 1} width={Math.max(2, cell)} height={BAR.height + 2} />
        </g>
        {timing &&
          boundaries.map((window) => (
            <rect
              key={window}
              {...drags.handle(dragHandler(timing, window, scene.length, cell))}
              class="boundary"
              x={xOf(windows[window]?.to ?? 0) - 3}
              y={BAR.top + 2}
              width={6}
              height={BAR.height - 4}
              rx={3}
              aria-label={`End of ${window === Window.Reset ? 'the move' : WINDOW_NAMES[window]}, on the timeline`}
            />
          ))}
      </svg>
    </div>
  );
}

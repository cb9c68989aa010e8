import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { EditableBox } from '../../content/edit/moves/boxes.ts';
import type { BoxData } from '../../content/schema/geometry.ts';
import { type DragController, type DragHandler, useFrozenDuringDrag } from './drag-controller.ts';

/** Which end of an axis a handle moves, if any. */
type End = 0 | 1 | 'both' | 'neither';

const HANDLES: readonly (readonly [string, End, End, string])[] = [
  ['back', 0, 'neither', 'ew'],
  ['front', 1, 'neither', 'ew'],
  ['bottom', 'neither', 0, 'ns'],
  ['top', 'neither', 1, 'ns'],
  ['bottom back', 0, 0, 'nesw'],
  ['top front', 1, 1, 'nesw'],
  ['top back', 0, 1, 'nwse'],
  ['bottom front', 1, 0, 'nwse'],
];

function moved([from, to]: BoxData['x'], end: End, delta: number): BoxData['x'] {
  const by = (side: number): number => Math.round((side + Math.round(delta)) * 100) / 100;
  if (end === 'both') return [by(from), by(to)];
  return [
    end === 0 ? Math.min(by(from), Math.ceil(to) - 1) : from,
    end === 1 ? Math.max(by(to), Math.floor(from) + 1) : to,
  ];
}

function dragHandler({ name, box, reshape }: EditableBox, across: End, upward: End): () => DragHandler {
  return () => (delta) => {
    const shape = { x: moved(box.x, across, delta.x), y: moved(box.y, upward, -delta.y) };
    const isMoved = String([shape.x, shape.y]) !== String([box.x, box.y]);
    return { box: { name, shape }, changes: isMoved ? [reshape(shape)] : [] };
  };
}

function placeOn([from, to]: BoxData['x'], end: End): number {
  return end === 0 ? from : end === 1 ? to : (from + to) / 2;
}

function areaOf({ x, y }: BoxData): number {
  return (x[1] - x[0]) * (y[1] - y[0]);
}

export function rectOf({ x, y }: BoxData): Record<'x' | 'y' | 'width' | 'height', number> {
  return { x: x[0], y: -y[1], width: x[1] - x[0], height: y[1] - y[0] };
}

interface BoxHandlesProps {
  readonly boxes: readonly EditableBox[];
  readonly frame: number;
  readonly drags: DragController;
  /** A pixel, in centimetres. */
  readonly pixel: number;
}

/** Every box can be moved; the one last touched can be resized too. */
export function BoxHandles({ boxes, frame, drags, pixel }: BoxHandlesProps): VNode {
  const [name, select] = useState<string>();
  const known = useRef(boxes);
  useEffect(() => {
    const added = boxes.findLast((one) => !known.current.some((old) => old.name === one.name));
    if (added) select(added.name);
    known.current = boxes;
  }, [boxes]);
  const shapeOf = (one: EditableBox): BoxData =>
    drags.pending?.box?.name === one.name ? drags.pending.box.shape : one.box;
  const live = boxes.filter((one) => one.isLive(frame));
  // A multi-hit move shows only its active and selected hitboxes, to avoid clutter.
  const shown = boxes.filter((one) => live.includes(one) || one.name === name || !/^Hit \d/.test(one.name));
  const chosen = shown.find((one) => one.name === name) ?? shown.findLast(({ kind }) => kind !== 'body');
  // Smaller boxes lie on top, so that one inside another can be reached.
  const order = useFrozenDuringDrag(
    boxes.toSorted((a, b) => areaOf(b.box) - areaOf(a.box)).map((one) => one.name),
    drags,
  );
  const stacked = shown.toSorted((a, b) => order.indexOf(a.name) - order.indexOf(b.name));
  const shape = chosen && shapeOf(chosen);
  const half = 4.5 * pixel;
  return (
    <g>
      {stacked.map((one) => (
        <rect
          key={one.name}
          {...rectOf(shapeOf(one))}
          {...drags.handle(dragHandler(one, 'both', 'both'), () => select(one.name))}
          class={`box ${one.kind} ${live.includes(one) ? 'live' : ''}`}
          aria-label={one.name}
        />
      ))}
      {chosen && shape && (
        <g class={`sides ${chosen.kind}`}>
          {HANDLES.map(([side, across, upward, cursor]) => (
            <rect
              key={side}
              {...drags.handle(dragHandler(chosen, across, upward))}
              x={placeOn(shape.x, across) - half}
              y={-placeOn(shape.y, upward) - half}
              width={half * 2}
              height={half * 2}
              cursor={`${cursor}-resize`}
              tabindex={cursor === 'nesw' ? 0 : -1}
              aria-label={`${chosen.name}: ${side}`}
            />
          ))}
          <text x={placeOn(shape.x, 'both')} y={-shape.y[1] - 10 * pixel} font-size={13 * pixel}>
            {`x ${shape.x.join(' to ')} · y ${shape.y.join(' to ')}`}
          </text>
        </g>
      )}
    </g>
  );
}

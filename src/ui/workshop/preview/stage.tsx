import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import type { Bounds } from '../../../content/look/puppet.ts';
import type { Box } from '../../../core/definitions/attack.ts';
import { within } from '../../../core/definitions/move.ts';
import { CM } from '../../../core/units.ts';
import { BoxHandles, rectOf } from './box-handles.tsx';
import { Entity, Fighter } from './figures.tsx';
import { type Grip, useSteady } from './grip.ts';
import { JointHandles } from './joint-handles.tsx';
import type { Scene } from './scene.ts';
import { useSize } from './size.ts';

export type Tool = 'boxes' | 'pose';

const GRID = 50;

/** What must be in the picture, about the fighter's feet, with y down. */
function extentOf({ boxes, entity, puppet, move, subject, footage }: Scene): Bounds {
  const height = puppet.skeleton.height * puppet.size;
  const reach = footage.some(({ fliers }) => fliers.length > 0) ? 1.35 : 0.85;
  const carried = (subject.kind === 'throw' && move?.grab?.path) || [];
  const xs = [
    ...(entity ? [-90, 90] : [-0.5 * height, reach * height]),
    ...boxes.flatMap(({ box }) => box.x),
    ...carried.flatMap(({ x }) => [x / CM - 70, x / CM + 70]),
  ];
  const ys = [
    ...(entity ? [-70, 70] : [-Math.min(70, footage[0]?.y ?? 0), 1.08 * height]),
    ...boxes.flatMap(({ box }) => box.y),
    ...carried.map(({ y }) => y / CM + height),
  ];
  return {
    left: Math.min(...xs) - 14,
    right: Math.max(...xs) + 24,
    top: -Math.max(...ys) - 18,
    bottom: 16 - Math.min(...ys),
  };
}

function Outlines({
  boxes,
  kind,
  x = 0,
  y = 0,
}: {
  boxes: readonly Box[];
  kind: string;
  x?: number;
  y?: number;
}): VNode {
  return (
    <g transform={`translate(${x} ${-y})`}>
      {boxes.map(({ back, front, bottom, top }, index) => (
        <rect
          key={index}
          class={`box outline ${kind}`}
          {...rectOf({ x: [back / CM, front / CM], y: [bottom / CM, top / CM] })}
        />
      ))}
    </g>
  );
}

/** The floor and a line every half metre. They slide past, since the picture follows the fighter. */
function Ground({
  view,
  x,
  y,
  pixel,
  hasFloor,
}: {
  view: Bounds;
  x: number;
  y: number;
  pixel: number;
  hasFloor: boolean;
}): VNode {
  const spacing = GRID * Math.ceil(pixel / 1.2);
  const lines = (from: number, to: number): number[] =>
    Array.from(
      { length: Math.ceil((to - from) / spacing) + 1 },
      (_, index) => (Math.floor(from / spacing) + index) * spacing,
    );
  const [across, upward] = [lines(view.left + x, view.right + x), lines(y - view.bottom, y - view.top)];
  const grid = [
    ...across.map((cm) => `M${cm - x} ${view.top}V${view.bottom}`),
    ...upward.map((cm) => `M${view.left} ${y - cm}H${view.right}`),
  ];
  return (
    <g class="ground" font-size={11 * pixel}>
      <path class="grid" d={grid.join('')} />
      {hasFloor && (
        <path
          class="floor"
          d={`M${view.left - 9} ${y}H${view.right + 9}V${y + view.bottom - view.top}H${view.left - 9}Z`}
        />
      )}
      {across.map((cm) => (
        <text key={cm} x={cm - x + 3 * pixel} y={view.bottom - 4 * pixel}>
          {cm}
        </text>
      ))}
      {upward
        .filter((cm) => cm > 0)
        .map((cm) => (
          <text key={`up ${cm}`} x={view.left + 4 * pixel} y={y - cm - 3 * pixel}>
            {cm}
          </text>
        ))}
    </g>
  );
}

interface StageProps {
  readonly scene: Scene;
  readonly frame: number;
  readonly tool: Tool | undefined;
  readonly palette: number;
  readonly grip: Grip;
}

export function Stage({ scene, frame, tool, palette, grip }: StageProps): VNode {
  const host = useRef<HTMLDivElement>(null);
  const size = useSize(host);
  const { left, right, top, bottom } = useSteady(extentOf(scene), grip);
  const pixel = Math.max((right - left) / size.width, (bottom - top) / size.height);
  const [width, height] = [size.width * pixel, size.height * pixel];
  const corner = {
    left: (left + right - width) / 2,
    top: scene.entity ? (top + bottom - height) / 2 : bottom - height,
  };
  const view = { ...corner, right: corner.left + width, bottom: corner.top + height };

  const { blueprint, entity, move, physique, subject } = scene;
  const { loaded } = blueprint;
  const { x, y, fliers } = scene.stillAt(frame);
  const isPosing = tool === 'pose' && scene.canPose;
  const pose =
    grip.held?.pose ?? (isPosing ? scene.keyedPoseAt(scene.keyOn(frame)?.time ?? frame) : scene.poseAt(frame));
  const hasOwnBody =
    subject.kind !== 'move' || move?.body.length === 0 || move?.body.some((span) => within(span, frame));
  const isIdle = subject.kind === 'animation' && subject.id === 'idle';
  return (
    <div class="stage" ref={host}>
      <svg viewBox={`${view.left} ${view.top} ${width} ${height}`} aria-label="The fighter and its boxes">
        <Ground view={view} x={x} y={y} pixel={pixel} hasFloor={!entity} />
        {entity ? (
          <Entity loaded={loaded} flier={{ kind: entity.index, age: frame, x: 0, y: 0, heading: 0 }} />
        ) : (
          <Fighter scene={scene} frame={frame} pose={pose} palette={palette} />
        )}
        {fliers.map((flier, index) => (
          <g key={index}>
            <Entity loaded={loaded} flier={flier} />
            <Outlines boxes={loaded.character.entities[flier.kind]?.boxes ?? []} kind="hit" x={flier.x} y={flier.y} />
          </g>
        ))}
        {(isIdle || !hasOwnBody) && <Outlines boxes={physique.hurtboxes[move?.stance ?? 'stand']} kind="body" />}
        {tool === 'boxes' ? (
          <BoxHandles
            key={`${subject.kind} ${subject.id}`}
            boxes={scene.boxes}
            frame={frame}
            grip={grip}
            pixel={pixel}
          />
        ) : (
          scene.boxes
            .filter((one) => one.isLive(frame))
            .map(({ name, kind, box }) => <rect key={name} class={`box outline ${kind}`} {...rectOf(box)} />)
        )}
        {isPosing && <JointHandles scene={scene} frame={frame} pose={pose} grip={grip} pixel={pixel} />}
      </svg>
    </div>
  );
}

import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import type { Bounds } from '../../content/look/puppet.ts';
import { within } from '../../core/definitions/move.ts';
import { CM } from '../../core/units.ts';
import { BoxHandles, rectOf } from './box-handles.tsx';
import { type DragController, useFrozenDuringDrag } from './drag-controller.ts';
import { EntityFigure, FighterFigure, ParticleFigures } from './figures.tsx';
import { JointHandles } from './joint-handles.tsx';
import { FrameOutlines, Outlines } from './outlines.tsx';
import type { Scene } from './scene.ts';
import type { FrameSnapshot } from './simulate-move.ts';
import { useSize } from './use-size.ts';

export type PreviewTool = 'boxes' | 'pose';

const GRID = 50;

/** The bounds that must be visible, relative to the fighter's feet, with y down. */
function extentOf({ boxes, entity, puppet, move, target, snapshots }: Scene): Bounds {
  const height = puppet.skeleton.height * puppet.size;
  const reach = snapshots.some(({ entities }) => entities.length > 0) ? 1.35 : 0.85;
  const carried = (target.kind === 'throw' && move?.grab?.path) || [];
  const xs = [
    ...(entity ? [-90, 90] : [-0.5 * height, reach * height]),
    ...boxes.flatMap(({ box }) => box.x),
    ...(move?.reflect?.boxes ?? []).flatMap(({ back, front }) => [back / CM, front / CM]),
    ...carried.flatMap(({ x }) => [x / CM - 70, x / CM + 70]),
  ];
  const ys = [
    ...(entity ? [-70, 70] : [-Math.min(70, snapshots[0]?.y ?? 0), 1.08 * height]),
    ...boxes.flatMap(({ box }) => box.y),
    ...carried.map(({ y }) => y / CM + 1.2 * height),
  ];
  return {
    left: Math.min(...xs) - 14,
    right: Math.max(...xs) + 24,
    top: -Math.max(...ys) - 18,
    bottom: 16 - Math.min(...ys),
  };
}

interface GroundProps {
  readonly view: Bounds;
  /** Undefined for an entity, which has no floor. */
  readonly snapshot: FrameSnapshot | undefined;
  readonly pixel: number;
}

/** A grid in centimetres, as boxes are written, and the floor, which slides past as the fighter travels. */
function Ground({ view, snapshot, pixel }: GroundProps): VNode {
  const { left, right, top, bottom } = view;
  const spacing = GRID * Math.ceil(pixel / 1.2);
  const lines = (from: number, to: number): number[] =>
    Array.from(
      { length: Math.ceil((to - from) / spacing) + 1 },
      (_, index) => (Math.floor(from / spacing) + index) * spacing,
    );
  const [across, upward] = [lines(left, right), lines(-bottom, -top)];
  const grid = [...across.map((cm) => `M${cm} ${top}V${bottom}`), ...upward.map((cm) => `M${left} ${-cm}H${right}`)];
  const boards = ({ x, y }: FrameSnapshot): string[] =>
    lines(left + x, right + x + 20).map((cm) => `M${cm - x + 25} ${y}l-20 20`);
  return (
    <g class="ground" font-size={11 * pixel}>
      <path class="grid" d={grid.join('')} />
      {snapshot && <path class="floor" d={`M${left - 9} ${snapshot.y}H${right + 9}v${bottom - top}H${left - 9}Z`} />}
      {snapshot && <path class="grid" d={boards(snapshot).join('')} />}
      {across.map((cm) => (
        <text key={cm} x={cm + 3 * pixel} y={bottom - 4 * pixel}>
          {cm}
        </text>
      ))}
      {upward
        .filter((cm) => cm > 0)
        .map((cm) => (
          <text key={`up ${cm}`} x={left + 4 * pixel} y={-cm - 3 * pixel}>
            {cm}
          </text>
        ))}
    </g>
  );
}

interface ViewportProps {
  readonly scene: Scene;
  readonly frame: number;
  readonly tool: PreviewTool | undefined;
  readonly palette: number;
  readonly drags: DragController;
}

export function Viewport({ scene, frame, tool, palette, drags }: ViewportProps): VNode {
  const host = useRef<HTMLDivElement>(null);
  const size = useSize(host);
  const { left, right, top, bottom } = useFrozenDuringDrag(extentOf(scene), drags);
  const pixel = Math.max((right - left) / size.width, (bottom - top) / size.height);
  const [width, height] = [size.width * pixel, size.height * pixel];
  const corner = {
    left: (left + right - width) / 2,
    top: scene.entity ? (top + bottom - height) / 2 : bottom - height,
  };
  const view = { ...corner, right: corner.left + width, bottom: corner.top + height };

  const { editable, entity, move, performer, physique, target } = scene;
  const { loaded } = editable;
  const snapshot = scene.snapshotAt(frame);
  const isPosing = tool === 'pose' && scene.canPose;
  const pose =
    drags.pending?.pose ?? (isPosing ? scene.keyedPoseAt(scene.keyOn(frame)?.time ?? frame) : scene.poseAt(frame));
  const hasOwnBody =
    target.kind !== 'move' || move?.body.length === 0 || move?.body.some((span) => within(span, frame));
  const figure = entity ?? performer;
  const isIdle = target.kind === 'animation' && target.id === 'idle';
  return (
    <div class="stage" ref={host}>
      <svg viewBox={`${view.left} ${view.top} ${width} ${height}`} aria-label="The fighter and its boxes">
        <Ground view={view} snapshot={entity ? undefined : snapshot} pixel={pixel} />
        <ParticleFigures particles={snapshot.particles} palette={palette} behind={true} />
        {figure ? (
          <EntityFigure
            loaded={loaded}
            palette={palette}
            entitySnapshot={{ kind: figure.index, age: frame, x: 0, y: 0, heading: 0 }}
            {...(performer && { move })}
          />
        ) : (
          <FighterFigure scene={scene} frame={frame} pose={pose} palette={palette} />
        )}
        {snapshot.entities.map((entitySnapshot, index) => (
          <g key={index}>
            <EntityFigure loaded={loaded} palette={palette} entitySnapshot={entitySnapshot} />
            <Outlines
              boxes={loaded.character.entities[entitySnapshot.kind]?.boxes ?? []}
              kind="hit"
              x={entitySnapshot.x}
              y={entitySnapshot.y}
            />
          </g>
        ))}
        <ParticleFigures particles={snapshot.particles} palette={palette} behind={false} />
        {(isIdle || !hasOwnBody) && (
          <Outlines boxes={performer?.hurtboxes ?? physique.hurtboxes[move?.stance ?? 'stand']} kind="body" />
        )}
        <FrameOutlines scene={scene} frame={frame} pixel={pixel} />
        {tool === 'boxes' && scene.systemEdit !== 'refused' ? (
          <BoxHandles
            key={`${target.kind} ${target.id}`}
            boxes={scene.boxes}
            frame={frame}
            drags={drags}
            pixel={pixel}
          />
        ) : (
          scene.boxes
            .filter((one) => one.isLive(frame))
            .map(({ name, kind, box }) => <rect key={name} class={`box outline ${kind}`} {...rectOf(box)} />)
        )}
        {isPosing && <JointHandles scene={scene} frame={frame} pose={pose} drags={drags} pixel={pixel} />}
      </svg>
    </div>
  );
}

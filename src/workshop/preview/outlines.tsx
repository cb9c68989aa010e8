import type { VNode } from 'preact';
import { anyWithin } from '../../core/body/boxes.ts';
import { type Box, hitboxesAt } from '../../core/definitions/attack.ts';
import { type Move, type Pushbox, within } from '../../core/definitions/move.ts';
import { CM } from '../../core/units.ts';
import { rectOf } from './box-handles.tsx';
import type { Scene } from './scene.ts';

// The boxes that the preview shows and that cannot be dragged.

export function Outlines({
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

function boxOf({ offset, halfWidth, bottom, top }: Pushbox): Box {
  return { back: offset - halfWidth, front: offset + halfWidth, bottom, top };
}

/** Only a pushbox that a move changes, or that is off centre, is worth the clutter. */
function pushboxOn({ move, physique }: Scene, frame: number): Box[] {
  const stance = move?.stance ?? 'stand';
  const changed = move?.pushbox.find((span) => within(span, frame))?.boxes[stance];
  const pushbox = changed ?? physique.pushboxes[stance];
  return changed || pushbox.offset !== 0 ? [boxOf(pushbox)] : [];
}

function bodyOn({ physique }: Scene, move: Move, frame: number): readonly Box[] {
  const own = move.body.filter((span) => within(span, frame)).map(({ box }) => box);
  return own.length > 0 ? own : physique.hurtboxes[move.stance];
}

interface LabelledProps {
  readonly kind: 'parry' | 'reflect' | 'pushbox';
  readonly boxes: readonly Box[];
  readonly pixel: number;
}

/** Each is named, so that its colour is not all that tells it from the others. */
function Labelled({ kind, boxes, pixel }: LabelledProps): VNode {
  const [first] = boxes;
  const line = { parry: 1, reflect: 2, pushbox: 3 }[kind];
  return (
    <g class={`labelled ${kind}`}>
      <Outlines boxes={boxes} kind={kind} />
      {first && (
        <text x={first.back / CM - 5 * pixel} y={-first.top / CM + line * 15 * pixel} font-size={14 * pixel}>
          {kind}
        </text>
      )}
    </g>
  );
}

/** What is true of one frame: where it parries and reflects, its pushbox, and where its moving hitboxes have got to. */
export function FrameOutlines({ scene, frame, pixel }: { scene: Scene; frame: number; pixel: number }): VNode {
  const move = scene.target.kind === 'move' ? scene.move : undefined;
  const body = move ? bodyOn(scene, move, frame) : [];
  const { parry, reflect, hits = [] } = move ?? {};
  const changing = hits.filter((hit) => hit.boxesByFrame && within(hit, frame));
  return (
    <g>
      {!scene.entity && !scene.performer && <Labelled kind="pushbox" boxes={pushboxOn(scene, frame)} pixel={pixel} />}
      {parry && anyWithin(parry.spans, frame) && <Labelled kind="parry" boxes={body} pixel={pixel} />}
      {reflect && anyWithin(reflect.spans, frame) && (
        <Labelled kind="reflect" boxes={[...body, ...reflect.boxes]} pixel={pixel} />
      )}
      <g class="moving">
        <Outlines boxes={changing.flatMap((hit) => hitboxesAt(hit, frame))} kind="hit" />
      </g>
    </g>
  );
}

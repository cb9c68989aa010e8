import type { Report } from '../source/diagnostics.ts';
import { placeOf } from '../source/source-map.ts';
import type { StageLayer } from './layer.ts';
import { ONE_SPOT, type ReactionCompiler, type Spot } from './reactions.ts';
import type { LayerData } from './schema.ts';
import { type Copy, copiesOf, type Shape } from './shape.ts';
import type { ShapeCompiler } from './shape-compiler.ts';

/** Each copy that reacts is drawn by itself on every frame. */
const MOST_COPIES = 100;
const ONE_COPY: Copy = { x: 0, y: 0, degrees: 0, size: 1, fill: undefined };

/** Whether a shape in this layer can react by itself. */
export function isDivisible({ floor, move, react }: LayerData): boolean {
  return floor === undefined && !move && react === undefined;
}

/** Where a shape's copies stand, by the colour that `repeat` gives them. Those of one colour share a texture. */
function spotsByFill({ at: [x, y] = [0, 0], repeat, mirror }: Shape): Map<string | undefined, Spot[]> {
  const spots = new Map<string | undefined, Spot[]>();
  for (const facing of mirror ? ([1, -1] as const) : ([1] as const)) {
    for (const { fill, size, ...copy } of repeat ? copiesOf(repeat) : [ONE_COPY]) {
      // JSON has no negative zero, and a stage must come through it unchanged.
      const faced = (value: number): number => value * facing || 0;
      const spot = { x: faced(x + copy.x), y: y + copy.y, degrees: faced(copy.degrees), size, facing };
      spots.set(fill, [...(spots.get(fill) ?? []), spot]);
    }
  }
  return spots;
}

/** Compiles a layer. Each shape that reacts becomes a layer of its own, so that the shapes around it stay still tiles. */
export function splitLayer(
  layer: LayerData,
  compiler: ShapeCompiler,
  reactions: ReactionCompiler,
  report: Report,
): StageLayer[] {
  const { parallax = 1, floor, at = [0, 0], move } = layer;
  const settings = { parallax, floor, at, move, actor: undefined };
  const compiled = compiler.shapes(layer.shapes);
  if (!isDivisible(layer)) {
    const actor = layer.react === undefined ? undefined : reactions.actor(layer, compiled, ONE_SPOT);
    return [{ ...settings, actor, ...compiler.art(compiled) }];
  }
  const layers: StageLayer[] = [];
  const still: Shape[] = [];
  const endStill = (): void => void layers.push({ ...settings, ...compiler.art(still.splice(0)) });
  for (const [index, shape] of compiled.entries()) {
    const written = layer.shapes[index];
    const { at: _, repeat, mirror, ...alone } = shape;
    const copies = (repeat?.count ?? 1) * (repeat?.rows ?? 1) * (mirror ? 2 : 1);
    if (written?.react === undefined) still.push(shape);
    else if (copies > MOST_COPIES) {
      const message = `${copies} copies would react, and the most is ${MOST_COPIES}`;
      report.error(placeOf(written, 'react'), message, 'lower its `repeat`, or put the copies in a group that reacts');
    } else {
      if (still.length > 0) endStill();
      for (const [fill, spots] of spotsByFill(shape)) {
        const shapes = [fill ? { ...alone, fill } : alone];
        layers.push({ ...settings, actor: reactions.actor(written, shapes, spots), ...compiler.art(shapes) });
      }
    }
  }
  if (still.length > 0 || layers.length === 0) endStill();
  return layers;
}

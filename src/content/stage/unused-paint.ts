import { type Warn, warnOfKeys } from '../look/unused-keys/warn.ts';
import { listOf } from '../schema/fields.ts';
import type { ReactionData, StageData, StageShape } from './schema.ts';

type Paint = 'fill' | 'fills' | 'stroke' | 'width';

/** The shapes that supply the current fill, stroke and stroke width. As in SVG, the innermost wins. */
interface Sources {
  readonly fill?: readonly [StageShape, Paint] | undefined;
  readonly stroke?: StageShape | undefined;
  readonly width?: StageShape | undefined;
}

function within(shape: StageShape, outer: Sources): Sources {
  // A line with no fill turns off the fill around it.
  const own = shape.fill ? ([shape, 'fill'] as const) : shape.stroke ? undefined : outer.fill;
  return {
    fill: shape.repeat?.fills ? [shape, 'fills'] : own,
    stroke: shape.stroke ? shape : outer.stroke,
    width: shape.width === undefined ? outer.width : shape,
  };
}

/** Every shape that a layer draws, with those of its paint keys that affect anything. */
function paintsInUse({ layers, parts = {}, reactions = {} }: StageData): Map<StageShape, Set<Paint>> {
  const used = new Map<StageShape, Set<Paint>>();
  const visit = (shape: StageShape, outer: Sources, swap: ReactionData['swap'] = {}): void => {
    if (!used.has(shape)) used.set(shape, new Set());
    const sources = within(shape, outer);
    const { use = '' } = shape;
    const swapped = Object.hasOwn(swap, use) ? swap[use] : undefined;
    const inner = shape.shapes ?? (shape.use === undefined ? undefined : parts[swapped ?? use]);
    for (const each of inner ?? []) visit(each, sources, swapped === undefined ? swap : {});
    if (inner || shape.image) return;
    const { fill, stroke, width } = sources;
    if (fill) used.get(fill[0])?.add(fill[1]);
    if (stroke) used.get(stroke)?.add('stroke');
    if (stroke && width) used.get(width)?.add('width');
  };
  for (const layer of layers) {
    for (const shape of layer.shapes) {
      visit(shape, {});
      for (const name of listOf(layer.react ?? shape.react)) visit(shape, {}, reactions[name]?.swap);
    }
  }
  for (const { light } of Object.values(reactions)) if (light !== undefined) visit({ use: light }, {});
  return used;
}

/** Warns of each fill and line that nothing is painted with. */
export function warnOfPaint(data: StageData, warn: Warn): void {
  for (const [shape, used] of paintsInUse(data)) {
    const { repeat = { count: 1 } } = shape;
    const unused = (['fill', 'stroke'] as const).filter((paint) => !used.has(paint));
    const [why, fix] = shape.image
      ? ['on an image, which is drawn as it is', 'it belongs on a rect of its own']
      : ['here: every shape inside has its own, or is an image', 'remove it from the shapes that should take this one'];
    if (repeat.fills && used.has('fills')) {
      warnOfKeys(warn, shape, ['fill'], 'beside "repeat.fills", which colours every copy', 'add it to "fills"');
      unused.shift();
    }
    warnOfKeys(warn, shape, unused, why, fix);
    if (!used.has('fills')) warnOfKeys(warn, repeat, ['fills'], why, fix);
    if (!used.has('width'))
      warnOfKeys(warn, shape, ['width'], 'here: it is the width of a line, and reaches none', 'add a "stroke"');
  }
}

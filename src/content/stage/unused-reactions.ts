import { around } from '../look/bounds.ts';
import { type Warn, warnOfKeys } from '../look/unused-keys/warn.ts';
import { listOf } from '../schema/fields.ts';
import { placeOf, placeOfKey } from '../source/source-map.ts';
import { extentOf, MOVING_LAYER_REACH } from './extent.ts';
import { flatten } from './images.ts';
import type { LayerData, ReactionData, StageData, StageShape } from './schema.ts';
import { isDivisible } from './split-layer.ts';

const DEEDS = ['hop', 'swing', 'flap', 'lean', 'turn', 'fly', 'swap', 'light'] as const;

/** A layer or a shape that has `react`, and its shapes about its origin. */
interface Reactor {
  readonly owner: LayerData | StageShape;
  readonly shapes: readonly StageShape[];
}

function reactorsOf(layer: LayerData): Reactor[] {
  if (layer.react !== undefined) return [{ owner: layer, shapes: layer.shapes }];
  return (isDivisible(layer) ? layer.shapes : [])
    .filter(({ react }) => react !== undefined)
    .map((owner) => ({ owner, shapes: [{ ...owner, at: undefined, repeat: undefined, mirror: undefined }] }));
}

/** The names of the parts that these shapes draw, however deep. */
function partsIn(shapes: readonly StageShape[], parts: StageData['parts'], found = new Set<string>()): Set<string> {
  for (const { use } of flatten(shapes)) {
    if (use !== undefined && !found.has(use)) partsIn(parts?.[use] ?? [], parts, found.add(use));
  }
  return found;
}

function warnOfReaction(name: string, reaction: ReactionData, drawn: ReadonlySet<string>, warn: Warn): void {
  const { hop, swing, flap, swap = {} } = reaction;
  const on = listOf(reaction.on);
  if (on.length === 0) warn(placeOf(reaction, 'on'), `nothing sets "${name}" off`, 'add a trigger, such as knockdown');
  if (!DEEDS.some((key) => reaction[key]))
    warn(placeOf(reaction), `"${name}" does nothing`, `give it one of: ${DEEDS.join(', ')}`);
  if (!on.includes('combo')) warnOfKeys(warn, reaction, ['hits'], 'without on: combo', 'add combo to "on"');
  if (!(hop || swing || flap))
    warnOfKeys(warn, reaction, ['times'], 'without hop, swing or flap', '"seconds" sets how long it lasts');
  for (const part of Object.keys(swap).filter((each) => !drawn.has(each)))
    warn(placeOfKey(swap, part), `nothing that has this reaction draws "${part}"`, 'write the old part, then the new');
}

function warnOfReactor({ owner, shapes }: Reactor, { parts, reactions }: StageData, warn: Warn): void {
  const move = 'move' in owner ? owner.move : undefined;
  const place = placeOfKey(owner, 'react');
  if (move?.area && listOf(owner.react).some((name) => reactions?.[name]?.within))
    warn(
      place,
      '"within" is measured from the layer\'s "at", wherever it drifts to',
      'use a reaction without "within"',
    );
  const { left, top, right, bottom } = around(shapes.map((shape) => extentOf(shape, parts)));
  // A moving layer has a warning of its own.
  if (!move && Math.max(-left, -top, right, bottom) > MOVING_LAYER_REACH) {
    const message = `what reacts is cut at ${MOVING_LAYER_REACH} cm from its origin, and this goes farther`;
    warn(place, message, 'draw it about 0, 0 and place it with "at"');
  }
}

/** Warns of each `react`, reaction and key of a reaction that has no effect. */
export function warnOfReactions(data: StageData, warn: Warn): void {
  const { layers, parts = {}, reactions = {} } = data;
  const reactors = layers.flatMap(reactorsOf);
  const shapes = flatten([...Object.values(parts), ...layers.map((layer) => layer.shapes)].flat());
  const fix = 'move it to the outermost shape, or to the layer if that moves or reacts';
  for (const shape of shapes.filter((each) => !reactors.some(({ owner }) => owner === each)))
    warnOfKeys(warn, shape, ['react'], 'inside a part, a group, a floor, or a layer that moves or reacts', fix);
  for (const reactor of reactors) warnOfReactor(reactor, data, warn);
  for (const [name, reaction] of Object.entries(reactions)) {
    const theirs = reactors.filter(({ owner }) => listOf(owner.react).includes(name));
    const drawn = partsIn(
      theirs.flatMap((each) => each.shapes),
      parts,
    );
    if (theirs.length > 0) warnOfReaction(name, reaction, drawn, warn);
    else warn(placeOfKey(reactions, name), `nothing has the reaction "${name}"`, `add react: ${name} to a shape`);
  }
}

import { at } from '../../util/lists.ts';
import { listOf } from '../schema/fields.ts';
import { type Report, suggest } from '../source/diagnostics.ts';
import { isIncomplete, placeOf, placeOfKey } from '../source/source-map.ts';
import type { LayerData, ReactionData, StageData, StageShape, Trigger } from './schema.ts';
import type { Art, Shape } from './shape.ts';
import type { ShapeCompiler, Swaps } from './shape-compiler.ts';

/** A reaction of one layer. `swap` and `light` are indexes into its actor's `looks`. */
export interface Reaction extends Omit<ReactionData, 'on' | 'seconds' | 'swap' | 'light'> {
  readonly on: readonly Trigger[];
  readonly seconds: number;
  readonly swap?: number | undefined;
  readonly light?: number | undefined;
}

/** Where one copy of a layer stands, from the layer's origin. `facing` is -1 for a mirrored one. */
export interface Spot {
  readonly x: number;
  readonly y: number;
  readonly degrees: number;
  readonly size: number;
  readonly facing: 1 | -1;
}

export const ONE_SPOT: readonly Spot[] = [{ x: 0, y: 0, degrees: 0, size: 1, facing: 1 }];

/** What a layer needs in order to react to the fight. */
export interface Actor {
  readonly reactions: readonly Reaction[];
  /** The other art that its reactions show. */
  readonly looks: readonly Art[];
  /** Each copy reacts by itself. */
  readonly spots: readonly Spot[];
}

interface NamedReaction {
  readonly data: ReactionData;
  readonly swaps: Swaps;
  readonly light: number | undefined;
}

function outlinesOf({ shapes, parts }: Art): number {
  const counts: number[] = [];
  const inPart = (index: number): number => {
    counts[index] ??= total(at(parts, index));
    return counts[index];
  };
  const total = (list: readonly Shape[]): number =>
    list.reduce((sum, shape) => {
      const once = 'use' in shape ? inPart(shape.use) : 'shapes' in shape ? total(shape.shapes) : 1;
      return sum + Math.max(1, once) * (shape.repeat?.count ?? 1) * (shape.repeat?.rows ?? 1) * (shape.mirror ? 2 : 1);
    }, 0);
  return total(shapes);
}

/** Compiles a stage's `reactions` for each layer or shape that names them. */
export class ReactionCompiler {
  private readonly named = new Map<string, NamedReaction>();
  private readonly isComplete: boolean;
  private readonly compiler: ShapeCompiler;
  private readonly report: Report;

  constructor(stage: StageData, compiler: ShapeCompiler, report: Report) {
    const { reactions = {} } = stage;
    this.compiler = compiler;
    this.report = report;
    this.isComplete = !isIncomplete(reactions) && (stage.reactions !== undefined || !isIncomplete(stage));
    for (const [name, data] of Object.entries(reactions)) {
      const { swap = {}, light } = data;
      const swaps = new Map<number, number>();
      for (const [old, fresh] of Object.entries(swap)) {
        const [from, to] = [
          compiler.partIndex(old, placeOfKey(swap, old)),
          compiler.partIndex(fresh, placeOf(swap, old)),
        ];
        if (from !== undefined && to !== undefined) swaps.set(from, to);
      }
      const lit = light === undefined ? undefined : compiler.partIndex(light, placeOf(data, 'light'));
      this.named.set(name, { data, swaps, light: lit });
    }
  }

  /** The actor for `owner`'s `react`. `shapes` are its compiled shapes, about its origin. */
  actor(owner: LayerData | StageShape, shapes: readonly Shape[], spots: readonly Spot[]): Actor {
    const { compiler, named, report } = this;
    const place = placeOf(owner, 'react');
    const looks: Art[] = [];
    const keys: string[] = [];
    const look = (art: Art): number | undefined => {
      if (!compiler.fits(outlinesOf(art), place)) return undefined;
      const key = JSON.stringify(art);
      if (!keys.includes(key)) looks[keys.push(key) - 1] = art;
      return keys.indexOf(key);
    };
    const reactions = listOf(owner.react).flatMap((name): Reaction[] => {
      const found = named.get(name);
      if (!found) {
        const fix = suggest(name, [...named.keys()]) ?? 'add it to `reactions`';
        if (this.isComplete) report.error(place, `there is no reaction "${name}"`, fix);
        return [];
      }
      const { data, swaps } = found;
      const swap = swaps.size > 0 ? look(compiler.art(shapes, swaps)) : undefined;
      const light = found.light === undefined ? undefined : look(compiler.art([{ use: found.light }]));
      return [{ ...data, on: listOf(data.on), seconds: data.seconds ?? 1, swap, light }];
    });
    return { reactions, looks, spots };
  }
}

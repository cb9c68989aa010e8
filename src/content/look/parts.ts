import { NONE } from '../../core/units.ts';
import { at } from '../../util/lists.ts';
import { listOf } from '../schema/fields.ts';
import { type Place, suggest } from '../source/diagnostics.ts';
import { entriesOf, placeOf, placeOfKey } from '../source/source-map.ts';
import { checkColor, compileShapes, type DrawingContext, drawingOf, normalizedPath, OUTLINE } from './drawings.ts';
import type { ExtraBone, PuppetPart, PuppetShape } from './puppet.ts';
import type { BodyLookData, BoneData, PartData, RibbonData } from './schema.ts';
import { BONE_LAYERS, BONE_NAMES, Bone } from './skeleton.ts';

/** The phase difference, in radians, between the waving of neighbouring ribbon segments. */
const WAVE_LAG = 0.85;

/** How far a ribbon segment overlaps the previous one, to hide the seam. */
const OVERLAP = 0.8;

/**
 * One segment of a ribbon. Its round end fills the gap when the next segment bends. Its edges are curved to line up
 * with its neighbours' at rest, when each turns by `bend` degrees.
 */
function segmentShape(
  widths: readonly number[],
  index: number,
  length: number,
  bend: number,
  fill: string,
): PuppetShape {
  const [a, b] = [at(widths, index) / 2, at(widths, index + 1) / 2];
  const before = (widths[index - 1] ?? 4 * a - 2 * b) / 2;
  const after = (widths[index + 2] ?? 4 * b - 2 * a) / 2;
  const waist = (a + b) / 2 + (a + b - before - after) / 8;
  const bow = (length * bend * Math.PI) / 720;
  const control = (side: number): string => `Q${bow + side * waist} ${length / 2}`;
  const end = `C${b} ${length + b * 1.2} ${-b} ${length + b * 1.2} ${-b} ${length}`;
  const path = `M${-a} ${-OVERLAP}H${a}V0${control(1)} ${b} ${length}${end}${control(-1)} ${-a} 0Z`;
  // An explicit shadow path, unlike automatic shading, continues unbroken from one segment to the next.
  const shadow = `M${a * 0.3} -1V0${control(0.3)} ${b * 0.3} ${length}v${b * 2}h${a + b + length}V-1Z`;
  return {
    path: normalizedPath(path),
    fill,
    stroke: 'ink',
    ink: OUTLINE,
    opacity: 1,
    shade: 0,
    shadow: normalizedPath(shadow),
    joint: 0,
    inside: [],
  };
}

/** Puts a look's bones, parts and ribbons together. */
export class PuppetBuilder {
  readonly bones: ExtraBone[] = [];
  readonly parts: PuppetPart[] = [];
  private readonly context: DrawingContext;

  constructor(look: BodyLookData, context: DrawingContext) {
    this.context = context;
    const parts = entriesOf(look.parts);
    const ribbons = entriesOf(look.ribbons);
    const hidden = listOf(look.hide);
    const known = [...parts, ...ribbons].map(([name]) => name);
    for (const name of hidden.filter((name) => !known.includes(name)))
      context.report.error(placeOf(look, 'hide'), `there is no part or ribbon "${name}"`, suggest(name, known));

    for (const [name, data] of entriesOf(look.bones)) {
      if (BONE_NAMES.includes(name))
        context.report.error(placeOf(data), `every body already has a bone "${name}"`, 'choose another name');
      this.addBone(name, data);
    }
    for (const [name, data] of ribbons) if (!hidden.includes(name)) this.addRibbon(name, data);
    for (const [name, data] of parts) if (!hidden.includes(name)) this.addPart(name, data, look.parts ?? {});
    this.parts.sort((a, b) => a.layer - b.layer);
  }

  private get names(): string[] {
    return [...BONE_NAMES, ...this.bones.map(({ name }) => name)];
  }

  private find(name: string, place: Place): number {
    const index = this.names.indexOf(name);
    if (index === NONE) this.context.report.error(place, `there is no bone "${name}"`, suggest(name, this.names));
    return Math.max(Bone.Root, index);
  }

  private layerOf(bone: number): number {
    return BONE_LAYERS[bone] ?? this.bones[bone - BONE_NAMES.length]?.layer ?? 0;
  }

  private addBone(name: string, data: BoneData, changes: Partial<ExtraBone> = {}): number {
    const parent = changes.parent ?? this.find(data.on, placeOf(data, 'on'));
    const { at: [x, y] = [0, 0], angle = 0, length = 10, upright = false, loose = 0, flutter = 0 } = data;
    const layer = data.layer ?? this.layerOf(parent);
    const lag = this.bones.length * WAVE_LAG;
    this.bones.push({ name, parent, x, y, angle, length, layer, upright, loose, flutter, lag, ...changes });
    return BONE_NAMES.length + this.bones.length - 1;
  }

  private addRibbon(name: string, data: RibbonData): void {
    const { widths, angle = 0, curl = 0, loose = 0.8, flutter = 10 } = data;
    const count = widths.length - 1;
    const length = (data.length ?? 10) / count;
    const bend = curl / Math.max(1, count - 1);
    const fills = listOf(data.fill).map((fill) => checkColor(fill, placeOf(data, 'fill'), this.context));
    let bone = NONE;
    for (let index = 0; index < count; index++) {
      const way = (index + 1) / count;
      bone = this.addBone(index === 0 ? name : `${name}_${index + 1}`, data, {
        ...(index > 0 && { parent: bone, x: 0, y: length }),
        length,
        angle: angle + bend * index,
        upright: true,
        loose: loose * (0.75 + 0.25 * way),
        flutter: flutter * (0.3 + 0.7 * way),
      });
      const shape = segmentShape(widths, index, length, bend, fills[index] ?? fills.at(-1) ?? 'ink');
      const variants = [drawingOf('', [index === 0 ? { ...shape, joint: undefined } : shape])];
      this.parts.push({ names: [], bone, layer: this.layerOf(bone), scale: 1, far: false, effect: false, variants });
    }
  }

  private addPart(name: string, data: PartData, all: Readonly<Record<string, PartData>>): void {
    const on = data.on ?? (name === 'face' ? 'head' : name);
    const shapes = compileShapes(data.shapes ?? [], this.context);
    const variants = entriesOf(data.variants).map(([variant, more]) =>
      drawingOf(variant, [...shapes, ...compileShapes(more, this.context)]),
    );
    if (variants.length === 0) variants.push(drawingOf('', shapes));
    const place = data.on ? placeOf(data, 'on') : placeOfKey(all, name);
    for (const side of BONE_NAMES.includes(`near_${on}`) ? ['far_', 'near_'] : ['']) {
      if (side && Object.hasOwn(all, side + name)) continue;
      const bone = this.find(side + on, place);
      const { scale = 1, effect = false, layer = this.layerOf(bone) } = data;
      const names = [side + name, name.replace(/^(near|far)_/, '')];
      this.parts.push({ names, bone, layer, scale, far: (side + on).startsWith('far_') && !effect, effect, variants });
    }
  }
}

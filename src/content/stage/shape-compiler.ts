import { at } from '../../util/lists.ts';
import { pathBounds } from '../look/bounds.ts';
import { type Place, type Report, suggest } from '../source/diagnostics.ts';
import { isIncomplete, placeOf } from '../source/source-map.ts';
import type { Repeat, StageData, StageShape } from './schema.ts';
import { type Art, type Form, NO_FILL, type Rectangle, type Shape } from './shape.ts';

const HEX = /^#([0-9a-f]{3,4}|[0-9a-f]{6}|[0-9a-f]{8})$/i;
const FORMS = ['path', 'rect', 'oval', 'use', 'shapes'] as const;
/** Repeats multiply when nested, and a browser would hang on the result. */
const MAX_SHAPES = 60_000;

/** A compiled form, and how many outlines it draws. */
interface Counted<T extends Form> {
  readonly form: T;
  readonly count: number;
}

type Group = Counted<{ readonly shapes: readonly Shape[] }>;

/** The part to draw in place of each of some others, by index. */
export type Swaps = ReadonlyMap<number, number>;

const NO_SWAPS: Swaps = new Map();
const NOTHING: Group = { form: { shapes: [] }, count: 0 };

function boundsOf(path: string): Rectangle {
  const { left, top, right, bottom } = pathBounds(path, 0);
  const short = (length: number): number => Math.round(length * 100) / 100 || 0;
  return [short(left), short(top), short(right - left), short(bottom - top)];
}

/** Compiles a stage's shapes. Only numbers, checked paths and checked colours come out, so they are safe as markup. */
export class ShapeCompiler {
  private readonly parts = new Map<string, Counted<Form> | 'unfinished'>();
  /** The shapes of the stage's parts. `use` is an index into this until `art` renumbers it for one layer. */
  private readonly partShapes: (readonly Shape[])[] = [];
  private readonly data: StageData;
  private readonly images: ReadonlyMap<string, string>;
  private readonly report: Report;

  constructor(data: StageData, images: ReadonlyMap<string, string>, report: Report) {
    this.data = data;
    this.images = images;
    this.report = report;
    const colors = data.colors ?? {};
    for (const [name, value] of Object.entries(colors)) {
      if (!HEX.test(value)) report.error(placeOf(colors, name), `"${value}" is not a colour such as "#ff8800"`);
    }
    for (const name of Object.keys(data.parts ?? {})) this.part(name, placeOf(data, 'parts'));
  }

  /** Each written shape, compiled. They can be drawn only once `art` has gathered their parts. */
  shapes(written: readonly StageShape[]): readonly Shape[] {
    return this.group(written).form.shapes;
  }

  /** The index by which compiled shapes use a part, or undefined after an error. */
  partIndex(name: string, place: Place): number | undefined {
    const { form } = this.part(name, place);
    return 'use' in form ? form.use : undefined;
  }

  /**
   * A layer's art holds all that it needs, so an edit to another layer, or to a part that it lacks, leaves it equal.
   * Nothing is swapped inside a part that was swapped in, so it may use the one that it replaces.
   */
  art(compiled: readonly Shape[], swaps: Swaps = NO_SWAPS): Art {
    const used: (readonly [index: number, swaps: Swaps])[] = [];
    const renumbered = (shape: Shape, outer: Swaps): Shape => {
      if ('shapes' in shape) return { ...shape, shapes: shape.shapes.map((each) => renumbered(each, outer)) };
      if (!('use' in shape)) return shape;
      const part = [outer.get(shape.use) ?? shape.use, outer.has(shape.use) ? NO_SWAPS : outer] as const;
      const known = used.findIndex(([index, inner]) => index === part[0] && inner === part[1]);
      return { ...shape, use: known >= 0 ? known : used.push(part) - 1 };
    };
    const shapes = compiled.map((shape) => renumbered(shape, swaps));
    const parts: Shape[][] = [];
    // A part may use more parts, which lengthens the list as it is walked.
    for (const [index, inner] of used) parts.push(at(this.partShapes, index).map((shape) => renumbered(shape, inner)));
    return { shapes, parts };
  }

  /** `#rrggbb` or a name from `colors`, either of which may end in an opacity: `sun/40`. */
  color(written: string, place: Place): string {
    const [, name = written, percent] = /^(.+)\/(100|\d\d?)$/.exec(written) ?? [];
    const colors = this.data.colors ?? {};
    const isNamed = Object.hasOwn(colors, name);
    const value = isNamed ? (colors[name] ?? '') : name;
    if (!HEX.test(value)) {
      const fix = suggest(name, Object.keys(colors)) ?? 'write one such as "#ff8800", or add it to `colors`';
      if (!isNamed && !isIncomplete(colors)) this.report.error(place, `there is no colour "${name}"`, fix);
      return '#000';
    }
    if (percent === undefined) return value;
    const full = value.length <= 5 ? value.replace(/\w/g, '$&$&') : value;
    return `${full.slice(0, 7)}${Math.round((Number(percent) * 255) / 100)
      .toString(16)
      .padStart(2, '0')}`;
  }

  private group(shapes: readonly StageShape[]): Group {
    const compiled = shapes.map((shape) => this.shape(shape));
    const count = compiled.reduce((sum, each) => sum + each.count, 0);
    return this.fits(count, placeOf(shapes)) ? { form: { shapes: compiled.map(({ form }) => form) }, count } : NOTHING;
  }

  /** Whether so many outlines can be drawn. If not, it reports an error. */
  fits(count: number, place: Place): boolean {
    if (count <= MAX_SHAPES) return true;
    this.report.error(place, `this draws ${count} shapes, and the most is ${MAX_SHAPES}`, 'lower a `repeat`');
    return false;
  }

  private part(name: string, place: Place): Counted<Form> {
    const parts = this.data.parts ?? {};
    const known = this.parts.get(name);
    const shapes = Object.hasOwn(parts, name) ? parts[name] : undefined;
    if (known === 'unfinished') this.report.error(place, `the part "${name}" uses itself`);
    else if (known) return known;
    else if (shapes) {
      this.parts.set(name, 'unfinished');
      const { form, count } = this.group(shapes);
      const part = { form: { use: this.partShapes.push(form.shapes) - 1 }, count };
      this.parts.set(name, part);
      return part;
    } else if (!isIncomplete(parts)) {
      this.report.error(place, `there is no part "${name}"`, suggest(name, Object.keys(parts)));
    }
    return NOTHING;
  }

  private colors(written: readonly string[]): string[] {
    return written.map((each, index) => this.color(each, placeOf(written, index)));
  }

  private fill(shape: StageShape): Shape['fill'] {
    const { fill, gradient = 'down' } = shape;
    if (fill === undefined) return shape.stroke && NO_FILL;
    if (Array.isArray(fill)) return { colors: this.colors(fill), direction: gradient };
    return this.color(fill, placeOf(shape, 'fill'));
  }

  private repeat(repeat: Repeat): Repeat {
    return repeat.fills ? { ...repeat, fills: this.colors(repeat.fills) } : repeat;
  }

  private form(shape: StageShape): Counted<Form> {
    const given = FORMS.filter((form) => shape[form] !== undefined);
    if (given.length !== 1 || (shape.image && !shape.rect)) {
      const problem = given.length > 1 ? `has both ${given.join(' and ')}` : 'has nothing to draw';
      const fix = shape.image ? 'an image needs a `rect`' : `give it one of: ${FORMS.join(', ')}`;
      if (!isIncomplete(shape)) this.report.error(placeOf(shape), `this shape ${problem}`, fix);
      return NOTHING;
    }
    const { use, shapes, path, image, rect, oval } = shape;
    if (use !== undefined) return this.part(use, placeOf(shape, 'use'));
    if (shapes) return this.group(shapes);
    if (path) return { form: { path, bounds: boundsOf(path) }, count: 1 };
    if (rect) return { form: image ? { image: this.images.get(image) ?? '', over: rect } : { rect }, count: 1 };
    return oval ? { form: { oval }, count: 1 } : NOTHING;
  }

  private shape(shape: StageShape): Counted<Shape> {
    const { repeat, scale, rotate, width, opacity, mirror } = shape;
    const { form, count: once } = this.form(shape);
    const count = Math.max(1, once) * (repeat ? repeat.count * (repeat.rows ?? 1) : 1) * (mirror ? 2 : 1);
    if (!this.fits(count, placeOf(shape, 'repeat'))) return NOTHING;
    const style = {
      repeat: repeat && this.repeat(repeat),
      fill: this.fill(shape),
      stroke: shape.stroke && this.color(shape.stroke, placeOf(shape, 'stroke')),
      scale: typeof scale === 'number' ? ([scale, scale] as const) : scale,
      at: shape.at,
      width,
      opacity,
      rotate,
      mirror,
    };
    return { form: { ...form, ...style }, count };
  }
}

import { at } from '../../util/lists.ts';
import { type Place, type Report, suggest } from '../source/diagnostics.ts';
import { isIncomplete, placeOf } from '../source/source-map.ts';
import { hashRandom } from './hash-random.ts';
import type { Repeat, StageData, StageShape } from './schema.ts';

const HEX = /^#([0-9a-f]{3,4}|[0-9a-f]{6}|[0-9a-f]{8})$/i;
const FORMS = ['path', 'rect', 'oval', 'use', 'shapes'] as const;
/** Repeats multiply when nested, and a browser would hang on the result. */
const MAX_SHAPES = 60_000;

/** SVG markup, and how many shapes it draws. */
interface SvgFragment {
  readonly svg: string;
  readonly count: number;
}

const NOTHING: SvgFragment = { svg: '', count: 0 };

function attributes(values: Readonly<Record<string, string | number | undefined>>): string {
  return Object.entries(values)
    .map(([name, value]) => (value === undefined || value === '' ? '' : ` ${name}="${value}"`))
    .join('');
}

function rectOf([x, y, width, height]: readonly number[]): string {
  return attributes({ x, y, width, height });
}

/** Turns a stage's shapes into SVG. Only numbers, checked paths and checked colours reach the markup. */
export class SvgBuilder {
  private readonly definitions: string[] = [];
  private readonly parts = new Map<string, SvgFragment | 'unfinished'>();
  private readonly data: StageData;
  private readonly images: ReadonlyMap<string, string>;
  private readonly prefix: string;
  private readonly report: Report;

  constructor(id: string, data: StageData, images: ReadonlyMap<string, string>, report: Report) {
    // Several thumbnails can share a page, and so share its ids.
    this.prefix = `stage-${id.replace(/[^a-z0-9]/gi, (letter) => `_${letter.charCodeAt(0)}`)}-`;
    this.data = data;
    this.images = images;
    this.report = report;
    const colors = data.colors ?? {};
    for (const [name, value] of Object.entries(colors)) {
      if (!HEX.test(value)) report.error(placeOf(colors, name), `"${value}" is not a colour such as "#ff8800"`);
    }
    for (const name of Object.keys(data.parts ?? {})) this.part(name, placeOf(data, 'parts'));
  }

  /** The definitions that some markup needs, and no others: a browser builds every one that it is given. */
  defsOf(svg: string): string[] {
    const needed = new Set([svg]);
    for (const markup of needed) {
      for (const [, index] of markup.matchAll(/#stage-\w*-(\d+)/g)) needed.add(at(this.definitions, Number(index)));
    }
    return [...needed].slice(1);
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

  draw(shapes: readonly StageShape[]): SvgFragment {
    const drawn = shapes.map((shape) => this.shape(shape));
    const count = drawn.reduce((sum, each) => sum + each.count, 0);
    return this.fits(count, placeOf(shapes)) ? { svg: drawn.map(({ svg }) => svg).join(''), count } : NOTHING;
  }

  private fits(count: number, place: Place): boolean {
    if (count <= MAX_SHAPES) return true;
    this.report.error(place, `this draws ${count} shapes, and the most is ${MAX_SHAPES}`, 'lower a `repeat`');
    return false;
  }

  private define(tag: string, inside: string, more = ''): string {
    const id = `${this.prefix}${this.definitions.length}`;
    this.definitions.push(`<${tag} id="${id}"${more}>${inside}</${tag}>`);
    return `#${id}`;
  }

  private part(name: string, place: Place): SvgFragment {
    const parts = this.data.parts ?? {};
    const known = this.parts.get(name);
    const shapes = Object.hasOwn(parts, name) ? parts[name] : undefined;
    if (known === 'unfinished') this.report.error(place, `the part "${name}" uses itself`);
    else if (known) return known;
    else if (shapes) {
      this.parts.set(name, 'unfinished');
      const { svg, count } = this.draw(shapes);
      const part = { svg: `<use href="${this.define('g', svg)}"/>`, count };
      this.parts.set(name, part);
      return part;
    } else if (!isIncomplete(parts)) {
      this.report.error(place, `there is no part "${name}"`, suggest(name, Object.keys(parts)));
    }
    return NOTHING;
  }

  private fill(shape: StageShape): string | undefined {
    const { fill, gradient } = shape;
    if (fill === undefined) return shape.stroke && 'none';
    if (!Array.isArray(fill)) return this.color(fill, placeOf(shape, 'fill'));
    const stops = fill.map((each, index) => {
      const offset = (index / (fill.length - 1)).toFixed(3);
      return `<stop offset="${offset}" stop-color="${this.color(each, placeOf(fill, index))}"/>`;
    });
    const tag = gradient === 'out' ? 'radialGradient' : 'linearGradient';
    return `url(${this.define(tag, stops.join(''), (gradient ?? 'down') === 'down' ? ' x2="0" y2="1"' : '')})`;
  }

  private form(shape: StageShape): SvgFragment {
    const given = FORMS.filter((form) => shape[form] !== undefined);
    if (given.length !== 1 || (shape.image && !shape.rect)) {
      const problem = given.length > 1 ? `has both ${given.join(' and ')}` : 'has nothing to draw';
      const fix = shape.image ? 'an image needs a `rect`' : `give it one of: ${FORMS.join(', ')}`;
      if (!isIncomplete(shape)) this.report.error(placeOf(shape), `this shape ${problem}`, fix);
      return NOTHING;
    }
    if (shape.use !== undefined) return this.part(shape.use, placeOf(shape, 'use'));
    if (shape.shapes) return this.draw(shape.shapes);
    if (shape.path) return { svg: `<path d="${shape.path}"/>`, count: 1 };
    if (shape.image && shape.rect) {
      const href = attributes({ href: this.images.get(shape.image) });
      return { svg: `<image${href}${rectOf(shape.rect)} preserveAspectRatio="none"/>`, count: 1 };
    }
    const [cx, cy, rx, ry] = shape.oval ?? [];
    return {
      svg: shape.rect ? `<rect${rectOf(shape.rect)}/>` : `<ellipse${attributes({ cx, cy, rx, ry })}/>`,
      count: 1,
    };
  }

  private copies(svg: string, repeat: Repeat): string {
    const { count, rows = 1, step = [0, 0], row_step = [0, 0], scatter = [0, 0], sizes = [1, 1], fills } = repeat;
    const colors = fills?.map((fill, index) => this.color(fill, placeOf(fills, index)));
    const href = this.define('g', svg);
    let copies = '';
    for (let index = 0; index < count * rows; index++) {
      const roll = (trait: number): number => hashRandom(repeat.seed ?? count, index, trait);
      if (roll(0) >= (repeat.keep ?? 1)) continue;
      const along = (axis: 0 | 1): number =>
        (index % count) * step[axis] +
        Math.floor(index / count) * row_step[axis] +
        (roll(1 + axis) * 2 - 1) * scatter[axis];
      const size = sizes[0] + (sizes[1] - sizes[0]) * roll(3);
      const tilt = (roll(4) * 2 - 1) * (repeat.tilt ?? 0);
      const transform = `translate(${along(0).toFixed(1)} ${along(1).toFixed(1)})rotate(${tilt.toFixed(1)})scale(${size.toFixed(2)})`;
      copies += `<use${attributes({ href, transform, fill: colors?.[Math.floor(roll(5) * colors.length)] })}/>`;
    }
    return copies;
  }

  private shape(shape: StageShape): SvgFragment {
    const { repeat, scale, rotate } = shape;
    const form = this.form(shape);
    const count = Math.max(1, form.count) * (repeat ? repeat.count * (repeat.rows ?? 1) : 1) * (shape.mirror ? 2 : 1);
    if (!this.fits(count, placeOf(shape, 'repeat'))) return NOTHING;
    const own = `${rotate ? `rotate(${rotate})` : ''}${scale === undefined ? '' : `scale(${scale})`}`;
    let svg = own ? `<g transform="${own}">${form.svg}</g>` : form.svg;
    if (repeat) svg = this.copies(svg, repeat);
    const style = attributes({
      transform: shape.at && `translate(${shape.at})`,
      fill: this.fill(shape),
      stroke: shape.stroke && this.color(shape.stroke, placeOf(shape, 'stroke')),
      'stroke-width': shape.width,
      opacity: shape.opacity,
    });
    if (style) svg = `<g${style}>${svg}</g>`;
    if (!shape.mirror) return { svg, count };
    const href = this.define('g', svg);
    return { svg: `<use href="${href}"/><use href="${href}" transform="scale(-1 1)"/>`, count };
  }
}

import { type Art, copiesOf, type Shape } from '../../content/stage/shape.ts';
import { at } from '../../util/lists.ts';

function attributes(values: Readonly<Record<string, string | number | undefined>>): string {
  return Object.entries(values)
    .map(([name, value]) => (value === undefined || value === '' ? '' : ` ${name}="${value}"`))
    .join('');
}

function rectOf([x, y, width, height]: readonly number[]): string {
  return attributes({ x, y, width, height });
}

/** Writes a stage's art as SVG. Compiled shapes hold only numbers, checked paths and checked colours. */
export class SvgWriter {
  /** What the markup refers to, for the picture's `defs`. */
  readonly definitions: string[] = [];
  private readonly references = new Map<readonly Shape[], string>();

  write({ shapes, parts }: Art): string {
    return shapes.map((shape) => this.shape(shape, parts)).join('');
  }

  private define(tag: string, inside: string, more = ''): string {
    const id = `s${this.definitions.length}`;
    this.definitions.push(`<${tag} id="${id}"${more}>${inside}</${tag}>`);
    return `#${id}`;
  }

  private fill({ fill }: Shape): string | undefined {
    if (typeof fill !== 'object') return fill;
    const { colors, direction } = fill;
    const stops = colors.map((color, index) => `<stop offset="${index / (colors.length - 1)}" stop-color="${color}"/>`);
    const tag = direction === 'out' ? 'radialGradient' : 'linearGradient';
    return `url(${this.define(tag, stops.join(''), direction === 'down' ? ' x2="0" y2="1"' : '')})`;
  }

  private form(shape: Shape, parts: Art['parts']): string {
    if ('shapes' in shape) return this.write({ shapes: shape.shapes, parts });
    if ('path' in shape) return `<path d="${shape.path}"/>`;
    if ('rect' in shape) return `<rect${rectOf(shape.rect)}/>`;
    if ('image' in shape) return `<image href="${shape.image}"${rectOf(shape.over)} preserveAspectRatio="none"/>`;
    if ('oval' in shape) {
      const [cx, cy, rx, ry] = shape.oval;
      return `<ellipse${attributes({ cx, cy, rx, ry })}/>`;
    }
    const shapes = at(parts, shape.use);
    const href = this.references.get(shapes) ?? this.define('g', this.write({ shapes, parts }));
    this.references.set(shapes, href);
    return `<use href="${href}"/>`;
  }

  private shape(shape: Shape, parts: Art['parts']): string {
    const { repeat, scale, rotate, stroke, opacity } = shape;
    const own = `${rotate ? `rotate(${rotate})` : ''}${scale ? `scale(${scale})` : ''}`;
    let svg = this.form(shape, parts);
    if (own) svg = `<g transform="${own}">${svg}</g>`;
    if (repeat) {
      const href = this.define('g', svg);
      const copies = copiesOf(repeat).map(({ x, y, degrees, size, fill }) => {
        const transform = `translate(${x.toFixed(1)} ${y.toFixed(1)})rotate(${degrees.toFixed(1)})scale(${size.toFixed(2)})`;
        return `<use${attributes({ href, transform, fill })}/>`;
      });
      svg = copies.join('');
    }
    const transform = shape.at && `translate(${shape.at})`;
    const style = attributes({ transform, fill: this.fill(shape), stroke, 'stroke-width': shape.width, opacity });
    if (style) svg = `<g${style}>${svg}</g>`;
    if (!shape.mirror) return svg;
    const href = this.define('g', svg);
    return `<use href="${href}"/><use href="${href}" transform="scale(-1 1)"/>`;
  }
}

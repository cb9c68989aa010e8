import type { Bounds, Drawing, ImageRegion, Palette, Picture, Puppet } from '../../../content/look/puppet.ts';
import { at } from '../../../util/lists.ts';
import type { Pose } from '../posing/pose.ts';
import { solveRig } from '../posing/rig.ts';
import { type DrawCommand, drawCommandsOf, variantOf } from './draw-commands.ts';
import { pictureTransformOf } from './picture-transform.ts';

function boxOf({ left, top, right, bottom }: Bounds): number[] {
  return [left, top, right - left, bottom - top];
}

/**
 * Writes puppets as SVG. No text that an author typed reaches the markup: the parser has rewritten the paths, and the
 * colours are computed.
 */
export class SvgPainter {
  private readonly definitions: string[] = [];
  private readonly ids = new Map<string | Picture, string>();
  private readonly prefix: string;

  /** `prefix` keeps ids apart when several pictures are put in one page. */
  constructor(prefix: string) {
    this.prefix = prefix;
  }

  protected define(key: string | Picture, write: (id: string) => string): string {
    const known = this.ids.get(key);
    if (known) return known;
    const id = `${this.prefix}${this.ids.size}`;
    this.ids.set(key, id);
    this.definitions.push(write(id));
    return id;
  }

  private cutting(cutting: ImageRegion): string {
    const { picture, from } = cutting;
    const { url, width, height, smooth } = picture;
    const crisp = smooth ? '' : ' style="image-rendering:pixelated"';
    const id = this.define(
      picture,
      (id) => `<image id="${id}" width="${width}" height="${height}" href="${url}"${crisp}/>`,
    );
    const [x, y, across, down] = boxOf(from);
    const cut = `<svg width="${across}" height="${down}" viewBox="${x} ${y} ${across} ${down}"><use href="#${id}"/></svg>`;
    return `<g transform="matrix(${pictureTransformOf(cutting).join(' ')})">${cut}</g>`;
  }

  private command(command: DrawCommand): string {
    if (command.kind === 'picture') return this.cutting(command.cutting);
    const { shift } = command;
    const moved = shift ? ` transform="translate(${shift.x.toFixed(2)} ${shift.y.toFixed(2)})"` : '';
    if (command.kind === 'clip') {
      const id = this.define(
        command.path + moved,
        (id) => `<clipPath id="${id}"><path clip-rule="evenodd" d="${command.path}"${moved}/></clipPath>`,
      );
      return `<g clip-path="url(#${id})">${command.commands.map((inner) => this.command(inner)).join('')}</g>`;
    }
    const { path, color, width, opacity } = command;
    const paint = width === undefined ? `fill="${color}"` : `fill="none" stroke="${color}" stroke-width="${width}"`;
    return `<path d="${path}"${moved} ${paint}${opacity < 1 ? ` opacity="${opacity}"` : ''}/>`;
  }

  drawing(drawing: Drawing, palette: Palette, far = false): string {
    return drawCommandsOf(drawing, palette, far)
      .map((command) => this.command(command))
      .join('');
  }

  /** The origin is at the feet. One painter draws one puppet. */
  puppet(puppet: Puppet, palette: number, pose: Pose, isSeen: (part: number) => boolean = () => true): string {
    const transforms = solveRig(puppet, pose);
    const colors = at(puppet.palettes, palette % puppet.palettes.length);
    const uses = puppet.parts.map((part, index) => {
      if (!isSeen(index)) return '';
      const variant = variantOf(part, index, pose);
      const drawing = at(part.variants, variant);
      const id = this.define(
        `${palette} ${index} ${variant}`,
        (id) => `<g id="${id}">${this.drawing(drawing, colors, part.far)}</g>`,
      );
      const { a, b, c, d, x, y } = at(transforms, part.bone);
      const matrix = [...[a, b, c, d].map((value) => value * part.scale), x, y].map((value) => value.toFixed(3));
      return `<use href="#${id}" transform="matrix(${matrix.join(' ')})"/>`;
    });
    return uses.join('');
  }

  document(view: Bounds, body: string): string {
    const box = boxOf(view).map((value) => value.toFixed(1));
    return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${box.join(' ')}" stroke-linejoin="round" stroke-linecap="round"><defs>${this.definitions.join('')}</defs>${body}</svg>`;
  }
}

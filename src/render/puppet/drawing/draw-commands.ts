import type { Drawing, ImageRegion, Palette, PuppetPart, PuppetShape } from '../../../content/look/puppet.ts';
import { Channel } from '../../../content/look/skeleton.ts';
import { at } from '../../../util/lists.ts';
import type { Point } from '../../../util/transform.ts';
import type { Pose } from '../posing/pose.ts';

/** A drawing compiles to these commands. The canvas and SVG painters both run them, so their output agrees. `shift` moves a command's own path. */
export type DrawCommand =
  | {
      readonly kind: 'paint';
      readonly path: string;
      readonly color: string;
      readonly opacity: number;
      readonly width?: number;
      readonly shift?: Point;
    }
  | { readonly kind: 'clip'; readonly path: string; readonly shift?: Point; readonly commands: readonly DrawCommand[] }
  | { readonly kind: 'picture'; readonly cutting: ImageRegion };

type Rgb = readonly number[];
type Tone = (color: Rgb) => Rgb;

const RIM_SHIFT: Point = { x: 0.75, y: 0.25 };
const FAR_SHADE = 0.42;
/** The twist from which a part shows its `back` variant. */
const BACK_TURNED = 0.7;
const EVERYWHERE = 999;

function rgbOf(hex: string): Rgb {
  const digits = hex.length === 4 ? hex.replace(/[^#]/g, '$&$&') : hex;
  return [1, 3, 5].map((start) => Number.parseInt(digits.slice(start, start + 2), 16));
}

function hexOf(color: Rgb): string {
  return `#${color.map((value) => Math.round(value).toString(16).padStart(2, '0')).join('')}`;
}

function mixed(from: Rgb, to: Rgb, fraction: number): Rgb {
  return from.map((value, index) => value + (at(to, index) - value) * fraction);
}

function below(y: number): string {
  return `M${-EVERYWHERE} ${y}H${EVERYWHERE}V${EVERYWHERE}H${-EVERYWHERE}Z`;
}

function clip(path: string, commands: readonly DrawCommand[], shift?: Point): DrawCommand {
  return { kind: 'clip', path, shift, commands };
}

/** Outlines, fills and cel-shades shapes. Light falls from the front and above, and a rim light from behind. */
class CelShader {
  private readonly palette: Palette;
  private readonly lit: Tone;
  private readonly shaded: Tone;
  private readonly rimmed: Tone;

  constructor(palette: Palette, far: boolean) {
    this.palette = palette;
    const shadow = this.rgb('shadow');
    const darken: Tone = (color) => color.map((value, index) => (value * at(shadow, index)) / 255);
    this.lit = (color) => (far ? mixed(color, darken(color), FAR_SHADE) : color);
    this.shaded = (color) => mixed(this.lit(color), darken(this.lit(color)), 0.8);
    this.rimmed = (color) => mixed(this.lit(color), this.rgb('rim'), far ? 0.2 : 0.45);
  }

  private rgb(name: string): Rgb {
    return rgbOf(this.palette.get(name) ?? name);
  }

  private paint(shape: PuppetShape, name: string, tone: Tone, width?: number, shift?: Point): DrawCommand {
    const color = hexOf(name === 'ink' ? this.rgb(name) : tone(this.rgb(name)));
    return { kind: 'paint', path: shape.path, color, opacity: shape.opacity, width, shift };
  }

  private flat(shape: PuppetShape, tone: Tone): DrawCommand[] {
    return [
      ...(shape.fill ? [this.paint(shape, shape.fill, tone)] : []),
      ...(shape.ink > 0 ? [this.paint(shape, shape.stroke, tone, shape.ink)] : []),
    ];
  }

  commands(shape: PuppetShape): DrawCommand[] {
    const { path, fill, ink, shade, shadow, joint } = shape;
    if (!fill) return this.flat(shape, this.lit);
    const body = (tone: Tone): DrawCommand[] => [
      this.paint(shape, fill, tone),
      ...shape.inside.flatMap((detail) => this.flat(detail, tone)),
    ];
    const jointed = (command: DrawCommand): DrawCommand =>
      joint === undefined ? command : clip(below(joint), [command]);
    // The outline is nudged away from the light, which makes it swell and thin like a brush line.
    const outline = jointed(this.paint(shape, shape.stroke, this.lit, ink * 2, { x: -ink * 0.22, y: ink * 0.22 }));
    const tones = body(shade > 0 ? this.shaded : this.lit);
    if (shade > 0) tones.push(clip(path, body(this.lit), { x: shade, y: joint === undefined ? -shade * 0.55 : 0 }));
    if (shadow) tones.push(clip(shadow, body(this.shaded)));
    if (shade >= 2) tones.push(jointed(clip(below(-EVERYWHERE) + path, body(this.rimmed), RIM_SHIFT)));
    return [...(ink > 0 ? [outline] : []), ...(tones.length > 1 ? [clip(path, tones)] : tones)];
  }
}

/** `plain` leaves out outlines, shading and details, for a glow's mask: a flash keeps the outline dark. */
export function drawCommandsOf(drawing: Drawing, palette: Palette, far: boolean, plain = false): DrawCommand[] {
  const shader = new CelShader(palette, far);
  return drawing.shapes.flatMap((shape) => {
    if ('picture' in shape) return [{ kind: 'picture', cutting: shape }];
    return shader.commands(plain ? { ...shape, ink: 0, shade: 0, shadow: undefined, inside: [] } : shape);
  });
}

/** Which of its variants part number `index` shows in a pose. */
export function variantOf(part: PuppetPart, index: number, pose: Pose): number {
  const asked = pose.shown[index] ?? 0;
  if (asked > 0 || pose.get(Channel.Twist) < BACK_TURNED) return asked;
  return Math.max(
    0,
    part.variants.findIndex(({ name }) => name === 'back'),
  );
}

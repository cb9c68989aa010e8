import type { Gauge } from '../../core/definitions/gauge.ts';
import { clamp } from '../../core/units.ts';
import type { Size } from '../fit.ts';
import type { BakeQueue } from '../paint/bake-queue.ts';
import { BLACK, fillPath, mixColors, WHITE } from '../paint/canvas.ts';
import type { BakedImage } from '../paint/image-cache.ts';
import { type TextStyle, textImage } from '../paint/text.ts';
import { type HudLayer, panel, type ScreenSide, SLANT } from './hud-layer.ts';
import type { Box } from './layout.ts';
import { extentOf, GAUGE_COLOR, type Reading, SPENT_COLOR } from './readings.ts';
import { pipsOf, wheelOf } from './segment-shapes.ts';
import { bakeSegments, drawSegments, type Segments } from './segments.ts';

/** What a cell shows: a gauge, or a use counter in the guise of one. A `number` is written out of `segments`. */
export type CellContent = Pick<Gauge, 'name' | 'segments' | 'color'> & { readonly style: Gauge['style'] | 'number' };

const HEIGHT = 44;
const WIDEST = 170;
const PIP = 22;
const BAR_WIDTH = 140;
const BAR_HEIGHT = 12;
const WHEEL_RADIUS = 18;
const LETTER = 9.5;
const LONGEST_NAME = 24;
/** From the top of a cell to the middles of its name and of its gauge. */
const NAME_Y = 11;
const GAUGE_Y = 31;

/** At its ordinary size. The name's width is an estimate, and a wider one is squeezed. */
export function cellSize({ name, style, segments }: CellContent): Size {
  const words = name.length * LETTER + 10;
  const widths = { bar: BAR_WIDTH, wheel: HEIGHT + words, pips: segments * PIP, number: 70, hidden: 0 };
  return { width: clamp(Math.max(words, widths[style]), HEIGHT, WIDEST), height: HEIGHT };
}

/** A bar, a row of pips, a small wheel or a number, with its name, in the place that the layout gave it. */
export class GaugeCell {
  private readonly content: CellContent;
  private readonly outer: number;
  private readonly top: number;
  private readonly width: number;
  private readonly scale: number;
  private readonly label: TextStyle;
  private readonly fill: readonly string[];
  private readonly segments: Segments | undefined;

  constructor(content: CellContent, box: Box, scale: number) {
    const { style, segments, color = GAUGE_COLOR } = content;
    this.content = content;
    this.outer = box.x + box.width;
    this.top = box.y;
    this.width = cellSize(content).width * scale;
    this.scale = scale;
    this.label = { size: 17 * scale, face: 'label', outline: 3 * scale };
    this.fill = [mixColors(color, WHITE, 0.75), color, mixColors(color, BLACK, 0.25)];
    const pitch = Math.min(PIP * scale, this.width / segments);
    if (style === 'pips') this.segments = pipsOf(segments, color, pitch, 20 * scale);
    if (style === 'wheel') this.segments = wheelOf(segments, color, WHEEL_RADIUS * scale, 11 * scale);
  }

  draw(layer: HudLayer, side: ScreenSide, reading: Reading): void {
    const { content, outer, top, width, scale, segments } = this;
    const middle = (HEIGHT * scale) / 2;
    const isWheel = content.style === 'wheel';
    const [inset, y] = isWheel ? [middle * 2, top + middle] : [0, top + GAUGE_Y * scale];
    const nameY = isWheel ? y : top + NAME_Y * scale;
    layer.drawOuterAligned(side, this.nameImage(layer), outer - inset + 3, nameY, 1, width - inset + 6);
    if (segments) drawSegments(layer, side, segments, outer - inset / 2, y, reading);
    else if (content.style === 'bar') this.drawBar(layer, side, y - (BAR_HEIGHT * scale) / 2, reading);
    else {
      const text = `${Math.round(reading.share * content.segments)}/${content.segments}`;
      layer.drawOuterAligned(side, textImage(layer.images, text, this.label), outer, y, 1, width);
    }
  }

  *bake(layer: HudLayer): BakeQueue {
    yield this.nameImage(layer).texture;
    if (this.segments) yield* bakeSegments(layer, this.segments);
  }

  private nameImage({ images }: HudLayer): BakedImage {
    return textImage(images, this.content.name.slice(0, LONGEST_NAME).toUpperCase(), this.label);
  }

  /** It fills from the outer end, as the meter does. */
  private drawBar(layer: HudLayer, side: ScreenSide, y: number, reading: Reading): void {
    const { segments } = this.content;
    const height = BAR_HEIGHT * this.scale;
    const length = this.width - height;
    const x = this.outer - length - height * 0.7;
    const draw = (key: string, paint: (context: CanvasRenderingContext2D) => void): void => {
      const image = layer.panelImages.get(`${key} ${length}`, [-7, -5, length + height + 10, height + 10], paint);
      layer.sprites.draw(image, side * x, y, { scaleX: side });
    };
    draw('gauge frame', (context) => {
      fillPath(context, panel(-3, -2, length + 4.5, height + 4), BLACK, 1.2, WHITE);
      fillPath(context, panel(0, 0, length, height), '#453c68');
    });
    const span = (colors: readonly string[], low: number, high: number, inset: number, alpha: number): void => {
      const start = x + length * (1 - high) + inset * SLANT;
      if (high > low) layer.drawBar(side, colors, start, y + inset, length * (high - low), height - inset * 2, alpha);
    };
    span(this.fill, 0, reading.share, 0, 1);
    for (const change of reading.changes) {
      const [low, high, age] = extentOf(change, reading);
      if (change.to > change.from) span([WHITE, WHITE], low, high, 0, 1 - age ** 2);
      else span([SPENT_COLOR, SPENT_COLOR], low, high, height / 4, 2 - age * 2);
    }
    if (segments === 1) return;
    draw(`gauge marks ${segments}`, (context) => {
      const thickness = Math.min(2.5, length / segments / 3);
      for (let mark = 1; mark < segments; mark++)
        fillPath(context, panel((length * mark) / segments - thickness / 2, 0, thickness, height), BLACK);
    });
  }
}

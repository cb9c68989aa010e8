import { hashRandom } from '../../content/stage/hash-random.ts';
import type { Lines } from '../../core/definitions/visual.ts';
import type { Frame } from '../frame.ts';
import { fillPath, mixColors, TURN, WHITE } from '../paint/canvas.ts';
import type { BakedImage, ImageCache } from '../paint/image-cache.ts';
import { SpriteLayer } from '../paint/sprite-layer.ts';
import { lerp } from '../puppet/posing/pose.ts';
import { ageOf, fadeThrough, type VisualTimeline } from './timeline.ts';

// What scripts lay over the stage and round the picture: a colour, speed lines, a flash and black bars.

/** A colour over the stage. */
export interface Wash {
  readonly color: string;
  readonly strength: number;
}

export interface Darkness extends Wash {
  readonly lines: Lines;
  /** How strongly the lines show, from 0 to 1, and which way is ahead. */
  readonly lineStrength: number;
  readonly direction: number;
}

const CLEAR: Darkness = { color: '#000000', strength: 0, lines: 'none', lineStrength: 0, direction: 1 };
const LINE_COUNT = 36;
/** The height of each bar, as a share of the picture's. */
const BAR_HEIGHT = 0.115;

function mixDarkness(from: Darkness, to: Darkness, share: number): Darkness {
  const strength = lerp(from.strength, to.strength, share);
  return {
    ...(to.lines === 'none' ? from : to),
    color: mixColors(from.color, to.color, strength > 0 ? (to.strength * share) / strength : 0),
    strength,
    lineStrength: lerp(from.lineStrength, to.lineStrength, share),
  };
}

export function darknessAt(timeline: VisualTimeline, time: number): Darkness {
  return fadeThrough(timeline.begun('darken'), time, {
    rest: CLEAR,
    valueFor: ({ visual, direction }) => ({ ...visual, direction, lineStrength: Number(visual.lines !== 'none') }),
    mix: mixDarkness,
    easesOf: ({ visual }) => [visual.ease, visual.easeBack],
  });
}

/** The brightest flash. */
export function flashAt(timeline: VisualTimeline, time: number): Wash {
  let brightest: Wash = CLEAR;
  for (const cue of timeline.showing('flash', time)) {
    const { color, strength, ticks } = cue.visual;
    const left = strength * (1 - Math.max(0, ageOf(cue, time) - 1) / ticks) ** 2;
    if (left > brightest.strength) brightest = { color, strength: left };
  }
  return brightest;
}

export function lineImage(images: ImageCache): BakedImage {
  return images.get('speed line', [-50, -4, 100, 8], (context) => fillPath(context, 'M-50 0L20-3L50 0L20 3Z', WHITE));
}

/** Lines that stream out from the middle of the picture, backwards across it, or down it. */
export function drawLines(frame: Frame, images: ImageCache, darkness: Darkness, time: number): void {
  const { lines, lineStrength, direction } = darkness;
  if (lineStrength === 0) return;
  const { width, height } = frame.viewport.screen;
  // In hundredths of the picture's height, from its middle.
  const sprites = new SpriteLayer(frame.renderer, { x: width / 2, y: height / 2, zoom: height / 100, isSmooth: false });
  const across = (100 * width) / height;
  const count = Math.ceil(LINE_COUNT * Math.max(0.5, frame.quality.ornament));
  for (let line = 0; line < count; line++) {
    const progress = hashRandom(7, line, 0) + (frame.options.reducedMotion ? 0 : time / (9 + (line % 7)));
    const random = (trait: number): number => hashRandom(Math.floor(progress), line, trait);
    const [along, aside] = [progress % 1, (line + random(1)) / count - 0.5];
    const look = { scaleX: 0.4 + random(2) * 0.5, scaleY: 0.1 + random(3) * 0.2, alpha: lineStrength * 0.42 };
    const [angle, out] = [aside * TURN, 74 + along * across * 0.36];
    const [x, y, rotation] =
      lines === 'out'
        ? [Math.cos(angle) * out * 1.15, Math.sin(angle) * out * 0.9, angle]
        : lines === 'back'
          ? [(0.5 - along) * (across + 90) * direction, aside * 100, direction > 0 ? TURN / 2 : 0]
          : [aside * across, (along - 0.5) * 190, TURN / 4];
    sprites.draw(lineImage(images), x, y, { ...look, rotation });
  }
}

/** `share` is how far the bars have come in. */
export function drawBars({ renderer, viewport: { screen } }: Frame, share: number): void {
  const rows = Math.round(screen.height * BAR_HEIGHT * share);
  if (rows > 0) for (const top of [0, screen.height - rows]) renderer.cover('#000000', 1, [top, rows]);
}

import type { z } from 'zod';
import { LINES, type Visual } from '../../../core/definitions/visual.ts';
import { Presentation } from '../../../core/script/actions/presentation.ts';
import { Bodies } from '../../../core/script/readers.ts';
import { PERMILLE } from '../../../core/units.ts';
import { centimetres, color, real, text, ticks, whole, word, yesNo } from '../../schema/fields.ts';
import { action } from '../action.ts';
import { who } from '../arguments.ts';

// Each of these only reports an event, which the picture follows. None waits, and none can change a result.

const after = ticks.optional().describe('Ticks before it begins. They go on through freezes, which `wait` does not.');

function lasting(usual: number): { ticks: z.ZodOptional<z.ZodType<number>>; after: typeof after } {
  return { ticks: whole(1, 600).optional().describe(`How long it lasts. Default ${usual}.`), after };
}

function eased(usual: number, usualBack: number): Record<'ease' | 'ease_back', z.ZodOptional<z.ZodType<number>>> {
  return {
    ease: whole(0, 600).optional().describe(`Ticks that it takes to get there; 0 is a cut. Default ${usual}.`),
    ease_back: whole(0, 600)
      .optional()
      .describe(`Ticks that it takes to go back after its time. Default ${usualBack}.`),
  };
}

function colored(usual: string): z.ZodOptional<z.ZodType<string>> {
  return color.optional().describe(`Default \`${usual}\`.`);
}

function strength(usual: number): z.ZodOptional<z.ZodType<number>> {
  return whole(0, 1000).optional().describe(`How strong it is, in permille. Default ${usual}.`);
}

function timeOf(
  args: { ticks?: number | undefined; after?: number | undefined },
  usual: number,
): Pick<Visual, 'ticks' | 'after'> {
  return { ticks: args.ticks ?? usual, after: args.after ?? 0 };
}

function washOf(
  args: { color?: string | undefined; strength?: number | undefined },
  usualColor: string,
  usualStrength: number,
): { color: string; strength: number } {
  return { color: args.color ?? usualColor, strength: (args.strength ?? usualStrength) / PERMILLE };
}

const NIGHT = '#0b0820';
const WHITE = '#ffffff';
const CYAN = '#62e6ff';

export const VISUAL_ACTIONS = {
  camera: action({
    doc: 'Moves the camera to look at someone, and back when its time is up. A later shot replaces an earlier one.',
    short: 'zoom',
    fields: {
      zoom: real(0.5, 4).optional().describe('1 is the ordinary view at close range. Default 1.5.'),
      to_zoom: real(0.5, 4).optional().describe('The zoom that it drifts to by the end of its time.'),
      who: text
        .optional()
        .describe('Whom it follows: `self` (the default), `target`, `owner`, `opponent`, a stored entity or `both`.'),
      x: centimetres(-1000, 1000).optional().describe('Moves the middle of the picture forwards from there.'),
      y: centimetres(-1000, 1000).optional().describe('Moves it upwards from the chest.'),
      ...eased(8, 14),
      bars: yesNo.optional().describe('Shows black bars above and below, and hides the HUD.'),
      ...lasting(40),
    },
    compile: (args, compile) => {
      const {
        zoom = 1.5,
        x = 0,
        y = 0,
        ease = 8,
        bars = false,
        to_zoom: toZoom = zoom,
        ease_back: easeBack = 14,
      } = args;
      const showsBoth = args.who === 'both';
      const visual: Visual = {
        kind: 'camera',
        zoom,
        toZoom,
        showsBoth,
        x,
        y,
        ease,
        easeBack,
        bars,
        ...timeOf(args, 40),
      };
      return Presentation.visual(visual, showsBoth ? Bodies.self() : compile.body('who', 'self'));
    },
  }),

  shake: action({
    doc: 'Shakes the screen.',
    short: 'distance',
    fields: { distance: real(0, 40).optional().describe('How far, in centimetres. Default 6.'), ...lasting(12) },
    compile: (args) =>
      Presentation.visual({ kind: 'shake', distance: args.distance ?? 6, ...timeOf(args, 12) }, Bodies.self()),
  }),

  flash: action({
    doc: 'Flashes the stage behind the fighters. At most three flashes and darkenings begin in a second.',
    short: 'color',
    fields: { color: colored(WHITE), strength: strength(600), ...lasting(10) },
    compile: (args) =>
      Presentation.visual({ kind: 'flash', ...washOf(args, WHITE, 600), ...timeOf(args, 10) }, Bodies.self()),
  }),

  darken: action({
    doc: 'Darkens the stage behind the fighters, or at a strength of 1000 hides it. A later one replaces an earlier one.',
    short: 'ticks',
    fields: {
      color: colored(NIGHT),
      strength: strength(750),
      lines: word(LINES).optional().describe('Speed lines that stream `out` from the middle, `back` or `down`.'),
      ...eased(4, 10),
      ...lasting(40),
    },
    compile: (args) => {
      const look = {
        ...washOf(args, NIGHT, 750),
        lines: args.lines ?? 'none',
        ease: args.ease ?? 4,
        easeBack: args.ease_back ?? 10,
      };
      return Presentation.visual({ kind: 'darken', ...look, ...timeOf(args, 40) }, Bodies.self());
    },
  }),

  tint: action({
    doc: 'Colours a fighter or a partner. A later tint on it replaces an earlier one.',
    short: 'color',
    fields: { color: colored(WHITE), strength: strength(600), who, ...lasting(20) },
    compile: (args, compile) =>
      Presentation.visual(
        { kind: 'tint', ...washOf(args, WHITE, 600), ...timeOf(args, 20) },
        compile.body('who', 'self'),
      ),
  }),

  afterimages: action({
    doc: 'Leaves fading copies of a fighter or a partner behind it.',
    short: 'ticks',
    fields: {
      color: colored(CYAN),
      count: whole(1, 6).optional().describe('How many. Default 3.'),
      who,
      ...lasting(30),
    },
    compile: (args, compile) => {
      const visual: Visual = {
        kind: 'afterimages',
        color: args.color ?? CYAN,
        count: args.count ?? 3,
        ...timeOf(args, 30),
      };
      return Presentation.visual(visual, compile.body('who', 'self'));
    },
  }),

  shatter_wheel: action({
    doc: 'Shows the phase wheel of the move that the fighter has just cancelled, with the skipped phases flying off.',
    short: 'color',
    fields: { color: colored(CYAN), ...lasting(40) },
    compile: (args) =>
      Presentation.visual({ kind: 'wheel', color: args.color ?? CYAN, ...timeOf(args, 40) }, Bodies.fighterOfSelf()),
  }),

  call_out: action({
    doc: "Shows a word or two on a player's side of the HUD, as a counter hit does.",
    short: 'text',
    fields: { text: text.describe('The words.'), color: colored(WHITE), who, ...lasting(60) },
    compile: (args, compile) => {
      const visual: Visual = { kind: 'callout', text: args.text, color: args.color ?? WHITE, ...timeOf(args, 60) };
      return Presentation.visual(visual, compile.body('who', 'self'));
    },
  }),
};

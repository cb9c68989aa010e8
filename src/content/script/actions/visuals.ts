import type { z } from 'zod';
import type { Visual } from '../../../core/definitions/visual.ts';
import { Presentation } from '../../../core/script/actions/presentation.ts';
import { Bodies } from '../../../core/script/readers.ts';
import { PERMILLE } from '../../../core/units.ts';
import { centimetres, color, real, text, ticks, whole, yesNo } from '../../schema/fields.ts';
import type { ActionKind } from '../action.ts';
import { action } from '../action.ts';
import { who } from '../arguments.ts';

// Each of these only reports an event, which the picture follows. None waits, and none can change a result.

const after = ticks.optional().describe('Ticks before it begins. They go on through freezes, which `wait` does not.');

function lasting(usual: number): { ticks: z.ZodOptional<z.ZodType<number>>; after: typeof after } {
  return { ticks: whole(1, 600).optional().describe(`How long it lasts. Default ${usual}.`), after };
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

/** An action that lays a colour over something. */
function wash(
  kind: 'flash' | 'darken' | 'tint',
  doc: string,
  usual: { color: string; strength: number; ticks: number },
): ActionKind {
  const fields = { color: colored(usual.color), strength: strength(usual.strength), ...lasting(usual.ticks) };
  return action({
    doc,
    short: kind === 'darken' ? 'ticks' : 'color',
    fields: (kind === 'tint' ? { ...fields, who } : fields) as typeof fields & { who: typeof who },
    compile: (args, compile) => {
      const look = { color: args.color ?? usual.color, strength: (args.strength ?? usual.strength) / PERMILLE };
      return Presentation.visual({ kind, ...look, ...timeOf(args, usual.ticks) }, compile.body('who', 'self'));
    },
  });
}

const WHITE = '#ffffff';
const CYAN = '#62e6ff';

export const VISUAL_ACTIONS = {
  camera: action({
    doc: 'Moves the camera to look at someone, and back when its time is up. A later shot replaces an earlier one.',
    short: 'zoom',
    fields: {
      zoom: real(0.5, 4).optional().describe('1 is the ordinary view at close range. Default 1.5.'),
      who: text
        .optional()
        .describe('Whom it follows: `self` (the default), `target`, `owner`, `opponent`, a stored entity or `both`.'),
      x: centimetres(-1000, 1000).optional().describe('Moves the middle of the picture forwards from there.'),
      y: centimetres(-1000, 1000).optional().describe('Moves it upwards from the chest.'),
      ease: whole(0, 600).optional().describe('Ticks that it takes to get there; 0 is a cut. Default 8.'),
      bars: yesNo.optional().describe('Shows black bars above and below, and hides the HUD.'),
      ...lasting(40),
    },
    compile: (args, compile) => {
      const { zoom = 1.5, x = 0, y = 0, ease = 8, bars = false } = args;
      const showsBoth = args.who === 'both';
      const visual: Visual = { kind: 'camera', zoom, showsBoth, x, y, ease, bars, ...timeOf(args, 40) };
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

  flash: wash('flash', 'Flashes the stage behind the fighters.', { color: WHITE, strength: 600, ticks: 10 }),
  darken: wash('darken', 'Darkens the stage behind the fighters.', { color: '#0b0820', strength: 750, ticks: 40 }),
  tint: wash('tint', 'Colours a fighter or a partner.', { color: WHITE, strength: 600, ticks: 20 }),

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

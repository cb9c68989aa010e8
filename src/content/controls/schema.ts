import { z } from 'zod';
import { format, named, oneOrMore, real, text, whole, word, yesNo } from '../schema/fields.ts';

export const PLAYER_LAYOUTS = ['keys1', 'keys2', 'pad', 'stick'] as const;
export const LAYOUTS = ['keys', ...PLAYER_LAYOUTS] as const;
/** A set of default bindings. */
export type Layout = (typeof LAYOUTS)[number];

export function isKeyboard(layout: Layout): boolean {
  return layout.startsWith('keys');
}

export const KEY_CONTROL = /^[A-Z][A-Za-z0-9]{1,31}$/;
export const PAD_CONTROL = /^(button\d{1,3}|axis\d{1,2}[+-]|hat_(up|down|left|right))$/;

const keys = oneOrMore(z.string().regex(KEY_CONTROL, 'must be a key code such as KeyW or ArrowUp')).optional();
export const padControl = z.string().regex(PAD_CONTROL, 'must be like button0, axis1- or hat_up');
const buttons = oneOrMore(padControl).optional();
const pair = z.tuple([text, text]);

const action = z.strictObject({
  name: text.describe('The name shown to players.'),
  category: word(['movement', 'attack', 'macro', 'menu']).describe('Its group; `menu` actions never reach a fighter.'),
  holds: oneOrMore(word(['up', 'down', 'left', 'right', 'l', 'm', 'h', 's', 'e', 'z']))
    .optional()
    .describe('The directions and buttons it holds for the fighter.'),
  most: whole(1, 4).default(2).describe('How many controls a player can bind to it on one device.'),
  rebind: yesNo.default(true).describe('Whether players can change its bindings.'),
  keys: keys.describe("Keyboard keys that belong to neither player's half of the keyboard."),
  keys1: keys.describe('Keys of the left half of the keyboard.'),
  keys2: keys.describe('Keys of the right half of the keyboard.'),
  pad: buttons.describe('Its default controls on a gamepad with the standard layout, or one in the pad table.'),
  stick: buttons.describe('Its default controls on any other gamepad or arcade stick.'),
  spare: z
    .strictObject({ keys1: keys, keys2: keys, pad: buttons, stick: buttons })
    .optional()
    .describe('Makes its defaults give way to other bindings. It then takes the first of these controls that is free.'),
});

const axis = z.strictObject({
  name: text.describe('The name shown to players.'),
  x: pair.describe('The actions for left and right.'),
  y: pair.describe('The actions for up and down.'),
  dead_zone: real(0.05, 0.95)
    .default(0.35)
    .describe('The fraction of full tilt below which the stick counts as centred.'),
  scale: real(0.1, 10).default(1).describe('Multiplies the tilt, before the dead zone.'),
});

export const controlsSchema = z.strictObject({
  format,
  actions: named(action).describe('Everything a player can do, by id.'),
  axes: named(axis).describe('Analogue sticks, by id. Each drives four actions: left, right, up and down.'),
});

export type ControlsData = z.infer<typeof controlsSchema>;
export type ControlActionData = z.infer<typeof action>;
export type AxisData = z.infer<typeof axis>;

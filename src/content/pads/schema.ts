import { z } from 'zod';
import { padControl } from '../controls/schema.ts';
import { format, named, oneOrMore, text, whole, word } from '../schema/fields.ts';
import { PAD_FAMILIES, type Position } from './table.ts';

const ID_FORM = 'must be a vendor and a product of four hex digits each, such as 0f0d:0088, or 0f0d:* for any product';

/** YAML reads `1234` as a number. As text, it gets the message that says what to write. */
function asText(schema: z.ZodType<string>): z.ZodType<string> {
  return z.preprocess((value) => (typeof value === 'number' ? String(value) : value), schema);
}

const id = asText(z.string().regex(/^[0-9a-fA-F]{4}:([0-9a-fA-F]{4}|\*)$/, ID_FORM));

function position(description: string): z.ZodOptional<z.ZodType<string>> {
  return asText(padControl).optional().describe(description);
}

const positions = {
  south: position('The bottom face button.'),
  east: position('The right face button.'),
  west: position('The left face button.'),
  north: position('The top face button.'),
  l1: position('The left shoulder button.'),
  r1: position('The right shoulder button.'),
  l2: position('The left trigger.'),
  r2: position('The right trigger.'),
  select: position('Select, Share or View.'),
  start: position('Start, Options or Menu.'),
  l3: position('A click of the left stick.'),
  r3: position('A click of the right stick.'),
  up: position('Up on the d-pad or lever. By default, hat_up.'),
  down: position('Down on the d-pad or lever. By default, hat_down.'),
  left: position('Left on the d-pad or lever. By default, hat_left.'),
  right: position('Right on the d-pad or lever. By default, hat_right.'),
  home: position('The Home, PS or Guide button.'),
} satisfies Record<Position, unknown>;

const layout = z.strictObject({
  ...positions,
  axes: whole(0, 32).optional().describe('The layout fits only a device with exactly this many axes.'),
});

const pad = z.strictObject({
  name: text.describe('The name shown to players.'),
  ids: oneOrMore(id).describe('The USB ids that it covers, as vendor:product or vendor:*.'),
  layout: text.describe('One of the layouts.'),
  labels: word(PAD_FAMILIES).default('xbox').describe('Whose names its buttons are shown by.'),
});

export const padsSchema = z.strictObject({
  format: format.optional(),
  layouts: named(layout).optional().describe('Orders of buttons, by id.'),
  pads: z.array(pad).optional().describe('The devices that have each layout.'),
});

export type PadsData = z.infer<typeof padsSchema>;
export type PadLayoutData = z.infer<typeof layout>;

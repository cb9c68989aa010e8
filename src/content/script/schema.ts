import { z } from 'zod';
import type { ActionKind } from './action.ts';
import { CONTROL_ACTIONS } from './actions/control.ts';
import { MOVEMENT_ACTIONS } from './actions/movement.ts';
import { SHOW_ACTIONS } from './actions/show.ts';
import { actions, setActionSchema } from './arguments.ts';

export const ACTIONS: Readonly<Record<string, ActionKind>> = {
  ...CONTROL_ACTIONS,
  ...MOVEMENT_ACTIONS,
  ...SHOW_ACTIONS,
};

const byName = Object.fromEntries(Object.entries(ACTIONS).map(([name, kind]) => [name, kind.schema.optional()]));

setActionSchema(
  z
    .strictObject(byName)
    .refine((map) => Object.keys(map).length <= 1, 'holds more than one action: start each action with its own "- "'),
);

export const scriptSchema = actions;

import { z } from 'zod';
import type { ActionKind } from './action.ts';
import { CONDITION_ACTIONS } from './actions/condition.ts';
import { CONTROL_ACTIONS } from './actions/control.ts';
import { DAMAGE_ACTIONS } from './actions/damage.ts';
import { MOVEMENT_ACTIONS } from './actions/movement.ts';
import { SEARCH_ACTIONS } from './actions/search.ts';
import { SHOW_ACTIONS } from './actions/show.ts';
import { SUMMON_ACTIONS } from './actions/summon.ts';
import { TRAVEL_ACTIONS } from './actions/travel.ts';
import { actions, setActionSchema } from './arguments.ts';

export const ACTIONS: Readonly<Record<string, ActionKind>> = {
  ...CONTROL_ACTIONS,
  ...MOVEMENT_ACTIONS,
  ...TRAVEL_ACTIONS,
  ...SEARCH_ACTIONS,
  ...DAMAGE_ACTIONS,
  ...CONDITION_ACTIONS,
  ...SUMMON_ACTIONS,
  ...SHOW_ACTIONS,
};

const byName = Object.fromEntries(Object.entries(ACTIONS).map(([name, kind]) => [name, kind.schema.optional()]));

setActionSchema(
  z
    .strictObject(byName)
    .refine((map) => Object.keys(map).length <= 1, 'holds more than one action: start each action with its own "- "'),
);

export const scriptSchema = actions;

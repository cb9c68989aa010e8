import { z } from 'zod';
import type { ActionKind } from './action.ts';
import { CONTROL_ACTIONS } from './actions/control.ts';
import { DAMAGE_ACTIONS } from './actions/damage.ts';
import { GAUGE_ACTIONS } from './actions/gauges.ts';
import { MOVEMENT_ACTIONS } from './actions/movement.ts';
import { PRESENTATION_ACTIONS } from './actions/presentation.ts';
import { SELECTOR_ACTIONS } from './actions/selector.ts';
import { STATUS_ACTIONS } from './actions/status.ts';
import { SUMMON_ACTIONS } from './actions/summon.ts';
import { TIME_ACTIONS } from './actions/time.ts';
import { TRAVEL_ACTIONS } from './actions/travel.ts';
import { VISUAL_ACTIONS } from './actions/visuals.ts';
import { actions, setActionSchema } from './arguments.ts';

export const ACTIONS: Readonly<Record<string, ActionKind>> = {
  ...CONTROL_ACTIONS,
  ...MOVEMENT_ACTIONS,
  ...TRAVEL_ACTIONS,
  ...SELECTOR_ACTIONS,
  ...DAMAGE_ACTIONS,
  ...STATUS_ACTIONS,
  ...GAUGE_ACTIONS,
  ...TIME_ACTIONS,
  ...SUMMON_ACTIONS,
  ...PRESENTATION_ACTIONS,
  ...VISUAL_ACTIONS,
};

/** Names that actions have in Combat Circle, whose moveset format the scripts grew from, where ours differ. */
export const ACTION_ALIASES: Readonly<Record<string, string>> = {
  add_effect: 'add_status',
  remove_effect: 'remove_status',
  add_attribute: 'change_stat',
  swing_arm: 'play_animation',
  set_aggressive: 'set_firing',
  attach_action: 'attach_script',
};

export const ACTION_PREFIX = 'combatcircle:';

/** The name in ACTIONS that each accepted spelling stands for. */
export const ACTION_NAMES: ReadonlyMap<string, string> = new Map(
  ['', ACTION_PREFIX].flatMap((prefix) =>
    [...Object.keys(ACTIONS), ...Object.keys(ACTION_ALIASES)].map(
      (name) => [prefix + name, ACTION_ALIASES[name] ?? name] as const,
    ),
  ),
);

const schemas = new Map(Object.entries(ACTIONS).map(([name, kind]) => [name, kind.schema.optional()]));
const byName = Object.fromEntries([...ACTION_NAMES].map(([key, name]) => [key, schemas.get(name) ?? z.never()]));

setActionSchema(
  z
    .strictObject(byName, {
      error: ({ input }) =>
        typeof input === 'string' && ACTION_NAMES.has(input)
          ? `is an action's name without a colon: write "- ${input}:"`
          : undefined,
    })
    .refine((map) => Object.keys(map).length <= 1, 'holds more than one action: start each action with its own "- "')
    .meta({ maxProperties: 1 }),
);

export const scriptSchema = actions;

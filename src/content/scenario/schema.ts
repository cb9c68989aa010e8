import { z } from 'zod';
import { centimetres, format, named, points, text, whole } from '../schema/fields.ts';
import { LONGEST_SCENARIO } from './inputs.ts';

const gaugeValues = named(whole(0, 1_000_000)).optional();

const playerSchema = z.strictObject({
  character: text.describe("A shipped fighter's id, or a path that is absolute or relative to the scenario."),
  x: centimetres().optional().describe("Starting position, from the arena's centre. Default: where a round starts."),
  health: whole(1, 100_000).optional().describe('Starting health. Default: full.'),
  meter: points.optional().describe('Starting meter. Default 0.'),
  gauges: gaugeValues.describe('What its gauges start at, by id. Default: their own `start`.'),
  inputs: z
    .preprocess((value) => (typeof value === 'number' ? String(value) : value), z.string().meta({ spelling: 'text' }))
    .optional()
    .describe('What is held on each tick, such as `2LM`, separated by spaces. `5*10` holds 5 for ten ticks.'),
  cpu: whole(1, 5).optional().describe('A CPU level, in place of `inputs`.'),
});

const outcomeSchema = z.strictObject({
  health: points.optional().describe('Health at the end.'),
  meter: points.optional().describe('Meter at the end.'),
  gauges: gaugeValues.describe('Gauges at the end, by id.'),
  x: centimetres().optional().describe('Position at the end.'),
  y: centimetres().optional().describe('Height at the end.'),
});

const eventSchema = z.looseObject({
  type: text.describe("The event's type; any of its other fields may be given too."),
});

export const scenarioSchema = z.strictObject({
  format: format.optional().describe('The version of the file format: 1.'),
  name: text.optional().describe('A title that says what the scenario tests.'),
  p1: playerSchema.describe('Player 1.'),
  p2: playerSchema.describe('Player 2.'),
  ticks: whole(0, LONGEST_SCENARIO).optional().describe('How long to play. Default: 120 ticks past the last input.'),
  seed: whole(-(2 ** 31), 2 ** 32 - 1)
    .optional()
    .describe('The random seed. Default 1.'),
  rules: z.looseObject({}).optional().describe('Changes to the game-wide rules, in the keys of `rules.yaml`.'),
  expect: z
    .strictObject({
      p1: outcomeSchema.optional().describe("Player 1's expected state at the end."),
      p2: outcomeSchema.optional().describe("Player 2's expected state at the end."),
      events: z.array(eventSchema).optional().describe('Events that must happen, in this order.'),
      never: z.array(eventSchema).optional().describe('Events that must not happen.'),
      hash: text.optional().describe('The hash of the final state.'),
    })
    .optional()
    .describe('What must be true for `sim` to succeed.'),
});

export type ScenarioData = z.infer<typeof scenarioSchema>;
export type PlayerData = ScenarioData['p1'];
export type Expectations = NonNullable<ScenarioData['expect']>;

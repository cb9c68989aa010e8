import { z } from 'zod';
import { LEVELS } from '../cpu/levels.ts';

export const SLOTS = [1, 2, 3] as const;

const slot = z.int().min(1).max(SLOTS.length);
const reversal = z.string().max(200);

// These are stored, so keys and values can be added, never renamed or narrowed.
const fields = z.object({
  control: z.enum(['stance', 'recordings', 'cpu']).describe('What drives the dummy.'),
  cpu_level: z.int().min(1).max(LEVELS.length).describe("The dummy's level as a CPU."),
  stance: z.enum(['stand', 'crouch', 'jump', 'jump_in']).describe('What the dummy does when left alone.'),
  block: z.enum(['none', 'all', 'after_hit', 'random']).describe('Which attacks the dummy blocks.'),
  switch_block: z.boolean().describe('Whether it changes between high and low to suit the attack.'),
  counter: z.enum(['off', 'counter', 'punish', 'random']).describe('What the first hit of a combo counts as.'),
  tech: z.enum(['off', 'on', 'random']).describe('Whether the dummy breaks throws.'),
  wake_up: z.enum(['late', 'early', 'random']).describe('When the dummy gets up.'),
  after_block: reversal.describe('Its reversal out of blockstun: none, jump, backdash, slot:N or move:ID.'),
  after_hit: reversal.describe('Its reversal out of hitstun.'),
  after_wake_up: reversal.describe('Its reversal on getting up.'),
  parry: z.enum(['off', 'on', 'random']).describe("Whether the dummy uses the system's parry."),
  burst: z
    .union([z.int().min(0).max(99), z.literal('random')])
    .describe('The hit of a combo after which it bursts; 0 for never.'),
  slot: slot.describe('The recording slot in use.'),
  playback: z.enum(['slot', 'in_turn', 'random']).describe('Which recordings are played.'),
  health: z.int().min(0).max(100).describe('The percentage that health returns to; 0 for no refill.'),
  meter: z.enum(['refill', 'infinite', 'off']).describe('How meter comes back.'),
  guard: z.enum(['refill', 'infinite', 'off']).describe('How the guard gauge comes back.'),
  gauges: z.enum(['refill', 'infinite', 'off']).describe('How the gauges that pay for moves come back.'),
  place: z.enum(['centre', 'left', 'right']).describe('Where a reset puts the fighters.'),
  swap: z.boolean().describe('Whether they change places there.'),
  state_slot: slot.describe('The save state in use.'),
  show_boxes: z.boolean().describe('Whether hit, hurt and push boxes are drawn.'),
  show_wheels: z.boolean().describe('Whether the phase wheels are shown.'),
  show_meter: z.boolean().describe('Whether the frame meter is shown.'),
  show_figures: z.boolean().describe("Whether the last attack's figures are shown."),
  show_inputs: z.boolean().describe('Whether the input history is shown.'),
  show_notes: z.boolean().describe('Whether explanations are shown.'),
  show_scripts: z.boolean().describe("Whether scripts' debug and limit messages are shown."),
  show_tools: z.boolean().describe('Whether the row of tools is shown.'),
});

export type TrainingSettings = Readonly<z.infer<typeof fields>>;

/** Only what the player has changed is stored. */
export const storedSettings = fields.partial().loose();

export const DEFAULTS: TrainingSettings = {
  control: 'stance',
  cpu_level: 3,
  stance: 'stand',
  block: 'none',
  switch_block: true,
  counter: 'off',
  tech: 'off',
  wake_up: 'late',
  after_block: 'none',
  after_hit: 'none',
  after_wake_up: 'none',
  parry: 'off',
  burst: 0,
  slot: 1,
  playback: 'slot',
  health: 100,
  meter: 'refill',
  guard: 'refill',
  gauges: 'refill',
  place: 'centre',
  swap: false,
  state_slot: 1,
  show_boxes: false,
  show_wheels: true,
  show_meter: true,
  show_figures: true,
  show_inputs: true,
  show_notes: true,
  show_scripts: true,
  show_tools: true,
};

/** One recording, a word a tick, as if the dummy faced right. An empty slot has no words. */
export type DummyRecording = readonly number[];

/** The training settings and dummy recordings, which persist between sessions. */
export interface TrainingStorage {
  readonly settings: TrainingSettings;
  readonly recordings: readonly DummyRecording[];
  change(settings: Partial<TrainingSettings>): void;
  /** `slot` counts from 1. */
  saveRecording(slot: number, recording: DummyRecording): void;
}

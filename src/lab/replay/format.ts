import { z } from 'zod';
import { FIRST_EDITION, LATEST_EDITION } from '../../core/definitions/edition.ts';
import { playerOf, SEATS } from '../../core/seat.ts';
import { TICKS_PER_SECOND } from '../../core/units.ts';
import { accept, type Result, refuse } from '../../util/result.ts';

// Replays must open for ever: keys can be added, never renamed or narrowed.

export const FORMAT = 1;
/** Tells a replay from any other JSON. */
export const KIND = 'phasebreak_replay';
/** Longest replay: one hour of ticks. */
export const MAX_TICKS = 60 * 60 * TICKS_PER_SECOND;
/** Ticks between stored checksums. */
export const CHECK_EVERY = 60;

const int32 = z.int32();
const name = z.string().max(1000);
const word = z.int().min(0).max(1023);
const setting = z.union([z.number(), z.boolean(), name]);

const startSchema = z.object({
  x: int32.optional().describe('In hundredths of a centimetre from the centre.'),
  health: int32.min(0).optional().describe('Replaces full health.'),
  meter: int32.min(0).optional().describe('Replaces an empty meter.'),
  gauges: z.record(name, int32.min(0)).optional().describe('Replaces what gauges start at, by id.'),
  mission: z.array(int32).max(1000).optional().describe('Uses spent in earlier matches of a run.'),
});

const playerSchema = z.object({
  id: name.describe("The fighter's id."),
  name: name.describe("The fighter's name, for lists."),
  palette: int32.min(0).describe('Its colours, from 0.'),
  wins: int32.min(0).describe('Rounds won when the recording ends.'),
  start: startSchema.optional().describe('Replaces the usual start of the first round.'),
  words: z.array(word).max(MAX_TICKS).describe('Each input word that was held, in order.'),
  holds: z.array(z.int().min(1).max(MAX_TICKS)).max(MAX_TICKS).describe('For how many ticks each was held.'),
});

/** A replay without its files. This is what a link carries. */
const recordingSchema = z.object({
  kind: z.literal(KIND).describe('Marks a replay.'),
  format: z.literal(FORMAT).describe('The version of this format.'),
  played_at: z.iso.datetime().describe('When the match began.'),
  mode: name.describe('The mode it was played in, as links name it.'),
  stage: name.describe("The stage's id."),
  seed: z.int().describe("Seeds the match's dice."),
  rules: z
    .record(name, z.union([setting, z.record(name, setting)]))
    .describe("Laid over the content's rules, with the same keys."),
  players: z.tuple([playerSchema, playerSchema]).describe('Player 1, then player 2.'),
  ticks: z.int().min(0).max(MAX_TICKS).describe('Its length.'),
  finished: z.boolean().describe('Whether the match was played to its end.'),
  checks: z.array(z.uint32()).max(MAX_TICKS).describe('The running check, every 60 ticks and on the last.'),
  failed_on: z.tuple([word, word]).optional().describe('The inputs of a further tick, which ended in an error.'),
  fingerprint: z.string().max(64).describe('Stands for the content.'),
});

/** The paths that loading starts from. They are keys of the replay's files. */
export const entryPathsSchema = z.object({
  data: name.describe('The folder of rules.yaml and stock/.'),
  rule_changes: name.optional().describe("A file of the author's changes to the rules."),
  characters: z.tuple([name, name]).describe("Each player's character file."),
});

export type Recording = z.infer<typeof recordingSchema>;
export type EntryPaths = z.infer<typeof entryPathsSchema>;
export type RecordedPlayer = z.infer<typeof playerSchema>;

/** The files that the rules and both characters were loaded from. */
export interface MatchFiles extends EntryPaths {
  readonly files: ReadonlyMap<string, Uint8Array>;
}

export interface Replay {
  readonly recording: Recording;
  readonly content: MatchFiles;
}

/** A recording's changes to the rules. One that names no edition was made before there were any. */
export function rulesOf({ rules }: Recording): Recording['rules'] {
  return { edition: FIRST_EDITION, ...rules };
}

/** The first error that a schema found, with its path. */
export function describeSchemaError({ issues: [issue] }: z.ZodError): string {
  return `it is damaged at "${issue?.path.join('.').slice(0, 80)}" (${issue?.message})`;
}

/** The recording in parsed JSON, or why it is refused. */
export function readRecording(data: unknown): Result<Recording> {
  const format = z.object({ kind: z.literal(KIND), format: z.unknown().optional() }).safeParse(data).data;
  if (!format) return refuse('it is not a Phasebreak replay');
  if (typeof format.format === 'number' && format.format > FORMAT) {
    return refuse(`it is in format ${format.format}, from a newer version of the game`);
  }
  const { data: recording, error } = recordingSchema.safeParse(data);
  if (!recording) return refuse(describeSchemaError(error));

  const { players, ticks, checks, rules } = recording;
  if (typeof rules.edition === 'number' && rules.edition > LATEST_EDITION) {
    return refuse(`it was played under edition ${rules.edition} of the rules, in a newer version of the game`);
  }
  for (const seat of SEATS) {
    const { words, holds } = players[seat];
    if (words.length !== holds.length || holds.reduce((sum, hold) => sum + hold, 0) !== ticks) {
      return refuse(`it is damaged: player ${playerOf(seat)}'s inputs do not last its ${ticks} ticks`);
    }
  }
  const due = Math.ceil(ticks / CHECK_EVERY);
  return checks.length === due
    ? accept(recording)
    : refuse(`it is damaged: it has ${checks.length} checks, not ${due}`);
}

/** A tick as minutes and seconds. */
export function formatClock(tick: number): string {
  const seconds = Math.floor(tick / TICKS_PER_SECOND);
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
}

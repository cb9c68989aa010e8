import type { LoadedCharacter } from '../character/load.ts';
import type { ControlsConfig } from '../controls/load.ts';
import type { DataIndex } from '../data-index.ts';
import { CONTROLS_FILE, INDEX_FILE, ONLINE_FILE, PADS_FILE } from '../file-names.ts';
import type { OnlineChoices } from '../online/load.ts';
import type { Ruleset } from '../ruleset.ts';
import type { Diagnostic } from '../source/diagnostics.ts';
import type { Files } from '../source/files.ts';
import type { Stage } from '../stage/load.ts';

// A job says what to compile, as plain data. Its result depends only on the job and the files that it reads, so it can
// be run by a build, in a worker or on the spot, and kept.

export interface RulesJob {
  readonly kind: 'rules';
  readonly dataFolder: string;
  /** The path of an author's changes to the rules. */
  readonly changes?: string | undefined;
  /** Laid over both files, as a replay's rules are. */
  readonly overrides?: object | undefined;
}

export interface FighterJob {
  readonly kind: 'fighter';
  readonly path: string;
  readonly rules: RulesJob;
}

/** Gives only the warnings of the rules' system, which no fighter reports. */
export interface SystemJob {
  readonly kind: 'system';
  readonly rules: RulesJob;
}

interface FileJob<Kind> {
  readonly kind: Kind;
  readonly path: string;
  /** The path of an author's changes to that file. */
  readonly changes?: string | undefined;
}

export interface ControlsJob extends FileJob<'controls'> {
  /** The pad table, which may be missing, and an author's additions to it. */
  readonly pads: Omit<FileJob<never>, 'kind'>;
}

export type StageJob = FileJob<'stage'>;
export type Job = RulesJob | SystemJob | FighterJob | StageJob | ControlsJob | FileJob<'online'> | FileJob<'index'>;

interface Values {
  index: DataIndex;
  rules: Ruleset;
  system: undefined;
  controls: ControlsConfig;
  online: OnlineChoices;
  fighter: LoadedCharacter;
  stage: Stage;
}

export type ValueOf<J extends Job> = Values[J['kind']];

export interface Compiled<T> {
  /** Undefined when the files have an error. */
  readonly value: T | undefined;
  readonly diagnostics: readonly Diagnostic[];
  /** Every file that the job asked for, with undefined for one that is not there. */
  readonly read: ReadonlyMap<string, Uint8Array | undefined>;
}

export type Compile = <J extends Job>(job: J, files: Files) => Promise<Compiled<ValueOf<J>>>;

/** Runs a job on this thread. The compiler is large, so it is loaded only now. */
export const compileHere: Compile = async (job, files) => (await import('./run-job.ts')).runJob(job, files);

export function indexJob(dataFolder: string): FileJob<'index'> {
  return { kind: 'index', path: `${dataFolder}/${INDEX_FILE}` };
}

/** The jobs that make up a site. */
export interface SiteJobs {
  readonly rules: RulesJob;
  readonly controls: ControlsJob;
  readonly online: FileJob<'online'>;
  readonly fighters: readonly FighterJob[];
  readonly stages: readonly StageJob[];
}

/** `otherRules` replace those that the index names. */
export function jobsOf(index: DataIndex, dataFolder: string, otherRules?: RulesJob): SiteJobs {
  const inData = (path: string): string => `${dataFolder}/${path}`;
  const changesIn = (path: string | undefined): { changes?: string } => (path ? { changes: inData(path) } : {});
  const rules: RulesJob = otherRules ?? { kind: 'rules', dataFolder, ...changesIn(index.rules) };
  return {
    rules,
    controls: {
      kind: 'controls',
      path: inData(CONTROLS_FILE),
      ...changesIn(index.controls),
      pads: { path: inData(PADS_FILE), ...changesIn(index.pads) },
    },
    online: { kind: 'online', path: inData(ONLINE_FILE), ...changesIn(index.online) },
    fighters: index.characters.map((path) => ({ kind: 'fighter', path: inData(path), rules })),
    stages: index.stages.map((path) => ({ kind: 'stage', path: inData(path) })),
  };
}

/** The same text for equal jobs, whatever the order of their keys. */
export function keyOf(job: Job): string {
  if (job.kind === 'fighter') return JSON.stringify([job.kind, job.path, keyOf(job.rules)]);
  if (job.kind === 'system') return JSON.stringify([job.kind, keyOf(job.rules)]);
  if (job.kind === 'rules') return JSON.stringify([job.kind, job.dataFolder, job.changes, job.overrides]);
  if (job.kind === 'controls')
    return JSON.stringify([job.kind, job.path, job.changes, job.pads.path, job.pads.changes]);
  return JSON.stringify([job.kind, job.path, job.changes]);
}

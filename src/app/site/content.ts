import type { LoadedCharacter } from '../../content/character/load.ts';
import { type CompiledIndex, facePath, shortDigestOf } from '../../content/compiled/compiled-index.ts';
import {
  type Compile,
  type Compiled,
  type FighterJob,
  indexJob,
  type Job,
  jobsOf,
  type RulesJob,
  type SiteJobs,
  type StageJob,
  type ValueOf,
} from '../../content/compiled/job.ts';
import { JobCache } from '../../content/compiled/job-cache.ts';
import type { Summary } from '../../content/compiled/summaries.ts';
import type { ControlsConfig } from '../../content/controls/load.ts';
import { type DataIndex, indexSchema } from '../../content/data-index.ts';
import { asAuthorKnowsIt, characterId, DATA_FOLDER, RECEIVED_FOLDER, stageId } from '../../content/file-names.ts';
import type { OnlineChoices } from '../../content/online/load.ts';
import { type Diagnostic, formatDiagnostic, Report } from '../../content/source/diagnostics.ts';
import type { Files } from '../../content/source/files.ts';
import { parseJson } from '../../content/source/json.ts';
import type { Stage } from '../../content/stage/load.ts';
import type { Rules } from '../../core/definitions/rules.ts';
import { siteUrl } from './files.ts';
import { type ItemSource, type SiteItem, SiteList } from './site-list.ts';

/** The site's files have so many errors that there is nothing to play. Its message lists them. */
export class ContentError extends Error {}

/** What the title needs. Fighters and stages are loaded apart from it. */
interface SiteSettings {
  readonly index: DataIndex;
  readonly jobs: SiteJobs;
  readonly rules: Rules;
  readonly controls: ControlsConfig;
  /** Undefined when the online settings have errors. */
  readonly online: OnlineChoices | undefined;
  readonly diagnostics: readonly Diagnostic[];
}

/** What the fighters that were shared with the player add to the site. */
interface ReceivedContent {
  /** Serves the received folder. */
  readonly files: Files;
  readonly fighters: readonly { readonly path: string; readonly summary: Summary }[];
  /** The rules that replace the site's for this visit, and the name of the fighter that brought them. */
  readonly rules: { readonly owner: string; readonly job: RulesJob } | undefined;
}

function forAuthor(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const report = new Report();
  for (const { file, message, ...rest } of diagnostics)
    report.add({ ...rest, file: asAuthorKnowsIt(file), message: asAuthorKnowsIt(message) });
  return report.diagnostics;
}

function lacking(what: string, diagnostics: readonly Diagnostic[]): ContentError {
  const lines = [`The game cannot start without ${what}.`, ...forAuthor(diagnostics).map(formatDiagnostic)];
  return new ContentError(lines.join('\n\n'));
}

async function loadSettings(files: Files, cache: JobCache, otherRules?: RulesJob): Promise<SiteSettings> {
  const diagnostics: Diagnostic[] = [];
  const load = async <J extends Job>(job: J): Promise<ValueOf<J> | undefined> => {
    const compiled = await cache.load(job);
    diagnostics.push(...compiled.diagnostics);
    return compiled.value;
  };
  // Only an index that is not plain JSON needs the compiler, which is lenient and says where the fault is.
  const job = indexJob(DATA_FOLDER);
  const index = parseJson(await files.read(job.path), indexSchema) ?? (await load(job));
  if (!index) throw lacking('its rules', diagnostics);
  diagnostics.push(...(index.diagnostics ?? []));
  const jobs = jobsOf(index, DATA_FOLDER, otherRules);
  const [ruleset, changed, online] = await Promise.all([load(jobs.rules), load(jobs.controls), load(jobs.online)]);
  // With the author's controls broken, the shipped ones still work the menu that lists the faults.
  const controls = changed ?? (await load({ ...jobs.controls, changes: undefined }));
  if (!ruleset || !controls) throw lacking(ruleset ? 'its controls' : 'its rules', diagnostics);
  return { index, jobs, rules: ruleset.rules, controls, online, diagnostics };
}

interface ContentParts {
  readonly files: Files;
  readonly compile: Compile;
  /** Undefined where the site was not built, as under `npm start`. */
  readonly compiled: CompiledIndex | undefined;
}

/** Everything that the site offers. Read its members afresh each time, since an author's edits replace them. */
export class SiteContent {
  readonly files: Files;
  /** Runs any job, from a kept result if there is one, and otherwise off the main thread. */
  readonly compile: Compile;
  readonly fighters: SiteList<LoadedCharacter>;
  readonly stages: SiteList<Stage>;
  /** Each is called when a fighter or a stage has loaded or changed. */
  readonly listeners = new Set<() => void>();
  private readonly cache: JobCache;
  private readonly compiled: CompiledIndex | undefined;
  private settings: SiteSettings;
  private received: ReceivedContent | undefined;
  private system: { readonly diagnostics?: readonly Diagnostic[] } = {};

  private constructor({ files, compile, compiled }: ContentParts, cache: JobCache, settings: SiteSettings) {
    this.files = files;
    this.compile = compile;
    this.compiled = compiled;
    this.cache = cache;
    this.settings = settings;
    this.fighters = this.createList('a fighter');
    this.stages = this.createList('a stage');
    this.listItems();
  }

  /** Throws a `ContentError` when the rules or the controls do not load. */
  static async open(parts: ContentParts): Promise<SiteContent> {
    let content: SiteContent | undefined;
    const sourceOf = (path: string): Files =>
      (path.startsWith(`${DATA_FOLDER}/${RECEIVED_FOLDER}/`) && content?.received?.files) || parts.files;
    const files: Files = { read: (path) => sourceOf(path).read(path) };
    const cache = new JobCache(files, parts.compile);
    content = new SiteContent({ ...parts, files }, cache, await loadSettings(files, cache));
    return content;
  }

  get index(): DataIndex {
    return this.settings.index;
  }

  get jobs(): SiteJobs {
    return this.settings.jobs;
  }

  get rules(): Rules {
    return this.settings.rules;
  }

  get controls(): ControlsConfig {
    return this.settings.controls;
  }

  /** False when the site's owner has turned online play off. */
  get offersOnline(): boolean {
    return this.settings.online?.enabled ?? true;
  }

  /** The name of the received fighter whose own rules this visit is played under, if it is. */
  get rulesOwner(): string | undefined {
    return this.received?.rules?.owner;
  }

  get items(): readonly (SiteItem<LoadedCharacter> | SiteItem<Stage>)[] {
    return [...this.fighters.items, ...this.stages.items];
  }

  /** The faults of every file that has been read so far. */
  get diagnostics(): Diagnostic[] {
    const own = [this.settings, this.system, ...this.items].flatMap(({ diagnostics = [] }) => diagnostics);
    // The warnings of a received fighter are for its author, and not for this player.
    const received = this.fighters.received.flatMap(({ diagnostics = [] }) => diagnostics);
    return forAuthor([...own, ...received.filter(({ severity }) => severity === 'error')]);
  }

  /** Runs any job on the site's files, unless it has run on them already. */
  load<J extends Job>(job: J): Promise<Compiled<ValueOf<J>>> {
    return this.cache.load(job);
  }

  /** A change of rules takes effect with `reloadSettings`. */
  setReceived(received: ReceivedContent): void {
    this.received = received;
    this.listItems();
  }

  /** Loads a fighter that is not on the roster under the site's rules. Throws with its errors, if it has any. */
  async loadUnlisted(path: string): Promise<LoadedCharacter> {
    const { value, diagnostics } = await this.cache.load({ kind: 'fighter', path, rules: this.jobs.rules });
    if (!value) throw new Error(diagnostics.map(formatDiagnostic).join('\n'));
    return value;
  }

  /** Adds the warnings of the game's system to `diagnostics`. Only an author needs them. */
  async checkSystem(): Promise<void> {
    this.system = await this.cache.load({ kind: 'system', rules: this.jobs.rules });
  }

  /** Reads the index and the settings again, after an edit. Each fighter and stage follows when it is next loaded. */
  async reloadSettings(): Promise<void> {
    this.settings = await loadSettings(this.files, this.cache, this.received?.rules?.job);
    this.listItems();
  }

  private createList<T extends LoadedCharacter | Stage>(what: string): SiteList<T> {
    return new SiteList<T>({
      load: (job) => this.cache.load(job),
      onChange: () => {
        for (const listener of this.listeners) listener();
      },
      emptyError: () => lacking(what, this.diagnostics),
    });
  }

  private listItems(): void {
    const sourceOf = (job: FighterJob | StageJob): ItemSource => {
      const summary = this.compiled?.items[job.path];
      const isSummaryCurrent = async (): Promise<boolean> =>
        summary !== undefined && shortDigestOf(await this.files.read(job.path)) === summary.main;
      const source = { job, summary, isSummaryCurrent };
      if (job.kind === 'stage') return { ...source, id: stageId(job.path), faceUrl: undefined };
      return { ...source, id: characterId(job.path), faceUrl: summary && siteUrl(facePath(summary.stored)) };
    };
    const received = this.received?.fighters.map(({ path, summary }) => ({
      ...sourceOf({ kind: 'fighter', path, rules: this.jobs.rules }),
      summary,
      isReceived: true,
    }));
    this.fighters.setSources(this.jobs.fighters.map(sourceOf), received);
    this.stages.setSources(this.jobs.stages.map(sourceOf));
  }
}

import { type CompiledIndex, facePath, resultPath, shortDigestOf } from '../content/compiled/compiled-index.ts';
import { type Compiled, indexJob, type Job, jobsOf, type ValueOf } from '../content/compiled/job.ts';
import { restore, storedName } from '../content/compiled/restore.ts';
import { runJob } from '../content/compiled/run-job.ts';
import { toStoredText } from '../content/compiled/store.ts';
import { summaryOf } from '../content/compiled/summaries.ts';
import { COMPILED_INDEX, DATA_FOLDER } from '../content/file-names.ts';
import { type Diagnostic, Report } from '../content/source/diagnostics.ts';
import type { Files } from '../content/source/files.ts';
import { portraitSvg } from '../render/puppet/portrait.ts';

export interface CompiledSite {
  /** The text of each file of the compiled folder, by its path in the site. */
  readonly files: ReadonlyMap<string, string>;
  readonly diagnostics: readonly Diagnostic[];
}

async function textIn(site: Files | undefined, path: string): Promise<string | undefined> {
  const bytes = await site?.read(path);
  return bytes && new TextDecoder().decode(bytes);
}

/**
 * Compiles a site's data, so that its visitors need not. `compiler` is what the site's page knows its compiler by: it
 * uses no result that is made under another name. `earlier` is a site whose results are kept where their files have not
 * changed, as the shipped fighters' mostly have not.
 */
export async function compileSite(source: Files, compiler: string, earlier?: Files): Promise<CompiledSite> {
  const report = new Report();
  const run = async <J extends Job>(job: J): Promise<Compiled<ValueOf<J>>> => {
    const compiled = await runJob(job, source);
    for (const diagnostic of compiled.diagnostics) report.add(diagnostic);
    return compiled;
  };
  const files = new Map<string, string>();
  const index: CompiledIndex = { compiler, settings: {}, items: {} };
  const { value: listed } = await run(indexJob(DATA_FOLDER));
  const jobs = listed && jobsOf(listed, DATA_FOLDER);
  for (const job of jobs ? [jobs.rules, jobs.controls, jobs.online] : [])
    index.settings[storedName(compiler, job)] = toStoredText(await run(job));
  if (jobs?.rules.changes) await run({ kind: 'system', rules: jobs.rules });
  for (const job of jobs ? [...jobs.fighters, ...jobs.stages] : []) {
    const stored = storedName(compiler, job);
    const text = await textIn(earlier, resultPath(stored));
    const kept = text === undefined ? undefined : await restore<ValueOf<typeof job>>(text, source);
    for (const diagnostic of kept?.diagnostics ?? []) report.add(diagnostic);
    const compiled = kept ?? (await run(job));
    const { value } = compiled;
    if (!value) continue;
    index.items[job.path] = { stored, main: shortDigestOf(compiled.read.get(job.path)), ...summaryOf(value) };
    files.set(resultPath(stored), (kept && text) ?? toStoredText(compiled));
    if ('look' in value)
      files.set(facePath(stored), (kept && (await textIn(earlier, facePath(stored)))) ?? portraitSvg(value, 0, 'face'));
  }
  files.set(COMPILED_INDEX, JSON.stringify(index));
  return { files, diagnostics: report.diagnostics };
}

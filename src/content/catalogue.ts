import type { LoadedCharacter } from './character/load.ts';
import { indexJob, type Job, jobsOf, type SiteJobs, type ValueOf } from './compiled/job.ts';
import { JobCache } from './compiled/job-cache.ts';
import { runJob } from './compiled/run-job.ts';
import { byPlace, summaryOf } from './compiled/summaries.ts';
import type { Ruleset } from './ruleset.ts';
import { type Diagnostic, Report } from './source/diagnostics.ts';
import type { Files } from './source/files.ts';

export interface Catalogue {
  /** Undefined when the index cannot be read. */
  readonly jobs: SiteJobs | undefined;
  /** Undefined when the rules or the index cannot be read. */
  readonly ruleset: Ruleset | undefined;
  /** The characters that loaded, in the order of character select. */
  readonly roster: readonly LoadedCharacter[];
  readonly diagnostics: readonly Diagnostic[];
}

/** Loads a site's rules and every fighter at once. One broken character never stops the others. */
export async function loadCatalogue(files: Files, dataFolder: string): Promise<Catalogue> {
  const cache = new JobCache(files, runJob);
  const report = new Report();
  const load = async <J extends Job>(job: J): Promise<ValueOf<J> | undefined> => {
    const { value, diagnostics } = await cache.load(job);
    for (const diagnostic of diagnostics) report.add(diagnostic);
    return value;
  };
  const index = await load(indexJob(dataFolder));
  const jobs = index && jobsOf(index, dataFolder);
  const ruleset = jobs && (await load(jobs.rules));
  const roster: LoadedCharacter[] = [];
  for (const job of (ruleset && jobs?.fighters) ?? []) roster.push(...[(await load(job)) ?? []].flat());
  roster.sort((a, b) => byPlace(summaryOf(a), summaryOf(b)));
  return { jobs, ruleset, roster, diagnostics: report.diagnostics };
}

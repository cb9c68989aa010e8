import { loadCharacter } from '../character/load.ts';
import { loadControls } from '../controls/load.ts';
import { indexSchema } from '../data-index.ts';
import { loadOnline } from '../online/load.ts';
import { loadPads } from '../pads/load.ts';
import { loadChangedRuleset, type Ruleset } from '../ruleset.ts';
import { Report } from '../source/diagnostics.ts';
import type { Files } from '../source/files.ts';
import { type Loading, readFile } from '../source/read.ts';
import { loadStage } from '../stage/load.ts';
import { checkSystem } from '../system/check.ts';
import type { Compiled, Job, RulesJob, ValueOf } from './job.ts';

function loadRules(loading: Loading, { dataFolder, changes, overrides }: RulesJob): Promise<Ruleset | undefined> {
  return loadChangedRuleset(loading, dataFolder, changes, overrides);
}

async function load(loading: Loading, job: Job): Promise<ValueOf<Job> | undefined> {
  switch (job.kind) {
    case 'index':
      return readFile(loading, job.path, indexSchema);
    case 'rules':
      return loadRules(loading, job);
    case 'system': {
      const ruleset = await loadRules({ files: loading.files, report: new Report() }, job.rules);
      const report = new Report();
      if (ruleset) await checkSystem({ files: loading.files, report }, ruleset);
      for (const diagnostic of report.diagnostics)
        if (diagnostic.severity === 'warning') loading.report.add(diagnostic);
      return undefined;
    }
    case 'controls': {
      const controls = await loadControls(loading, job.path, job.changes);
      const pads = await loadPads(loading, job.pads.path, job.pads.changes);
      return controls && { ...controls, pads };
    }
    case 'online':
      return loadOnline(loading, job.path, job.changes);
    case 'stage':
      return loadStage(loading, job.path);
    case 'fighter': {
      // The rules' warnings belong to their own job. Their errors are why this one fails.
      const report = new Report();
      const ruleset = await loadRules({ files: loading.files, report }, job.rules);
      if (ruleset) return loadCharacter(loading, ruleset, job.path);
      for (const diagnostic of report.diagnostics) loading.report.add(diagnostic);
      return undefined;
    }
  }
}

/** Compiles a job from its files, and notes each file that it asks for. */
export async function runJob<J extends Job>(job: J, source: Files): Promise<Compiled<ValueOf<J>>> {
  const read = new Map<string, Uint8Array | undefined>();
  const files: Files = {
    async read(path) {
      const bytes = await source.read(path);
      read.set(path, bytes);
      return bytes;
    },
  };
  const report = new Report();
  const value = (await load({ files, report }, job)) as ValueOf<J> | undefined;
  return { value, diagnostics: report.diagnostics, read };
}

import { compiledIndexSchema } from '../../../content/compiled/compiled-index.ts';
import { runJob } from '../../../content/compiled/run-job.ts';
import { toStoredText } from '../../../content/compiled/store.ts';
import { COMPILED_INDEX } from '../../../content/file-names.ts';
import { parseJson } from '../../../content/source/json.ts';
import { withKeptResults } from '../compiling/kept-results.ts';
import { SiteContent } from '../content.ts';
import { siteFiles } from '../files.ts';

/** Opens a site as a visit does, with `kept` for the browser's storage. Notes what is downloaded and compiled. */
export async function openTestSite(source, { compiler = 'test', kept = new Map() } = {}) {
  const [downloads, compiledJobs] = [[], []];
  const files = siteFiles(async (url) => {
    const path = decodeURIComponent(url.slice(2));
    downloads.push(path);
    const bytes = await source.read(path);
    return new Response(bytes, { status: bytes ? 200 : 404 });
  });
  const compiled = parseJson(await files.read(COMPILED_INDEX), compiledIndexSchema);
  const store = { get: async (name) => kept.get(name), set: async (name, text) => void kept.set(name, text) };
  const run = async (job, from) => {
    compiledJobs.push(job.path ?? job.kind);
    return toStoredText(await runJob(job, from));
  };
  const compile = withKeptResults({ compiler, site: files, compiled, store, run });
  return { content: await SiteContent.open({ files, compile, compiled }), files, downloads, compiledJobs };
}

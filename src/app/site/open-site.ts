import { compiledIndexSchema } from '../../content/compiled/compiled-index.ts';
import { COMPILED_INDEX } from '../../content/file-names.ts';
import { parseJson } from '../../content/source/json.ts';
import { withKeptResults } from './compiling/kept-results.ts';
import { browserResultStore, NO_RESULT_STORE } from './compiling/result-store.ts';
import { SiteContent } from './content.ts';
import type { SiteFiles } from './files.ts';

/** A digest of the compiler's source. The dev server gives none, since that source may change under it. */
const COMPILER: string | undefined = import.meta.env.VITE_COMPILER;

/** Loads what the title needs of the site that the page came from. */
export async function openSite(files: SiteFiles): Promise<SiteContent> {
  const bytes = COMPILER ? await files.read(COMPILED_INDEX).catch(() => undefined) : undefined;
  const compiled = parseJson(bytes, compiledIndexSchema);
  const compile = withKeptResults({
    compiler: COMPILER ?? '',
    site: files,
    compiled,
    store: COMPILER ? browserResultStore() : NO_RESULT_STORE,
    run: async (job, source) => (await import('./compiling/compile-worker.ts')).runInCompileWorker(job, source),
  });
  return SiteContent.open({ files, compile, compiled });
}

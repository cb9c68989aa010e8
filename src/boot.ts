import { pageProgress, showStartFailure, trackImport } from './app/loading-progress.ts';
import { siteFiles } from './app/site/files.ts';
import {
  COMPILED_INDEX,
  CONTROLS_FILE,
  DATA_FOLDER,
  INDEX_FILE,
  ONLINE_FILE,
  PADS_FILE,
  RULES_FILE,
} from './content/file-names.ts';

// The page's first script. It is tiny, so that the data and the code that the first screen needs download side by side.

const files = siteFiles((url, init) => fetch(url, init));
const paths = [INDEX_FILE, RULES_FILE, CONTROLS_FILE, PADS_FILE, ONLINE_FILE].map((name) => `${DATA_FOLDER}/${name}`);
if (!import.meta.env.DEV) paths.push(COMPILED_INDEX);
const progress = pageProgress();
// A failure is reported by whatever needs the file.
for (const path of paths) progress.track(files.read(path)).catch(() => undefined);
void trackImport(import('./main.ts'), progress).then(({ main }) => main(files), showStartFailure);
// Most addresses with a query are links to a fight. A failure is reported by the fight, which asks again.
if (location.search) import('./app/fight/fight-code.ts').catch(() => undefined);

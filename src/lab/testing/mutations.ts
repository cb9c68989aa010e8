import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { diskFiles, filesBelow } from '../../cli/disk.ts';
import { loadCharacter } from '../../content/character/load.ts';
import { checkFiles } from '../../content/check.ts';
import { isScenarioFile, loadScenario } from '../../content/scenario/load.ts';
import { Report } from '../../content/source/diagnostics.ts';
import { memoryFiles } from '../../content/source/files.ts';
import { readData } from '../../content/source/read.ts';
import { playScenario } from '../scenario.ts';
import { mutated } from './mutate.ts';
import { invariants, record } from './properties.ts';
import { DATA, ruleset } from './spar.ts';

export const EXAMPLES = join(DATA, '../docs/examples');

export async function yamlBelow(folder) {
  return (await filesBelow(folder)).filter((path) => path.endsWith('.yaml')).map((path) => join(folder, path));
}

/** Checks a mutated copy of a file and plays it if it loads. It must end in success or a diagnostic with a real place. */
export async function tryMutation(path, seed) {
  const text = mutated(await readFile(path, 'utf8'), seed);
  const loading = { files: memoryFiles({ [path]: text }, diskFiles), report: new Report() };
  try {
    await checkFiles(loading, ruleset, [path]);
    const lost = loading.report.diagnostics.find(
      ({ file, message }) => file === '(built in)' || /undefined|\[object/.test(message),
    );
    if (lost) throw new Error(`A poor diagnostic: ${lost.file}: ${lost.message}`);
    if (loading.report.errors > 0) return 'refused';
    const data = await readData(loading, path);
    if (isScenarioFile(data)) {
      const scenario = await loadScenario(loading, ruleset, path, data);
      playScenario({ ...scenario, ticks: Math.min(scenario.ticks, 400) });
    } else if ('format' in data && ('moves' in data || 'forms' in data)) {
      const { character } = await loadCharacter(loading, ruleset, path);
      record(
        {
          rules: ruleset.rules,
          characters: [character, character],
          seed,
          sparring: true,
          starts: [{ x: -6000, meter: 1000 }, { x: 6000 }],
        },
        seed,
        600,
        invariants(),
      );
    }
    return 'played';
  } catch (cause) {
    throw new Error(`${path}, mutated with seed ${seed}: ${cause.message}`, { cause });
  }
}

import { loadCatalogue } from '../../content/catalogue.ts';
import type { LoadedCharacter } from '../../content/character/load.ts';
import { CONTROLS_FILE, type ControlsConfig, loadControls } from '../../content/controls/load.ts';
import { loadOnline, ONLINE_FILE } from '../../content/online/load.ts';
import { type Diagnostic, formatDiagnostic, Report } from '../../content/source/diagnostics.ts';
import type { Files } from '../../content/source/files.ts';
import { LoadCache } from '../../content/source/load-cache.ts';
import { loadStage, type Stage } from '../../content/stage/load.ts';
import type { Rules } from '../../core/definitions/rules.ts';
import type { NonEmpty } from '../../util/lists.ts';
import { accept, type Result, refuse } from '../../util/result.ts';

/** Everything the site offers. */
export interface SiteContent {
  readonly rules: Rules;
  readonly controls: ControlsConfig;
  readonly roster: NonEmpty<LoadedCharacter>;
  readonly stages: NonEmpty<Stage>;
  readonly diagnostics: readonly Diagnostic[];
  /** False when the site's owner has turned online play off. */
  readonly offersOnline: boolean;
  /** Whether the server reports changes to the files. */
  readonly isLive: boolean;
}

export const DATA = 'data';

/** An author's folder is served inside the game's data, where it is not on their disk. */
export function asAuthorKnowsIt(text: string): string {
  return text.replaceAll(`${DATA}/yours/`, '');
}

/** The content, or the reasons why there is not enough of it for a fight. */
export async function loadSiteContent(files: Files, memory = new LoadCache()): Promise<Result<SiteContent>> {
  const loading = { files, report: new Report() };
  const shipped = `${DATA}/${CONTROLS_FILE}`;
  const controlsWith = (changes?: string): Promise<ControlsConfig | undefined> =>
    memory.load(loading, changes ?? shipped, undefined, (own) => loadControls(own, shipped, changes));
  const [catalogue, usual] = await Promise.all([loadCatalogue(files, DATA, memory), controlsWith()]);
  // With the author's controls broken, the shipped ones still work the menu that lists the faults.
  const controls = (catalogue.controlsPath !== undefined && (await controlsWith(catalogue.controlsPath))) || usual;
  // Only the faults of the online settings are wanted here, to be listed with those of the other files.
  const online = memory.load(loading, ONLINE_FILE, catalogue.onlinePath, (own) =>
    loadOnline(own, `${DATA}/${ONLINE_FILE}`, catalogue.onlinePath),
  );
  const stagesLoading = Promise.all(
    catalogue.stagePaths.map(
      async (path) => (await memory.load(loading, path, undefined, (own) => loadStage(own, path))) ?? [],
    ),
  );
  const [loaded, onlineChoices] = await Promise.all([stagesLoading, online]);
  const [stage, ...stages] = loaded.flat().sort((a, b) => a.order - b.order || a.name.localeCompare(b.name));
  const [fighter, ...fighters] = catalogue.roster;
  const diagnostics = [...catalogue.diagnostics, ...loading.report.diagnostics].map((diagnostic) => ({
    ...diagnostic,
    file: asAuthorKnowsIt(diagnostic.file),
    message: asAuthorKnowsIt(diagnostic.message),
  }));
  const { ruleset, isLive } = catalogue;
  if (ruleset && controls && fighter && stage) {
    return accept({
      rules: ruleset.rules,
      controls,
      roster: [fighter, ...fighters],
      stages: [stage, ...stages],
      offersOnline: onlineChoices?.enabled ?? true,
      isLive,
      diagnostics,
    });
  }
  const lacking = !ruleset ? 'its rules' : !controls ? 'its controls' : !fighter ? 'a fighter' : 'a stage';
  return refuse([`The game cannot start without ${lacking}.`, ...diagnostics.map(formatDiagnostic)].join('\n\n'));
}

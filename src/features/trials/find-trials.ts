import { type LoadedCharacter, loadCharacter } from '../../content/character/load.ts';
import type { Game as Rulebook } from '../../content/game.ts';
import { formatDiagnostic, Report } from '../../content/source/diagnostics.ts';
import { LoadMemory, sourceOf } from '../../content/source/memory.ts';
import { contentOf, fingerprintOf } from '../../lab/replay/content.ts';
import { rehearse, type Trial } from '../../lab/trials/trial.ts';
import type { Game } from '../../app/app.tsx';
import { siteFiles } from '../../app/site/files.ts';
import { backstage } from '../../app/modes/backstage/backstage.ts';

export interface Found {
  readonly dummy: LoadedCharacter;
  readonly trials: readonly Trial[];
}

const files = siteFiles((url, init) => fetch(url, init));
const memory = new LoadMemory();

/** By the same rules as the fighter. */
async function loadDummy(fighter: LoadedCharacter): Promise<LoadedCharacter> {
  const rulebook = sourceOf(fighter)?.basis as Rulebook | undefined;
  if (!rulebook) throw new Error("The fighter's files are not at hand.");
  const path = `${rulebook.dataFolder}/stock/dummy.yaml`;
  const report = new Report();
  const dummy = await memory.load({ files, report }, path, rulebook, (own) => loadCharacter(own, rulebook, path));
  if (!dummy) throw new Error(report.diagnostics.map(formatDiagnostic).join('\n'));
  return dummy;
}

/** A fighter's trials: the stored ones while its files are unchanged, or else from a new search. */
export async function findTrials(
  { saved, content: { rules } }: Game,
  fighter: LoadedCharacter,
  stopped: AbortSignal,
  onProgress: (percent: number) => void,
): Promise<Found> {
  const dummy = await loadDummy(fighter).catch((error: unknown) => {
    // A failed download is tried afresh next time.
    files.forget();
    throw error;
  });
  const content = contentOf([fighter, dummy]);
  const fingerprint = content ? fingerprintOf(content) : '';
  const stored = saved.combos.value.found.find(
    (each) => each.fighter === fighter.id && each.fingerprint === fingerprint,
  );
  // Another release of the game may play the same files differently.
  const gym = { rules, characters: [fighter.character, dummy.character] } as const;
  if (stored?.trials.every((trial) => rehearse(gym, trial)?.damage === trial.damage))
    return { dummy, trials: stored.trials };

  const trials = await backstage({ kind: 'trials' }, [fighter, dummy], stopped, onProgress);
  saved.combos.update((combos) => ({
    ...combos,
    found: [
      ...combos.found.filter((each) => each.fighter !== fighter.id),
      { fighter: fighter.id, fingerprint, trials },
    ],
  }));
  return { dummy, trials };
}

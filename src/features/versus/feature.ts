import type { AppContext } from '../../app/context.ts';
import type { Feature } from '../../app/feature.ts';
import { seatPlayers } from '../../app/flow/seat-players.ts';
import { waitFor } from '../../app/flow/wait-for.tsx';
import { trackImport } from '../../app/loading-progress.ts';
import { VERSUS, VERSUS_CPU, WATCH } from './info.ts';

/** The first entry of the menu, since most visitors come alone and have never played. */
async function quickFight(app: AppContext): Promise<void> {
  seatPlayers(app.input, VERSUS_CPU);
  const [code, lineup] =
    (await waitFor(app, 'Loading', (progress) =>
      Promise.all([trackImport(import('./cpu-modes.ts'), progress), progress.track(app.randomLineup(), 4)]),
    )) ?? [];
  if (lineup) code?.quickFight(app, lineup);
}

export function versus(app: AppContext): Feature {
  const blurb = 'A random fighter against an easy CPU.';
  return {
    menuEntries: [{ section: 'fight', label: 'Quick fight', blurb, run: () => quickFight(app) }],
    modes: [
      { ...VERSUS, load: async () => (await import('./two-player-mode.ts')).twoPlayerMode(app) },
      { ...VERSUS_CPU, load: async () => (await import('./cpu-modes.ts')).versusCpuMode(app) },
      { ...WATCH, load: async () => (await import('./cpu-modes.ts')).watchMode(app) },
    ],
  };
}

import type { AppContext } from '../../app/context.ts';
import type { Feature } from '../../app/feature.ts';
import { showBriefing } from '../../app/flow/briefing.tsx';
import { chooseLineup, seatPlayers } from '../../app/flow/choose.tsx';
import type { Mode } from '../../app/mode.ts';
import { randomPair, randomStage } from '../../ui/select/lineup.ts';
import { versusCpuMode, watchMode } from './cpu-modes.ts';
import { rematchMode } from './rematch-mode.ts';

function twoPlayerMode(app: AppContext): Mode {
  const mode = rematchMode(
    app,
    {
      id: 'versus',
      name: 'Versus',
      blurb: 'Two players, on one keyboard or any mix of pads.',
      section: 'fight',
      players: 2,
      open: () => chooseLineup(app, mode),
    },
    () => ({ inputs: [() => app.input.word(0), () => app.input.word(1)] }),
  );
  return mode;
}

/** The first entry of the menu, since most visitors come alone and have never played. */
function quickFight(app: AppContext): void {
  const { roster, stages } = app.content;
  const mode = versusCpuMode(app, 1);
  seatPlayers(app.input, mode);
  showBriefing(app, mode, { ...randomPair(roster), stage: randomStage(stages) });
}

export function versus(app: AppContext): Feature {
  const blurb = 'A random fighter against an easy CPU.';
  return {
    menuEntries: [{ section: 'fight', label: 'Quick fight', blurb, run: () => quickFight(app) }],
    modes: [twoPlayerMode(app), versusCpuMode(app), watchMode(app)],
  };
}

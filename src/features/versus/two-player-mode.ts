import type { AppContext } from '../../app/context.ts';
import { chooseLineup } from '../../app/flow/choose.tsx';
import type { Mode } from '../../app/mode.ts';
import { VERSUS } from './info.ts';
import { rematchMode } from './rematch-mode.ts';

export function twoPlayerMode(app: AppContext): Mode {
  const mode = rematchMode(
    app,
    {
      ...VERSUS,
      open: () => chooseLineup(app, mode),
    },
    () => ({ inputs: [() => app.input.word(0), () => app.input.word(1)] }),
  );
  return mode;
}

import { chooseLineup } from '../../app/flow/choose.tsx';
import { contestMode } from './rematch-mode.ts';
import type { Mode } from '../../app/mode.ts';

export const versus: Mode = contestMode(
  {
    id: 'versus',
    name: 'Versus',
    blurb: 'Two players, on one keyboard or any mix of pads.',
    players: 2,
    open: (game) => chooseLineup(game, versus),
  },
  ({ input }) => ({ inputs: [() => input.word(0), () => input.word(1)] }),
);

import { chooseLineup } from '../flow/choose.tsx';
import { showResults } from '../flow/results.tsx';
import type { Mode } from './mode.ts';

export const versus: Mode = {
  id: 'versus',
  name: 'Versus',
  blurb: 'Two players, on one keyboard or any mix of pads.',
  players: 2,
  open: (game) => chooseLineup(game, versus),
  bout(game, lineup) {
    const reselect = { label: 'Character select', run: () => chooseLineup(game, versus, lineup) };
    const replay = (): void => game.play(versus, lineup);
    return {
      inputs: [() => game.input.word(0), () => game.input.word(1)],
      pauseEntries: [{ label: 'Restart match', run: replay }, reselect],
      onEnd: (fight) => showResults(game, fight, [{ label: 'Rematch', run: replay }, reselect]),
    };
  },
};

import { roomSetup } from '../../lab/training/room.ts';
import { TrainingMenu } from './menu.tsx';
import { TrainingOverlay } from './overlay.tsx';
import { chooseLineup } from '../../app/flow/choose.tsx';
import { StoredLocker } from './storage.ts';
import { Visit } from './session.ts';
import type { Mode } from '../../app/mode.ts';

export const training: Mode = {
  id: 'training',
  name: 'Training',
  blurb: 'A dummy, frame data, rewind, and the reasons why.',
  players: 1,
  open: (game) => chooseLineup(game, training),
  bout(game, lineup) {
    const { screens } = game;
    const locker = new StoredLocker(game.saved);
    let visit: Visit | undefined;
    const showMenu = (onBack: () => void): void => {
      game.sound.setPaused(true);
      screens.push(() => visit && <TrainingMenu bench={visit} onResume={game.resume} onBack={onBack} />);
    };
    return {
      setup: roomSetup(locker),
      inputs: [() => visit?.prepare() ?? 0, () => visit?.words[1] ?? 0],
      firstPauseEntries: [{ label: 'Training menu', run: () => showMenu(screens.pop) }],
      pauseEntries: [{ label: 'Character select', run: () => chooseLineup(game, training, lineup) }],
      onStart(fight) {
        visit = new Visit(game, fight, locker, () => showMenu(game.resume));
      },
      speed: () => visit?.tick() ?? 0,
      afterTick: () => visit?.room.observe(),
      // The key keeps a new match from inheriting the last one's widgets.
      overlay: ({ match }) => visit && <TrainingOverlay key={match.setup.seed} bench={visit} />,
      // Sparring has no end.
      onEnd: () => undefined,
    };
  },
};

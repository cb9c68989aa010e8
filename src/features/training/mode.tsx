import type { AppContext } from '../../app/context.ts';
import type { MatchController } from '../../app/fight/controller.ts';
import { chooseLineup } from '../../app/flow/choose.tsx';
import type { Mode } from '../../app/mode.ts';
import { roomSetup } from '../../lab/training/room.ts';
import { TRAINING } from './info.ts';
import { TrainingMenu } from './menu.tsx';
import { TrainingOverlay } from './overlay.tsx';
import { TrainingSession } from './session.ts';
import { SavedTrainingStorage } from './storage.ts';
import './training.css';
import './layout.css';
import './menu.css';

function createController(app: AppContext, storage: SavedTrainingStorage, reselect: () => void): MatchController {
  const { screens } = app;
  let session: TrainingSession | undefined;
  const showMenu = (onBack: () => void): void => {
    app.sound.setPaused(true);
    screens.push(() => session && <TrainingMenu session={session} onResume={app.resume} onBack={onBack} />);
  };
  return {
    setup: roomSetup(storage),
    inputs: [() => session?.prepare() ?? 0, () => session?.words[1] ?? 0],
    firstPauseEntries: [{ label: 'Training menu', run: () => showMenu(screens.pop) }],
    pauseEntries: [{ label: 'Character select', run: reselect }],
    onStart(fight) {
      session = new TrainingSession(app, fight, storage, () => showMenu(app.resume));
    },
    speed: () => session?.tick() ?? 0,
    afterTick: () => session?.room.observe(),
    // The key keeps a new match from inheriting the last one's widgets.
    overlay: ({ match }) => session && <TrainingOverlay key={match.setup.seed} session={session} />,
  };
}

export function trainingMode(app: AppContext): Mode {
  const storage = new SavedTrainingStorage(app.storage);
  const mode: Mode = {
    ...TRAINING,
    open: () => chooseLineup(app, mode),
    createController: (lineup) => createController(app, storage, () => chooseLineup(app, mode, lineup)),
  };
  return mode;
}

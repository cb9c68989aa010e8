import { VersusScreen } from '../../ui/screens/versus-screen.tsx';
import type { Lineup } from '../../ui/select/lineup.ts';
import type { AppContext } from '../context.ts';
import type { Mode } from '../mode.ts';

/** Shows the versus card with the controls, then plays. */
export function showBriefing(app: AppContext, mode: Mode, lineup: Lineup): void {
  const { screens, sound } = app;
  // Preparing a track holds up the page once, which is best spent here.
  sound.music(lineup.stage.music);
  screens.push(() => (
    <VersusScreen
      lineup={lineup}
      onFight={() => app.play(mode, lineup)}
      setupPrompts={app.setupPrompts}
      onBack={() => {
        sound.music('menu');
        screens.pop();
      }}
    />
  ));
}

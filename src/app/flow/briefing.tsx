import { Briefing } from '../../ui/screens/briefing.tsx';
import type { Lineup } from '../../ui/select/lineup.ts';
import type { Game } from '../app.tsx';
import type { Mode } from '../mode.ts';
import { showControls } from '../../features/controls/feature.tsx';

/** Shows the versus card with the controls, then plays. */
export function showBriefing(game: Game, mode: Mode, lineup: Lineup): void {
  const { screens, sound } = game;
  // Preparing a track holds up the page once, which is best spent here.
  sound.music(lineup.stage.music);
  screens.push(() => (
    <Briefing
      lineup={lineup}
      onFight={() => game.play(mode, lineup)}
      onControls={() => showControls(game)}
      onBack={() => {
        sound.music('menu');
        screens.pop();
      }}
    />
  ));
}

import { CharacterSelect } from '../../ui/select/character-select.tsx';
import type { Pairing } from '../../ui/select/lineup.ts';
import { StageSelect } from '../../ui/select/stage-select.tsx';
import type { Game } from '../game.tsx';
import type { Mode } from '../modes/mode.ts';
import { showBriefing } from './briefing.tsx';
import { goHome } from './home.tsx';
import { showControls } from './settings.tsx';

/** Character select, stage select and the versus card, and then the match. The cursors start on `last`. */
export function chooseLineup(game: Game, mode: Mode, last?: Pairing): void {
  const { screens, content, sound } = game;
  const chooseStage = (pairing: Pairing): void =>
    screens.push(() => (
      <StageSelect
        stages={content.stages}
        onDone={(stage) => showBriefing(game, mode, { ...pairing, stage })}
        onBack={screens.pop}
      />
    ));
  sound.setPaused(false);
  sound.music('menu');
  screens.push(() => (
    <CharacterSelect
      roster={content.roster}
      last={last}
      onDone={chooseStage}
      onControls={() => showControls(game)}
      onBack={() => goHome(game)}
    />
  ));
}

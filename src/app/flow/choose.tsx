import type { ComponentChildren } from 'preact';
import type { LoadedCharacter } from '../../content/character/load.ts';
import { LevelSelect } from '../../ui/screens/level-select.tsx';
import { CharacterSelect } from '../../ui/select/character-select.tsx';
import type { Lineup, Pairing } from '../../ui/select/lineup.ts';
import { StageSelect } from '../../ui/select/stage-select.tsx';
import type { Game } from '../app.tsx';
import type { Mode } from '../mode.ts';
import { showBriefing } from './briefing.tsx';
import { goHome } from './home.tsx';
import { showControls } from '../../features/controls/feature.tsx';

/** Character select, stage select and the versus card, and then the match. The cursors start on `last`. */
export function chooseLineup(game: Game, mode: Mode, last?: Pairing): void {
  const { screens, content, sound } = game;
  const start = (lineup: Lineup): void => (mode.isWatched ? game.play(mode, lineup) : showBriefing(game, mode, lineup));
  const chooseStage = (pairing: Pairing): void =>
    screens.push(() => (
      <StageSelect stages={content.stages} onDone={(stage) => start({ ...pairing, stage })} onBack={screens.pop} />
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

/** Character select for player 1 alone. `aside` says something of the fighter under the cursor. */
export function chooseFighter(
  game: Game,
  aside: (fighter: LoadedCharacter | undefined) => ComponentChildren,
  onDone: (fighter: LoadedCharacter, palette: number) => void,
): void {
  game.sound.setPaused(false);
  game.sound.music('menu');
  game.screens.clear();
  game.screens.push(() => (
    <CharacterSelect
      roster={game.content.roster}
      last={undefined}
      alone={aside}
      onDone={({ fighters, palettes }) => onDone(fighters[0], palettes[0])}
      onControls={() => showControls(game)}
      onBack={() => goHome(game)}
    />
  ));
}

export function chooseLevel({ screens }: Game, level: number, onDone: (level: number) => void): void {
  screens.push(() => <LevelSelect level={level} onDone={onDone} onBack={screens.pop} />);
}

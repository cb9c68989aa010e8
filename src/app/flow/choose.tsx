import type { ComponentChildren } from 'preact';
import type { LoadedCharacter } from '../../content/character/load.ts';
import type { InputDevices } from '../../input/input-devices.ts';
import { LevelSelect } from '../../ui/screens/level-select.tsx';
import { CharacterSelect } from '../../ui/select/character-select.tsx';
import type { Lineup, Pairing } from '../../ui/select/lineup.ts';
import { StageSelect } from '../../ui/select/stage-select.tsx';
import type { AppContext } from '../context.ts';
import type { Mode } from '../mode.ts';
import { showBriefing } from './briefing.tsx';

/** Empties the seats for a mode. A pad or a finger that chose it is player 1. */
export function seatPlayers(input: InputDevices, { players }: Mode): void {
  input.seats.open(players);
  if (input.lastUsed.kind !== 'keyboard') input.use(input.lastUsed);
}

/** Character select, stage select and the versus card, and then the match. The cursors start on `last`. */
export function chooseLineup(app: AppContext, mode: Mode, last?: Pairing): void {
  const { screens, content, sound } = app;
  const start = (lineup: Lineup): void => (mode.isWatched ? app.play(mode, lineup) : showBriefing(app, mode, lineup));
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
      setupPrompts={app.setupPrompts}
      onBack={app.goHome}
    />
  ));
}

/** Character select for player 1 alone. `aside` says something of the fighter under the cursor. */
export function chooseFighter(
  app: AppContext,
  aside: (fighter: LoadedCharacter | undefined) => ComponentChildren,
  onDone: (fighter: LoadedCharacter, palette: number) => void,
): void {
  app.sound.setPaused(false);
  app.sound.music('menu');
  app.screens.clear();
  app.screens.push(() => (
    <CharacterSelect
      roster={app.content.roster}
      last={undefined}
      alone={aside}
      onDone={({ fighters, palettes }) => onDone(fighters[0], palettes[0])}
      setupPrompts={app.setupPrompts}
      onBack={app.goHome}
    />
  ));
}

export function chooseLevel({ screens }: AppContext, level: number, onDone: (level: number) => void): void {
  screens.push(() => <LevelSelect level={level} onDone={onDone} onBack={screens.pop} />);
}

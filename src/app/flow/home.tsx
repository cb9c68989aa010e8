import { Problems } from '../../ui/screens/problems.tsx';
import { MainMenu, Title } from '../../ui/screens/title.tsx';
import { anyPair, anyStage } from '../../ui/select/lineup.ts';
import type { MenuEntry } from '../../ui/widgets/menu.tsx';
import type { Game } from '../game.tsx';
import { showBriefing } from './briefing.tsx';
import { showControls, showOptions } from './settings.tsx';

export function showProblems({ screens, content }: Game): void {
  screens.push(() => <Problems diagnostics={content.diagnostics} onBack={screens.pop} />);
}

function entriesOf(game: Game): MenuEntry[] {
  const { modes, content } = game;
  const quickFight = (): void => {
    game.seatPlayers(modes[0]);
    showBriefing(game, modes[0], { ...anyPair(content.roster), stage: anyStage(content.stages) });
  };
  const problems = { label: 'Problems', blurb: "Faults found in the game's files.", run: () => showProblems(game) };
  return [
    { label: 'Quick fight', blurb: 'Two random fighters, straight away.', run: quickFight },
    ...modes.map((mode) => ({
      label: mode.name,
      blurb: mode.blurb,
      run() {
        game.seatPlayers(mode);
        mode.open(game);
      },
    })),
    { label: 'Controls', blurb: 'Rebind keys and pads, and save profiles.', run: () => showControls(game) },
    { label: 'Options', blurb: 'Sound, rounds and picture.', run: () => showOptions(game) },
    ...(content.diagnostics.length > 0 ? [problems] : []),
  ];
}

function showMainMenu(game: Game): void {
  game.screens.push(() => <MainMenu entries={entriesOf(game)} onBack={game.screens.pop} />, { isLive: true });
}

/** Leaves whatever is going on for the title. */
export function showTitle(game: Game): void {
  const { screens, sound, input } = game;
  input.seats.open(1);
  sound.setPaused(false);
  sound.music('menu');
  screens.clear();
  screens.push(() => <Title onStart={() => showMainMenu(game)} />, { isLive: true });
  if (game.mode || !game.fight) game.attract();
}

/** Leaves whatever is going on for the main menu. */
export function goHome(game: Game): void {
  showTitle(game);
  showMainMenu(game);
}

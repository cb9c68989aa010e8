import { Problems } from '../../ui/screens/problems.tsx';
import { MainMenu, type MenuGroup, Title } from '../../ui/screens/title.tsx';
import { anyPair, anyStage } from '../../ui/select/lineup.ts';
import type { MenuEntry } from '../../ui/widgets/menu.tsx';
import type { Game } from '../app.tsx';
import type { Mode } from '../mode.ts';
import { replaysEntry } from '../../features/replays/feature.ts';
import { showBriefing } from './briefing.tsx';
import { showControls, showOptions } from '../../features/controls/feature.tsx';

export function showProblems({ screens, content }: Game): void {
  screens.push(() => <Problems diagnostics={content.diagnostics} onBack={screens.pop} />);
}

/** The ids of the modes in the menu's first two groups. Every other mode is under "More". */
const FIGHT = ['versus', 'cpu', 'arcade'];
const LEARN = ['tutorial', 'trials', 'training'];

/** Most visitors come alone, and have never played. */
function quickFight(game: Game): void {
  const { modes, content } = game;
  const mode = modes.find(({ id }) => id === 'cpu')?.atLevel?.(1) ?? modes[0];
  game.seatPlayers(mode);
  showBriefing(game, mode, { ...anyPair(content.roster), stage: anyStage(content.stages) });
}

function groupsOf(game: Game): MenuGroup[] {
  const { modes, content } = game;
  const entryOf = (mode: Mode): MenuEntry => ({
    label: mode.name,
    blurb: mode.blurb,
    run() {
      game.seatPlayers(mode);
      mode.open(game);
    },
  });
  const listed = (ids: readonly string[]): MenuEntry[] =>
    ids.flatMap((id) => modes.filter((mode) => mode.id === id)).map(entryOf);
  const quick = { label: 'Quick fight', blurb: 'A random fighter against an easy CPU.', run: () => quickFight(game) };
  const more = modes.filter(({ id }) => !FIGHT.includes(id) && !LEARN.includes(id)).map(entryOf);
  const problems = { label: 'Problems', blurb: "Faults found in the game's files.", run: () => showProblems(game) };
  const workshop = {
    label: 'Workshop',
    blurb: 'Make a fighter of your own.',
    run: () => location.assign('./workshop.html'),
  };
  const settings = [
    { label: 'Controls', blurb: 'Rebind keys and pads, and save profiles.', run: () => showControls(game) },
    { label: 'Options', blurb: 'Sound, rounds and picture.', run: () => showOptions(game) },
    ...(content.diagnostics.length > 0 ? [problems] : []),
  ];
  return [
    { entries: [quick, ...listed(FIGHT)] },
    { heading: 'Learn', entries: listed(LEARN) },
    { heading: 'More', entries: [...more, replaysEntry(game, () => goHome(game)), workshop] },
    { heading: 'Settings', entries: settings },
  ];
}

function showMainMenu(game: Game): void {
  game.screens.push(() => <MainMenu groups={groupsOf(game)} onBack={game.screens.pop} />, { isLive: true });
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

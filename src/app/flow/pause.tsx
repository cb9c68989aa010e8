import { MoveList } from '../../features/move-list/move-list.tsx';
import { type Loss, Pause } from '../../ui/screens/pause.tsx';
import type { Fight } from '../fight/fight.ts';
import type { Game } from '../app.tsx';
import { goHome } from './home.tsx';
import { showControls, showOptions } from '../../features/controls/feature.tsx';

export function showPause(game: Game, { lineup, match, bout }: Fight, loss: Loss | undefined): void {
  const { screens, input } = game;
  const { max, bars } = match.rules.meter;
  const showMoves = (): void => {
    const first = input.seats.seatOf(input.lastUsed) ?? 0;
    screens.push(() => <MoveList lineup={lineup} first={first} bar={max / bars} onBack={screens.pop} />);
  };
  const entries = [
    ...(bout.firstPauseEntries ?? []),
    { label: 'Move list', run: showMoves },
    { label: 'Controls', run: () => showControls(game) },
    { label: 'Options', run: () => showOptions(game) },
    ...(bout.pauseEntries ?? []),
    { label: 'Main menu', run: () => goHome(game) },
  ];
  screens.push(() => <Pause entries={entries} loss={loss} onResume={game.resume} />);
}

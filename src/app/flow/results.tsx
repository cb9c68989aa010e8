import { matchWinner } from '../../core/round.ts';
import { SEATS } from '../../input/seats.ts';
import { type Figure, Results } from '../../ui/screens/results.tsx';
import type { MenuEntry } from '../../ui/widgets/menu.tsx';
import type { Fight } from '../fight/fight.ts';
import type { Game } from '../game.tsx';
import { goHome } from './home.tsx';

/** The victory screen, with a mode's own ways on. */
export function showResults(game: Game, { match, lineup, tally }: Fight, entries: readonly MenuEntry[]): void {
  const figures: Figure[] = [
    { label: 'Rounds', values: [match.fighters[0].wins, match.fighters[1].wins] },
    { label: 'Damage dealt', values: tally.damage },
    { label: 'Longest combo', values: tally.longestCombo },
  ];
  const winner = SEATS[matchWinner(match) - 1];
  const ways = [...entries, { label: 'Main menu', run: () => goHome(game) }];
  game.screens.push(() => <Results lineup={lineup} winner={winner} figures={figures} entries={ways} />);
}

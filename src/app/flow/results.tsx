import { matchWinner } from '../../core/round.ts';
import { SEATS } from '../../input/seats.ts';
import { type Figure, Results } from '../../ui/screens/results.tsx';
import { quoteOf } from '../../ui/select/story.ts';
import type { MenuEntry } from '../../ui/widgets/menu.tsx';
import type { Fight } from '../fight/fight.ts';
import type { Game } from '../app.tsx';
import { watchEntries } from '../../features/replays/feature.ts';
import { goHome } from './home.tsx';

/** The victory screen, with a mode's own ways on. */
export function showResults(
  game: Game,
  fight: Fight,
  entries: readonly MenuEntry[],
  names: readonly [string, string] = ['P1', 'P2'],
): void {
  const { match, lineup, tally } = fight;
  const figures: Figure[] = [
    { label: 'Rounds', values: [match.fighters[0].wins, match.fighters[1].wins] },
    { label: 'Damage dealt', values: tally.damage },
    { label: 'Longest combo', values: tally.longestCombo },
  ];
  const winner = SEATS[matchWinner(match) - 1];
  const watch = watchEntries(game, fight, () => showResults(game, fight, entries, names));
  const ways = [...entries, ...watch, { label: 'Main menu', run: () => goHome(game) }];
  const quote = winner === undefined ? undefined : quoteOf(lineup.fighters[winner]);
  game.screens.push(() => (
    <Results lineup={lineup} names={names} quote={quote} winner={winner} figures={figures} entries={ways} />
  ));
}

import { matchWinner } from '../../core/round.ts';
import { seatOf } from '../../core/seat.ts';
import { type ResultStat, Results } from '../../ui/screens/results.tsx';
import { quoteOf } from '../../ui/select/quotes-and-endings.ts';
import type { MenuEntry } from '../../ui/widgets/menu.tsx';
import type { AppContext } from '../context.ts';
import type { Fight } from '../fight/controller.ts';

/** The victory screen, with a mode's own entries first. */
export function showResults(
  app: AppContext,
  fight: Fight,
  entries: readonly MenuEntry[],
  names: readonly [string, string] = ['P1', 'P2'],
): void {
  const { lineup } = fight;
  const { match, totals } = fight.stepper;
  const figures: ResultStat[] = [
    { label: 'Rounds', values: [match.fighters[0].wins, match.fighters[1].wins] },
    { label: 'Damage dealt', values: totals.damage },
    { label: 'Longest combo', values: totals.longestCombo },
  ];
  const player = matchWinner(match);
  const winner = player === 0 ? undefined : seatOf(player);
  const back = (): void => showResults(app, fight, entries, names);
  const all = [...entries, ...app.resultsEntries(fight, back), { label: 'Main menu', run: app.goHome }];
  const quote = winner === undefined ? undefined : quoteOf(lineup.fighters[winner]);
  app.screens.push(() => (
    <Results
      lineup={lineup}
      names={names}
      quote={quote}
      winner={winner}
      stats={figures}
      entries={all}
      note={fight.controller.resultsNote?.()}
    />
  ));
}

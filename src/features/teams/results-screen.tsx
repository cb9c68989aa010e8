import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { SEATS, type Seat } from '../../core/seat.ts';
import type { TeamMatch } from '../../lab/teams/team-match.ts';
import { Headline } from '../../ui/art/headline.tsx';
import { Portrait } from '../../ui/art/pictures.tsx';
import { Screen } from '../../ui/navigation/screen.tsx';
import { useSkipGuard } from '../../ui/navigation/skip-guard.ts';
import { quoteOf } from '../../ui/select/quotes-and-endings.ts';
import { Menu, type MenuEntry } from '../../ui/widgets/menu.tsx';
import { CHOOSE } from '../../ui/widgets/prompts.tsx';
import { at } from '../../util/lists.ts';
import { type Member, nameOf, TEAM_NAMES } from './session.ts';

interface TeamResultsProps {
  readonly match: TeamMatch<Member>;
  /** Of every match in this run of rematches. */
  readonly winners: readonly (Seat | undefined)[];
  readonly entries: readonly MenuEntry[];
}

export function TeamResults({ match, winners, entries }: TeamResultsProps): VNode {
  const isTooSoon = useSkipGuard();
  const { winner, teams } = match;
  // The winners, with the one who did most in front. After a draw, the two who fought it.
  const shown =
    winner === undefined
      ? teams.map((team) => at(team, team.length - 1))
      : teams[winner].toSorted((a, b) => b.wins - a.wins || b.damage - a.damage);
  const best = at(shown, 0).member;
  const quote = useMemo(() => quoteOf(best.fighter), [best]);
  const won = (seat: Seat): number => winners.filter((each) => each === seat).length;
  const heading = winner === undefined ? 'Draw' : `${TEAM_NAMES[winner]} wins`;
  return (
    <Screen name="team-results" label={heading} prompts={[CHOOSE]} onPress={isTooSoon}>
      <div class={`corner seat${winner ?? 0}`} data-count={shown.length}>
        <div class="slab" />
        {shown.map(({ member: { fighter, palette } }, index) => (
          <Portrait key={index} fighter={fighter} palette={palette} crop={winner === undefined ? 'full' : 'victory'} />
        ))}
        {winner !== undefined && <blockquote class="quote">{quote}</blockquote>}
      </div>
      <div class="sheet">
        <p class="kicker">
          {winner === undefined ? 'Nobody is left' : `Led by ${nameOf(best.control)} · ${best.fighter.character.name}`}
        </p>
        <h1>
          <Headline text={heading} room={10} />
        </h1>
        <table class="panel">
          <thead>
            <tr>
              <td class="series">{winners.length > 1 && `Matches: Red ${won(0)}, Blue ${won(1)}`}</td>
              <th scope="col">Wins</th>
              <th scope="col">Damage</th>
              <th scope="col">Combo</th>
            </tr>
          </thead>
          {SEATS.map((seat) => (
            <tbody key={seat} class={`seat${seat}`} aria-label={TEAM_NAMES[seat]}>
              {teams[seat].map(({ member, wins, damage, longestCombo }, index) => (
                <tr key={index}>
                  <th scope="row">
                    <b>{nameOf(member.control)}</b> {member.fighter.character.name}
                  </th>
                  <td>{wins}</td>
                  <td>{damage}</td>
                  <td>{longestCombo}</td>
                </tr>
              ))}
            </tbody>
          ))}
        </table>
        <Menu entries={entries} />
      </div>
    </Screen>
  );
}

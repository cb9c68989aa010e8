import type { VNode } from 'preact';
import { SEATS, type Seat } from '../../core/seat.ts';
import type { TeamMatch } from '../../lab/teams/team-match.ts';
import { Portrait } from '../../ui/art/pictures.tsx';
import { type Member, nameOf, TEAM_NAMES } from './session.ts';

/** A team in its order: who is out, who fights now and who is next. */
export function TeamStrip({ match, seat }: { match: TeamMatch<Member>; seat: Seat }): VNode {
  const remaining = match.remaining(seat);
  return (
    <ol class={`team-strip seat${seat}`} aria-label={TEAM_NAMES[seat]}>
      {match.teams[seat].map((standing, index) => {
        const { fighter, palette, control } = standing.member;
        const turn = standing.isOut ? 'Out' : (['Now', 'Next'][remaining.indexOf(standing)] ?? 'Last');
        return (
          <li key={index} data-turn={turn} aria-label={`${turn}: ${nameOf(control)}, ${fighter.character.name}`}>
            <small>{turn}</small>
            <Portrait fighter={fighter} palette={palette} crop="face" />
            <b>{nameOf(control)}</b>
          </li>
        );
      })}
    </ol>
  );
}

/** Both teams, over a bout. */
export function TeamStrips({ match }: { match: TeamMatch<Member> }): VNode {
  return (
    <div class="team-strips">
      {SEATS.map((seat) => (
        <TeamStrip key={seat} match={match} seat={seat} />
      ))}
    </div>
  );
}

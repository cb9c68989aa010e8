import type { VNode } from 'preact';
import { SEATS } from '../../../core/seat.ts';
import { TEAM_SIZE, type TeamLobby } from '../../../lab/teams/lobby.ts';
import { Screen } from '../../../ui/navigation/screen.tsx';
import { useScreenContext } from '../../../ui/screen-context.ts';
import type { ListedFighter } from '../../../ui/select/listed.ts';
import { columnsFor } from '../../../ui/select/picks.ts';
import { CellPicture, cellLabel } from '../../../ui/select/roster-cell.tsx';
import { CHOOSE, ControlIcon, type Prompt } from '../../../ui/widgets/prompts.tsx';
import type { NonEmpty } from '../../../util/lists.ts';
import { type Party, playerOn } from '../session.ts';
import { cellOf, Target } from './target.tsx';
import { TeamColumn } from './team-column.tsx';
import { START, useCursors } from './use-cursors.ts';
import './lobby.css';

interface LobbyScreenProps {
  readonly party: Party;
  readonly roster: NonEmpty<ListedFighter>;
  readonly setupPrompts: readonly Prompt[];
  readonly onDone: () => void;
  readonly onBack: () => void;
}

function adviceFor({ places, choosers, teams }: TeamLobby): string {
  if (places.length === 0) return 'Up to three a side. The winner stays on.';
  if (choosers.length > 0) return `Waiting for ${choosers.map((player) => `P${player}`).join(', ')}`;
  if (teams.some((team) => team.length === 0)) return 'Pick up to three. CPUs fill an empty team.';
  return places.length < 2 * TEAM_SIZE ? 'Pick again to play one more fighter.' : 'Both teams are full.';
}

function Invitation({ party }: { party: Party }): VNode {
  const { keyboardHalves } = useScreenContext().input;
  const free = keyboardHalves.filter((half) => playerOn(party, half) === undefined);
  return (
    <p class="invitation" hidden={party.devices.size === 2 * TEAM_SIZE}>
      Join with
      {free.map((half) => (
        <ControlIcon key={half.id} action="menu_confirm" device={half} />
      ))}
      {free.length > 0 && 'or'} a pad
    </p>
  );
}

/** Where people join, and put the teams together. Everyone has a cursor of their own. */
export function LobbyScreen({ party, roster, setupPrompts, onDone, onBack }: LobbyScreenProps): VNode {
  const { lobby } = party;
  const start = (): boolean => {
    if (!lobby.canStart) return false;
    lobby.fillEmptySide();
    onDone();
    return true;
  };
  const { board, pointing, moveTo, onPress } = useCursors(party, roster, onBack);
  const pick = (player: number, fighter: string | undefined): boolean => {
    const isPicked = lobby.pick(player, fighter);
    if (lobby.teams[lobby.people.get(player) ?? 0].length === TEAM_SIZE) moveTo(player, START);
    return isPicked;
  };
  const columns = columnsFor(roster.length + 1);
  return (
    <Screen
      name="team-lobby"
      label="Make the teams"
      onPress={onPress}
      onBack={onBack}
      prompts={[
        CHOOSE,
        { action: 'menu_swap', label: 'Change team', run: () => pointing.act((player) => lobby.changeSide(player)) },
        ...setupPrompts,
      ]}
    >
      <div ref={board} class="board">
        <div class="heading">
          <h1>Make the teams</h1>
          <Invitation party={party} />
        </div>
        <div class="roster" style={{ '--columns': columns, '--rows': Math.ceil((roster.length + 1) / columns) }}>
          {[...roster, undefined].map((fighter) => (
            <Target
              key={cellOf(fighter?.id)}
              id={cellOf(fighter?.id)}
              label={cellLabel(fighter)}
              isDisabled={fighter?.isBroken ?? false}
              pointing={pointing}
              run={(player) => pick(player, fighter?.id)}
            >
              <CellPicture fighter={fighter} />
            </Target>
          ))}
        </div>
        {SEATS.map((seat) => (
          <TeamColumn
            key={seat}
            party={party}
            seat={seat}
            roster={roster}
            pointing={pointing}
            onRechoose={(player, place) => {
              const isAllowed = lobby.rechoose(player, place);
              if (isAllowed) moveTo(player, cellOf(place.fighter));
              return isAllowed;
            }}
          />
        ))}
        <div class="begin">
          <p aria-live="polite">{adviceFor(lobby)}</p>
          <Target id={START} label="Fight" isDisabled={!lobby.canStart} pointing={pointing} run={start}>
            Fight!
          </Target>
        </div>
      </div>
    </Screen>
  );
}

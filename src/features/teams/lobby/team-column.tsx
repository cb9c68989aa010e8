import type { VNode } from 'preact';
import type { Seat } from '../../../core/seat.ts';
import { deviceName } from '../../../input/labels.ts';
import { type Place, playerIn, TEAM_SIZE } from '../../../lab/teams/lobby.ts';
import { Headline } from '../../../ui/art/headline.tsx';
import { usePolled } from '../../../ui/screen-context.ts';
import { rankOf } from '../../../ui/screens/level-select.tsx';
import { Face } from '../../../ui/select/face.tsx';
import type { ListedFighter } from '../../../ui/select/listed.ts';
import { paletteAt } from '../members.ts';
import { nameOf, type Party, TEAM_NAMES } from '../session.ts';
import { cellOf, type Pointing, Target } from './target.tsx';

interface TeamColumnProps {
  readonly party: Party;
  readonly seat: Seat;
  readonly roster: readonly ListedFighter[];
  readonly pointing: Pointing;
  readonly onRechoose: (player: number, place: Place) => boolean;
}

function PlaceCard({ place, index, ...column }: TeamColumnProps & { place: Place; index: number }): VNode {
  const { party, seat, roster, pointing, onRechoose } = column;
  const { lobby, devices } = party;
  const { control } = place;
  const fighterIn = ({ fighter, chooser }: Place): ListedFighter | undefined => {
    const cursor = pointing.cursors.find(({ player }) => player === chooser);
    return roster.find(({ id }) => (cursor ? cellOf(id) === cursor.target : id === fighter));
  };
  const fighter = fighterIn(place);
  const ids = lobby.places.map((each) => fighterIn(each)?.id);
  const device = devices.get(playerIn(control) ?? 0);
  const detail = usePolled(() => {
    if ('level' in control) return rankOf(control.level);
    return device?.connected ? deviceName(device) : 'Unplugged';
  });
  const name = fighter?.name ?? 'Random';
  const where = `${TEAM_NAMES[seat]}, place ${index + 1}`;
  const target = (part: string, label: string) => ({
    id: `${seat} ${index} ${part}`,
    class: part,
    label: `${where}: ${label}`,
    pointing,
  });
  return (
    <li class={place.chooser ? 'place choosing' : 'place'}>
      <Target {...target('pick', name)} run={(player) => onRechoose(player, place)}>
        {fighter ? (
          <Face fighter={fighter} palette={paletteAt(ids, lobby.places.indexOf(place))} />
        ) : (
          <span class="unknown">?</span>
        )}
      </Target>
      <div class="name">
        <h3>
          <Headline text={name} />
        </h3>
        <small>{place.chooser ? `P${place.chooser} is choosing` : ['First', 'Second', 'Third'][index]}</small>
      </div>
      <Target {...target('control', nameOf(control))} run={(player) => void lobby.changeControl(player, place)}>
        <b>{nameOf(control)}</b>
        <span>{detail}</span>
      </Target>
      <Target {...target('earlier', 'fight earlier')} run={() => void lobby.moveEarlier(place)}>
        <span />
      </Target>
      <Target {...target('remove', 'remove')} run={() => void lobby.remove(place)}>
        <span />
      </Target>
    </li>
  );
}

/** One team's places, in the order in which they fight. */
export function TeamColumn(props: TeamColumnProps): VNode {
  const { party, seat, pointing } = props;
  const team = party.lobby.teams[seat];
  return (
    <div class={`team seat${seat}`}>
      <h2>{TEAM_NAMES[seat]}</h2>
      <ol>
        {Array.from({ length: TEAM_SIZE }, (_, index) => {
          const place = team[index];
          if (place) return <PlaceCard key={index} {...props} place={place} index={index} />;
          return (
            <li key={index} class="place vacant">
              <Target
                id={`${seat} ${index} add`}
                label={`${TEAM_NAMES[seat]}, place ${index + 1}: add a CPU`}
                pointing={pointing}
                run={() => party.lobby.addCpu(seat)}
              >
                <b>+ CPU</b>
                <small>or a friend joins</small>
              </Target>
            </li>
          );
        })}
      </ol>
    </div>
  );
}

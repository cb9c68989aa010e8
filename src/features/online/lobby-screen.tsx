import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { LONGEST_NAME } from '../../net/room/messages.ts';
import { ROOM_CODE } from '../../net/transport.ts';
import type { ChosenNetwork } from '../../net/transports/choose.ts';
import { Screen } from '../../ui/navigation/screen.tsx';
import { Menu } from '../../ui/widgets/menu.tsx';
import { CHOOSE } from '../../ui/widgets/prompts.tsx';
import { CODE_CHARACTERS, codeIn } from './room-code.ts';

/** Says whom a room contacts, and who sees the player's address. */
export function Contacts({ network: { isDirect, contacts } }: { network: ChosenNetwork }): VNode {
  const list = (hosts: readonly string[]): string => hosts.join(', ');
  if (!isDirect)
    return (
      <p class="contacts">
        Everything goes through this game's own server, {list(contacts.meeting)}. It sees your IP address, and the other
        players do not.
      </p>
    );
  return (
    <p class="contacts">
      Players connect directly, so everyone in a room sees the others' IP addresses. They meet through{' '}
      {list(contacts.meeting)}
      {contacts.ice.length > 0 && `, and find a route through ${list(contacts.ice)}`}.
    </p>
  );
}

interface LobbyScreenProps {
  readonly network: ChosenNetwork;
  readonly name: string;
  readonly onName: (name: string) => void;
  readonly onMake: () => void;
  readonly onJoin: () => void;
  readonly onBack: () => void;
}

export function LobbyScreen({ network, name, onName, onMake, onJoin, onBack }: LobbyScreenProps): VNode {
  return (
    <Screen name="online" label="Online" onBack={onBack} prompts={[CHOOSE]}>
      <header>
        <h1>Online</h1>
      </header>
      <div class="body panel">
        <p>
          Make a room and send its link to a friend. Up to eight can join: two fight, the rest watch, and the winner
          stays.
        </p>
        <Menu
          entries={[
            { label: 'Make a room', run: onMake },
            { label: 'Join with a code', run: onJoin },
          ]}
        />
        <label>
          <small>Your name</small>
          <input
            type="text"
            placeholder="Optional"
            maxLength={LONGEST_NAME}
            defaultValue={name}
            onInput={({ currentTarget }) => onName(currentTarget.value.trim().slice(0, LONGEST_NAME))}
          />
        </label>
        <Contacts network={network} />
      </div>
    </Screen>
  );
}

/** The code can be typed or pasted, or picked out letter by letter on a pad. */
export function JoinScreen({ onJoin, onBack }: { onJoin: (code: string) => void; onBack: () => void }): VNode {
  const [typed, setTyped] = useState('');
  const [remark, setRemark] = useState('');
  const submit = (event: Event): void => {
    event.preventDefault();
    if (ROOM_CODE.test(codeIn(typed))) onJoin(typed);
    else setRemark('A room code is 4 to 32 letters and digits.');
  };
  return (
    <Screen name="join-room" label="Join a room" onBack={onBack} prompts={[CHOOSE]}>
      <header>
        <h1>Join a room</h1>
      </header>
      <div class="body panel">
        <form class="buttons" onSubmit={submit}>
          <input
            type="text"
            aria-label="Room code or link"
            placeholder="Room code or link"
            autoCapitalize="characters"
            autoComplete="off"
            spellcheck={false}
            value={typed}
            onInput={({ currentTarget }) => setTyped(currentTarget.value)}
          />
          <button type="submit">Join</button>
        </form>
        <div class="buttons letters">
          {[...CODE_CHARACTERS].map((letter) => (
            <button key={letter} type="button" onClick={() => setTyped(typed + letter)}>
              {letter}
            </button>
          ))}
          <button type="button" onClick={() => setTyped(typed.slice(0, -1))}>
            Erase
          </button>
        </div>
        <p class="remark" role="status">
          {remark}
        </p>
      </div>
    </Screen>
  );
}

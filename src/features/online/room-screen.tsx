import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { renderSVG } from 'uqr';
import { copyText } from '../../browser/clipboard.ts';
import type { LoadedCharacter } from '../../content/character/load.ts';
import { paletteCount } from '../../content/look/palette-count.ts';
import { SEATS } from '../../core/seat.ts';
import { MOST_DELAY } from '../../net/rollback/ping.ts';
import type { FighterPick, Member } from '../../net/room/messages.ts';
import { LOST_AFTER_MS } from '../../net/room/peers.ts';
import type { Room } from '../../net/room/room.ts';
import type { Offer } from '../../net/room/shared-files.ts';
import type { ChosenNetwork } from '../../net/transports/choose.ts';
import { Portrait } from '../../ui/art/pictures.tsx';
import { Screen } from '../../ui/navigation/screen.tsx';
import { Choice, type Option } from '../../ui/widgets/choice.tsx';
import type { MenuEntry } from '../../ui/widgets/menu.tsx';
import { CHOOSE, type Prompt } from '../../ui/widgets/prompts.tsx';
import { Contacts } from './lobby-screen.tsx';
import { inviteLink } from './room-code.ts';
import { nameOf, problemOf, silenceOf, statusOf } from './wording.ts';

const DELAYS: readonly Option<number | undefined>[] = [
  [undefined, 'From the ping'],
  ...Array.from(
    { length: MOST_DELAY + 1 },
    (_, ticks): Option<number> => [ticks, `${ticks} tick${ticks === 1 ? '' : 's'}`],
  ),
];
const TURNS: readonly Option<boolean>[] = [
  [true, 'Take turns'],
  [false, 'Only watch'],
];

export function DelayChoice(props: {
  value: number | undefined;
  onChange: (delay: number | undefined) => void;
}): VNode {
  return <Choice label="Input delay" options={DELAYS} {...props} />;
}

function Invitation({ code, network }: { code: string; network: ChosenNetwork }): VNode {
  const link = inviteLink(code);
  const qr = useMemo(() => `data:image/svg+xml,${encodeURIComponent(renderSVG(link, { border: 3 }))}`, [link]);
  const isLocal = /^(localhost|127\.|\[::1\])/.test(location.hostname);
  const [remark, setRemark] = useState(
    isLocal ? 'This link works only on this machine. Serve the game with --host.' : '',
  );
  const copy = async (): Promise<void> => {
    const isCopied = await copyText(link);
    setRemark(
      isCopied
        ? 'Copied. Send it to a friend.'
        : 'The browser would not copy it. Select the link, and copy it by hand.',
    );
  };
  return (
    <section class="invitation panel" aria-label="Invitation">
      <img src={qr} alt="QR code of the room's link" />
      <p class="link">{link}</p>
      <div class="buttons">
        <button type="button" onClick={copy}>
          Copy link
        </button>
      </div>
      <p class="remark" aria-live="polite">
        {remark}
      </p>
      <Contacts network={network} />
    </section>
  );
}

interface MemberRowProps {
  readonly room: Room;
  readonly member: Member;
  readonly fighterOf: (pick: FighterPick) => LoadedCharacter | undefined;
}

function MemberRow({ room, member: { id, wins }, fighterOf }: MemberRowProps): VNode {
  const presence = room.presences.get(id);
  const peer = room.peers.get(id);
  const seat = SEATS.find((each) => room.players[each] === id);
  const pick = presence?.pick;
  const fighter = pick && fighterOf(pick);
  const isLost = !presence || (peer && peer.silentMs >= LOST_AFTER_MS);
  const seated = room.state.match ? 'Fighting' : presence?.isReady ? 'Ready' : 'Choosing';
  const waiting = presence?.takesTurns ? 'In line' : 'Watching';
  const state = isLost ? 'Reconnecting' : presence.isHidden ? 'Tab hidden' : seat === undefined ? waiting : seated;
  const facts = [
    id === room.selfId && 'You',
    id === room.hostId && 'Host',
    pick?.name,
    wins > 0 && `${wins} won`,
    peer?.pingMs !== undefined && `${Math.round(peer.pingMs)} ms`,
  ];
  return (
    <li class={seat === undefined ? undefined : `seated seat${seat}`}>
      <span class="face">
        {fighter ? <Portrait fighter={fighter} palette={pick.palette % paletteCount(fighter)} crop="face" /> : '?'}
      </span>
      <span class="who">
        <b>{nameOf(room, id)}</b>
        <small>{facts.filter(Boolean).join(' · ')}</small>
      </span>
      <span class={state === 'Ready' ? 'state ready' : 'state'}>{state}</span>
    </li>
  );
}

function OfferRow({ room, offer: { pick, status, progress } }: { room: Room; offer: Offer }): VNode {
  const size = `${Math.ceil(pick.bundle.bytes / 1000).toLocaleString('en')} KB`;
  const text = {
    offered: `${pick.name} is a fighter that you do not have (${size}).`,
    declined: `You have declined ${pick.name} (${size}).`,
    receiving: `Receiving ${pick.name}: ${Math.floor(progress * 100)}%`,
    invalid: `${pick.name} is refused: its files are not what was offered.`,
  }[status];
  return (
    <div class="offer buttons">
      <p role="status">{text}</p>
      {(status === 'offered' || status === 'declined') && (
        <button type="button" onClick={() => room.answer(pick, true)}>
          Accept
        </button>
      )}
      {(status === 'offered' || status === 'receiving') && (
        <button type="button" onClick={() => room.answer(pick, false)}>
          Decline
        </button>
      )}
    </div>
  );
}

interface RoomScreenProps extends Omit<MemberRowProps, 'member'> {
  readonly network: ChosenNetwork;
  /** How long the player has expected company, in milliseconds. */
  readonly waitedMs: number;
  readonly actions: readonly MenuEntry[];
  readonly stages: readonly { readonly id: string; readonly name: string }[];
  /** The picked fighters that this site does not have. */
  readonly offers: readonly Offer[];
  readonly delay: number | undefined;
  readonly setupPrompts: readonly Prompt[];
  readonly onStage: (id: string) => void;
  readonly onDelay: (delay: number | undefined) => void;
  readonly onBack: () => void;
}

export function RoomScreen(props: RoomScreenProps): VNode {
  const { room, stages, fighterOf } = props;
  const { toWin, seconds, stage } = room.state.settings;
  const problem = problemOf(room, silenceOf(room.code, props.network.isDirect, props.waitedMs));
  const stageOptions = [['', 'Random'] as const, ...stages.map(({ id, name }): Option<string> => [id, name])];
  const actions = useRef<HTMLDivElement>(null);
  // Buttons such as Decline and Keep go once they are pressed, and would take the cursor with them.
  useLayoutEffect(() => {
    if (document.activeElement === document.body)
      actions.current?.querySelector('button')?.focus({ preventScroll: true });
  });
  return (
    <Screen name="room" label={`Room ${room.code}`} onBack={props.onBack} prompts={[CHOOSE, ...props.setupPrompts]}>
      <header>
        <h1>Room</h1>
        <p class="code">{room.code}</p>
        <p class="host-rules">
          Host's rules: first to {toWin}, {seconds > 0 ? `${seconds} seconds` : 'no timer'}
        </p>
      </header>
      <div class="body">
        <section class="turns panel" aria-label="Players">
          <p class={problem ? 'warning' : 'status'} role={problem ? 'alert' : 'status'}>
            {problem ?? statusOf(room)}
          </p>
          {props.offers.map((offer) => (
            <OfferRow key={offer.pick.bundle.digest} room={room} offer={offer} />
          ))}
          <div ref={actions} class="buttons">
            {props.actions.map(({ label, run }, index) => (
              <button key={index} type="button" onClick={run}>
                {label}
              </button>
            ))}
          </div>
          <ul>
            {(room.isFull ? [] : room.state.members).map((member) => (
              <MemberRow key={member.id} room={room} member={member} fighterOf={fighterOf} />
            ))}
          </ul>
          <div>
            <Choice
              label="You"
              options={TURNS}
              value={room.choices.takesTurns}
              onChange={(takesTurns) => room.choose({ takesTurns })}
            />
            <DelayChoice value={props.delay} onChange={props.onDelay} />
            {room.isHost && !room.isFull && (
              <Choice label="Stage" options={stageOptions} value={stage} onChange={props.onStage} />
            )}
          </div>
        </section>
        <Invitation code={room.code} network={props.network} />
      </div>
    </Screen>
  );
}

import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { SEATS, type Seat } from '../../core/seat.ts';
import { TICKS_PER_SECOND } from '../../core/units.ts';
import { deviceName } from '../../input/labels.ts';
import type { MenuPress } from '../../input/menu-presses.ts';
import { Headline } from '../../ui/art/headline.tsx';
import { Portrait } from '../../ui/art/pictures.tsx';
import { MENU_DIRECTIONS } from '../../ui/navigation/neighbour.ts';
import { Screen } from '../../ui/navigation/screen.tsx';
import { useSkipGuard } from '../../ui/navigation/skip-guard.ts';
import { usePolled, useScreenContext, useTick } from '../../ui/screen-context.ts';
import { rankOf } from '../../ui/screens/level-select.tsx';
import { ControlsCard } from '../../ui/widgets/controls-card.tsx';
import { Dialog } from '../../ui/widgets/dialog.tsx';
import { LifeBar } from '../../ui/widgets/life-bar.tsx';
import { ControlIcon, type Prompt } from '../../ui/widgets/prompts.tsx';
import { keepNewDevices, seatFighters } from './seating.ts';
import { nameOf, playerOn, TEAM_NAMES, type TeamSession } from './session.ts';
import { TeamStrip } from './team-strip.tsx';

/** How long the card stays when there is nobody to wait for, as when two CPUs are next. */
const WAIT_TICKS = 4 * TICKS_PER_SECOND;

interface SideProps {
  readonly session: TeamSession;
  readonly seat: Seat;
  readonly isReady: boolean;
  readonly onReorder: () => void;
}

function Readiness({ seat, isReady, isFresh }: { seat: Seat; isReady: boolean; isFresh: boolean }): VNode {
  const { input } = useScreenContext();
  const device = usePolled(() => input.deviceAt(seat));
  const isUnplugged = usePolled(() => input.seats.holder(seat)?.connected === false);
  if (isReady) return <p class="stamp">Ready!</p>;
  return (
    <>
      {isUnplugged && (
        <p class="warning" role="alert">
          Your pad is unplugged. Plug it in, press a button on another, or use these keys.
        </p>
      )}
      {(isFresh || isUnplugged) && <ControlsCard seat={seat} />}
      {device.kind !== 'touch' && (
        <p class="call">
          <ControlIcon action="menu_confirm" device={device} /> when ready
        </p>
      )}
    </>
  );
}

function Side({ session: { match }, seat, isReady, onReorder }: SideProps): VNode {
  const { input } = useScreenContext();
  const device = usePolled(() => input.deviceAt(seat));
  const { member, life, wins } = match.current(seat);
  const { fighter, palette, control } = member;
  return (
    <div class={`corner seat${seat}`} data-seat={seat + 1}>
      <div class="slab" />
      <Portrait key={`${fighter.id} ${palette}`} fighter={fighter} palette={palette} crop="full" />
      <p class="seat-tag">
        <b>{nameOf(control)}</b>
        <span>{'level' in control ? rankOf(control.level) : deviceName(device)}</span>
      </p>
      <div class="order">
        <TeamStrip match={match} seat={seat} />
        {match.canReorder(seat) && !isReady && (
          <button
            type="button"
            data-aside
            aria-label={`Change the order of the ${TEAM_NAMES[seat]}`}
            onClick={onReorder}
          >
            ◂ Order ▸
          </button>
        )}
      </div>
      <div class="plate">
        <h2>
          <Headline text={fighter.character.name} />
        </h2>
        {wins > 0 && <LifeBar life={life} />}
        {'player' in control && <Readiness seat={seat} isReady={isReady} isFresh={wins === 0} />}
      </div>
    </div>
  );
}

function newsOf({ match, stage }: TeamSession): string {
  if (match.bouts === 0) return stage.name;
  if (match.lastWinner === undefined) return 'A draw: both are out';
  const { member, wins } = match.current(match.lastWinner);
  const { name } = member.fighter.character;
  return wins > 1 ? `${name}: ${wins} in a row` : `${name} stays on`;
}

interface NextBoutProps {
  readonly session: TeamSession;
  readonly setupPrompts: readonly Prompt[];
  readonly onFight: () => void;
  readonly onQuit: () => void;
}

/** Shown before each bout. It waits for the people who fight next, and lets a team change who that is. */
export function NextBout({ session, setupPrompts, onFight, onQuit }: NextBoutProps): VNode {
  const { input, sound } = useScreenContext();
  const { seats } = input;
  const { match, party } = session;
  const isTooSoon = useSkipGuard();
  const [isAsking, ask] = useState(false);
  const [, redraw] = useState(0);
  // Both players can press on one tick, before the screen is redrawn.
  const ready = useRef(new Set<Seat>()).current;
  const waited = useRef(0);
  const card = useRef<HTMLDivElement>(null);
  const isEveryoneReady = (): boolean => seats.played.every((seat) => ready.has(seat));
  useTick(() => {
    const isCovered = card.current?.closest('[inert], [hidden]') !== null;
    if (!isCovered && isEveryoneReady() && ++waited.current === WAIT_TICKS) onFight();
  });

  const reorder = (seat: Seat, by: 1 | -1): void => {
    if (!match.canReorder(seat) || ready.has(seat)) return;
    sound.menu('move');
    keepNewDevices(input, session);
    match.reorder(seat, by);
    seatFighters(input, session);
    waited.current = 0;
    redraw((count) => count + 1);
  };
  const setReady = (seat: Seat, isReady: boolean): void => {
    sound.menu(isReady ? 'confirm' : 'back');
    if (isReady) ready.add(seat);
    else ready.delete(seat);
    redraw((count) => count + 1);
    if (isEveryoneReady()) onFight();
  };
  const onPress = (press: MenuPress): boolean => {
    const { action, device } = press;
    if (match.bouts > 0 && isTooSoon(press)) return true;
    if (device === input.sharedKeys) return false;
    // The press that takes over from an unplugged pad only does that.
    if (input.joined.includes(device)) return true;
    const seat = seats.seatOf(device);
    const side = seat ?? party.lobby.people.get(playerOn(party, device) ?? 0);
    const [across] = MENU_DIRECTIONS[action] ?? [0];
    if (across !== 0 && side !== undefined) reorder(side, across > 0 ? 1 : -1);
    else if (seats.isWaiting(device)) return true;
    else if (seat !== undefined && (action === 'menu_confirm' || action === 'pause')) setReady(seat, true);
    else if (seat !== undefined && action === 'menu_back' && ready.has(seat)) setReady(seat, false);
    // Players try their keys here, and two of the attack keys also mean "back".
    else return action === 'menu_back' && device.kind === 'keyboard';
    return true;
  };

  const [left, right] = [match.remaining(0).length, match.remaining(1).length];
  const heading = match.bouts > 0 && left + right === 2 ? 'Final bout' : `Bout ${match.bouts + 1}`;
  return (
    <>
      <Screen
        name="next-bout"
        label={heading}
        onPress={onPress}
        onBack={() => (match.bouts > 0 ? ask(true) : onQuit())}
        prompts={setupPrompts}
      >
        {SEATS.map((seat) => (
          <Side key={seat} session={session} seat={seat} isReady={ready.has(seat)} onReorder={() => reorder(seat, 1)} />
        ))}
        <div ref={card} class="count">
          <h1>{heading}</h1>
          <p class="left">
            <b class="seat0">{left}</b> v <b class="seat1">{right}</b>
          </p>
          <p class="kicker">{newsOf(session)}</p>
        </div>
        <div class="go">
          <button type="button" onClick={onFight}>
            <ControlIcon action="menu_confirm" /> Fight!
          </button>
        </div>
      </Screen>
      {isAsking && (
        <Dialog
          name="give-up"
          heading="Leave this match?"
          answers={[{ label: 'Change teams', run: onQuit }]}
          cancel="Fight on"
          onCancel={() => ask(false)}
        />
      )}
    </>
  );
}

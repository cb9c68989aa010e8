import type { ComponentChildren, VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Seat } from '../../core/seat.ts';
import { otherSeat, playerOf, SEATS } from '../../core/seat.ts';
import type { Device } from '../../input/device.ts';
import type { MenuPress } from '../../input/menu-presses.ts';
import type { NonEmpty } from '../../util/lists.ts';
import { MENU_DIRECTIONS, type MenuDirection, neighbour } from '../navigation/neighbour.ts';
import { Screen } from '../navigation/screen.tsx';
import { useScreenContext } from '../screen-context.ts';
import type { Prompt } from '../widgets/prompts.tsx';
import { CHOOSE } from '../widgets/prompts.tsx';
import { type Pairing, randomOf } from './lineup.ts';
import type { ListedFighter } from './listed.ts';
import { columnsFor, freePalette, pickerOf, type SeatPick, type SeatPicks, withPick } from './picks.ts';
import { PlayerPanel } from './player-panel.tsx';
import { CellPicture, cellLabel } from './roster-cell.tsx';

/** What the players have picked. The fighters may not have loaded yet. */
export interface PickedFighters {
  readonly fighters: readonly [ListedFighter, ListedFighter];
  readonly palettes: readonly [number, number];
}

interface CharacterSelectProps {
  readonly roster: NonEmpty<ListedFighter>;
  /** Where the cursors start. */
  readonly last: Pairing | undefined;
  /** Given when only player 1 picks: what to show on player 2's side. */
  readonly alone?: (fighter: ListedFighter | undefined) => ComponentChildren;
  readonly onDone: (picked: PickedFighters) => void;
  readonly setupPrompts: readonly Prompt[];
  readonly onBack: () => void;
}

export function CharacterSelect({ roster, last, alone, onDone, setupPrompts, onBack }: CharacterSelectProps): VNode {
  const { input, sound } = useScreenContext();
  const { seats } = input;
  const picking = alone ? SEATS.slice(0, 1) : SEATS;
  const start = (seat: Seat): SeatPick => {
    const before = roster.findIndex(({ id }) => id === last?.fighters[seat].id);
    const cell = before < 0 ? seat % roster.length : before;
    return { cell, palette: last?.palettes[seat] ?? 0, step: 'fighter' };
  };
  const [picks, show] = useState<SeatPicks>([start(0), start(1)]);
  // Both players can press on one tick, before the screen is redrawn.
  const now = useRef(picks);
  const columns = columnsFor(roster.length + 1);
  const grid = useRef<HTMLDivElement>(null);
  const cells = (): HTMLElement[] => [...(grid.current?.querySelectorAll('button') ?? [])];
  const fighterAt = (seat: Seat): ListedFighter => roster[now.current[seat].cell] ?? roster[0];
  const set = (next: SeatPicks): void => {
    now.current = next;
    show(next);
  };
  const change = (seat: Seat, pick: Partial<SeatPick>): void => set(withPick(now.current, seat, pick));

  const seatOf = (device: Device): Seat | undefined => {
    if (device !== input.sharedKeys) return seats.seatOf(device);
    // Enter is beside the right half, so it is theirs when two share the keyboard.
    return seats.seatOf(input.keyboardHalves[1]) ?? seats.seatOf(input.keyboardHalves[0]);
  };
  const picker = (own?: Seat): Seat => pickerOf(now.current, own, (seat) => seats.holder(seat)?.connected === true);
  const pointer = (): Seat => picker(seats.seatOf(input.touchScreen));

  const recolour = (seat: Seat, by: number): void => {
    const from = now.current[seat].palette + by;
    change(seat, { palette: freePalette(now.current, seat, fighterAt(seat).palettes, from, by || 1) });
  };
  const point = (seat: Seat, cell: number): void => {
    if (cell !== now.current[seat].cell) change(seat, { cell, palette: 0, step: 'fighter' });
  };
  const confirm = (seat: Seat): void => {
    const { step, cell } = now.current[seat];
    if (roster[cell]?.isBroken) return;
    if (step === 'fighter') {
      const [first = roster[0], ...rest] = roster.filter(({ isBroken }) => !isBroken);
      change(seat, { step: 'palette', cell: cell < roster.length ? cell : roster.indexOf(randomOf([first, ...rest])) });
      recolour(seat, 0);
      return;
    }
    change(seat, { step: 'ready' });
    const [one, two] = now.current;
    if (picking.some((each) => now.current[each].step !== 'ready')) return;
    // Coming back from the next screen finds both choosing again.
    set([
      { ...one, step: 'fighter' },
      { ...two, step: 'fighter' },
    ]);
    onDone({ fighters: [fighterAt(0), fighterAt(1)], palettes: [one.palette, two.palette] });
  };
  const undo = (own?: Seat): void => {
    const acting = picker(own);
    const seat = now.current[acting].step === 'fighter' && acting !== own ? otherSeat(acting) : acting;
    const { step } = now.current[seat];
    if (step !== 'fighter') change(seat, { step: step === 'ready' ? 'palette' : 'fighter' });
    else if (own !== undefined && seats.holder(otherSeat(own))) seats.leave(own);
    else onBack();
  };
  const moveCursor = (seat: Seat, direction: MenuDirection): void => {
    const { step, cell } = now.current[seat];
    if (step === 'ready') return;
    sound.menu('move');
    if (step === 'palette') recolour(seat, direction[0] + direction[1]);
    else {
      const boxes = cells().map((each) => each.getBoundingClientRect());
      point(seat, neighbour(boxes, cell, direction));
    }
    cells()[now.current[seat].cell]?.focus();
  };

  const onPress = ({ action, device }: MenuPress): boolean => {
    const own = seatOf(device);
    const direction = MENU_DIRECTIONS[action];
    const isOnButton = device === input.sharedKeys && document.activeElement?.matches('[data-aside]:focus-visible');
    // The press that takes a seat only does that, and a third device is ignored.
    if (device !== input.sharedKeys && own === undefined) return true;
    if (input.joined.includes(device) && !direction) sound.menu('confirm');
    else if (direction) moveCursor(picker(own), direction);
    else if (action === 'menu_confirm' && !isOnButton) {
      sound.menu('confirm');
      confirm(picker(own));
    } else if (action === 'menu_back') {
      sound.menu('back');
      undo(device === input.sharedKeys ? undefined : own);
    } else return false;
    return true;
  };
  const swap = (): void => {
    seats.swap();
    set([now.current[1], now.current[0]]);
  };

  return (
    <Screen
      name="character-select"
      label="Choose your fighter"
      onPress={onPress}
      onBack={() => undo()}
      prompts={[
        CHOOSE,
        ...(seats.isTwoPlayer ? [{ action: 'menu_swap' as const, label: 'Swap sides', run: swap }] : []),
        ...setupPrompts,
      ]}
    >
      <h1>Choose your fighter</h1>
      <div
        ref={grid}
        class="roster"
        style={{ '--columns': columns, '--rows': Math.ceil((roster.length + 1) / columns) }}
      >
        {[...roster, undefined].map((fighter, cell) => {
          const here = picking.filter((seat) => picks[seat].cell === cell);
          return (
            <button
              key={cell}
              type="button"
              class={here.map((seat) => `cursor${seat}`).join(' ')}
              aria-label={cellLabel(fighter)}
              aria-disabled={fighter?.isBroken}
              onKeyUp={({ key }) => key === 'Tab' && point(pointer(), cell)}
              onPointerMove={({ pointerType }) => {
                if (pointerType === 'mouse' && picks[pointer()].step === 'fighter') point(pointer(), cell);
              }}
              onClick={() => {
                const seat = pointer();
                point(seat, cell);
                confirm(seat);
              }}
            >
              <CellPicture fighter={fighter} />
              {here.map((seat) => (
                <b key={seat} class={`seat${seat}`}>
                  P{playerOf(seat)}
                </b>
              ))}
            </button>
          );
        })}
      </div>
      {alone?.(roster[picks[0].cell])}
      {picking.map((seat) => (
        <PlayerPanel
          key={seat}
          seat={seat}
          pick={picks[seat]}
          fighter={roster[picks[seat].cell]}
          onPalette={(by) => recolour(seat, by)}
          onReady={() => confirm(seat)}
        />
      ))}
    </Screen>
  );
}

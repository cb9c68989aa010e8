import type { VNode } from 'preact';
import type { LoadedCharacter } from '../../content/character/load.ts';
import type { Seat } from '../../core/seat.ts';
import { playerOf } from '../../core/seat.ts';
import { deviceName } from '../../input/labels.ts';
import { paletteCount } from '../../render/puppet/portrait.ts';
import { Headline } from '../art/headline.tsx';
import { Portrait } from '../art/pictures.tsx';
import { usePolled, useScreenContext } from '../screen-context.ts';
import { ControlIcon } from '../widgets/prompts.tsx';
import type { SeatPick } from './picks.ts';

/** Who is in a seat, or how to take it. */
export function SeatTag({ seat }: { seat: Seat }): VNode {
  const { input } = useScreenContext();
  const device = usePolled(() => input.deviceAt(seat));
  const isOpen = usePolled(() => input.seats.isTwoPlayer && !input.seats.holder(seat)?.connected);
  return (
    <p class="seat-tag">
      <b>{input.seats.isTwoPlayer || seat === 0 ? `P${playerOf(seat)}` : 'CPU'}</b>
      {isOpen ? (
        <span>
          <ControlIcon action="menu_confirm" device={device} /> or a pad to join
        </span>
      ) : (
        (input.seats.isTwoPlayer || seat === 0) && <span>{deviceName(device)}</span>
      )}
    </p>
  );
}

interface PlayerPanelProps {
  readonly seat: Seat;
  readonly pick: SeatPick;
  /** Undefined on the random cell. */
  readonly fighter: LoadedCharacter | undefined;
  readonly onPalette: (by: number) => void;
  readonly onReady: () => void;
}

/** One player's side of character select. */
export function PlayerPanel({ seat, pick, fighter, onPalette, onReady }: PlayerPanelProps): VNode {
  return (
    <div class={`corner seat${seat} ${pick.step}`} data-seat={playerOf(seat)}>
      <div class="slab" />
      {fighter ? (
        <Portrait key={fighter.id} fighter={fighter} palette={pick.palette} crop="full" />
      ) : (
        <div class="portrait unknown" aria-hidden="true">
          ?
        </div>
      )}
      <SeatTag seat={seat} />
      <div class="plate" aria-live="polite">
        <h2>
          <Headline text={fighter?.character.name ?? 'Random'} />
        </h2>
        <p class="epithet">{fighter ? fighter.title : 'Let the storm decide'}</p>
        {pick.step === 'fighter' && <p class="bio">{fighter?.bio}</p>}
        {pick.step === 'palette' && fighter && (
          <div class="buttons">
            <button type="button" data-aside aria-label="Previous colour" onClick={() => onPalette(-1)}>
              ◂
            </button>
            <span>
              Colour {pick.palette + 1}/{paletteCount(fighter)}
            </span>
            <button type="button" data-aside aria-label="Next colour" onClick={() => onPalette(1)}>
              ▸
            </button>
            <button type="button" data-aside aria-label={`Player ${playerOf(seat)} ready`} onClick={onReady}>
              Ready
            </button>
          </div>
        )}
        {pick.step === 'ready' && <p class="stamp">Ready!</p>}
      </div>
    </div>
  );
}

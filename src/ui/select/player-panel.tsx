import type { VNode } from 'preact';
import type { Seat } from '../../core/seat.ts';
import { playerOf } from '../../core/seat.ts';
import { deviceName } from '../../input/labels.ts';
import { Headline } from '../art/headline.tsx';
import { Portrait } from '../art/pictures.tsx';
import { usePolled, useScreenContext } from '../screen-context.ts';
import { ControlIcon } from '../widgets/prompts.tsx';
import type { ListedFighter } from './listed.ts';
import type { SeatPick } from './picks.ts';
import { useLoad } from './use-load.ts';

const BROKEN = 'Its files have errors. Problems, in the main menu, lists them.';

/** Who is in a seat, or how to take it. */
export function SeatTag({ seat }: { seat: Seat }): VNode {
  const { input } = useScreenContext();
  const device = usePolled(() => input.deviceAt(seat));
  const isOpen = usePolled(() => input.seats.isTwoPlayer && !input.seats.holder(seat)?.connected);
  const isPlayed = input.seats.played.includes(seat);
  return (
    <p class="seat-tag">
      <b>{isPlayed ? `P${input.seats.playerAt(seat)}` : 'CPU'}</b>
      {isOpen ? (
        <span>
          <ControlIcon action="menu_confirm" device={device} /> or a pad to join
        </span>
      ) : (
        isPlayed && <span>{deviceName(device)}</span>
      )}
    </p>
  );
}

interface PlayerPanelProps {
  readonly seat: Seat;
  readonly pick: SeatPick;
  /** Undefined on the random cell. */
  readonly fighter: ListedFighter | undefined;
  readonly onPalette: (by: number) => void;
  readonly onReady: () => void;
}

/** One player's side of character select. */
export function PlayerPanel({ seat, pick, fighter, onPalette, onReady }: PlayerPanelProps): VNode {
  const loaded = fighter?.value;
  useLoad(fighter);
  return (
    <div class={`corner seat${seat} ${pick.step}`} data-seat={playerOf(seat)}>
      <div class="slab" />
      {loaded && <Portrait key={loaded.id} fighter={loaded} palette={pick.palette} crop="full" />}
      {!fighter && (
        <div class="portrait unknown" aria-hidden="true">
          ?
        </div>
      )}
      <SeatTag seat={seat} />
      <div class="plate" aria-live="polite">
        <h2>
          <Headline text={fighter?.name ?? 'Random'} />
        </h2>
        <p class="epithet">{fighter ? loaded?.title : 'Let the storm decide'}</p>
        {pick.step === 'fighter' && <p class="bio">{fighter?.isBroken ? BROKEN : loaded?.bio}</p>}
        {pick.step === 'palette' && fighter && (
          <div class="buttons">
            <button type="button" data-aside aria-label="Previous colour" onClick={() => onPalette(-1)}>
              ◂
            </button>
            <span>
              Colour {pick.palette + 1}/{fighter.palettes}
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

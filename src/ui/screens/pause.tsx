import type { VNode } from 'preact';
import type { Seat } from '../../core/seat.ts';
import { playerOf } from '../../core/seat.ts';
import type { Device } from '../../input/device.ts';
import { deviceName } from '../../input/labels.ts';
import { Screen } from '../navigation/screen.tsx';
import { usePolled, useScreenContext } from '../screen-context.ts';
import { SeatTag } from '../select/player-panel.tsx';
import { ControlsCard } from '../widgets/controls-card.tsx';
import { Menu, type MenuEntry } from '../widgets/menu.tsx';
import { CHOOSE } from '../widgets/prompts.tsx';

/** The device whose unplugging paused the match. */
export interface LostDevice {
  readonly seat: Seat;
  readonly device: Device;
}

function Unplugged({ lost: { seat, device } }: { lost: LostDevice }): VNode {
  const { input } = useScreenContext();
  const playing = usePolled(() => input.deviceAt(seat));
  const player = input.seats.playerAt(seat);
  return (
    <p class="warning" role="alert">
      {playing.pad?.connected
        ? `Player ${player}'s ${deviceName(playing)} is connected. Resume when ready.`
        : `Player ${player}'s ${deviceName(device)} was unplugged. Plug it back in, or press a button on another pad.`}
    </p>
  );
}

interface PauseProps {
  readonly entries: readonly MenuEntry[];
  readonly lost: LostDevice | undefined;
  /** Whether the match goes on behind the menu. */
  readonly isLive: boolean;
  readonly onResume: () => void;
}

export function Pause({ entries, lost, isLive, onResume }: PauseProps): VNode {
  const { input } = useScreenContext();
  return (
    <Screen
      name="pause"
      label={isLive ? 'Menu' : 'Paused'}
      variant="over"
      onBack={onResume}
      prompts={[CHOOSE]}
      onPress={({ action, device }) => {
        if (input.seats.isWaiting(device)) return true;
        if (action === 'pause') onResume();
        return action === 'pause';
      }}
    >
      <div class="wing">
        <h1>{isLive ? 'Not paused' : 'Paused'}</h1>
        <Menu entries={[{ label: 'Resume', run: onResume }, ...entries]} />
      </div>
      <div class="cards">
        {lost && <Unplugged lost={lost} />}
        {input.seats.played.map((seat) => (
          <div key={seat} class={`seat${seat}`} data-seat={playerOf(seat)}>
            {!isLive && <SeatTag seat={seat} />}
            <ControlsCard seat={seat} />
          </div>
        ))}
      </div>
    </Screen>
  );
}

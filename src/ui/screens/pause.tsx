import type { VNode } from 'preact';
import type { Device } from '../../input/device.ts';
import { deviceName } from '../../input/labels.ts';
import { SEATS, type Seat } from '../../input/seats.ts';
import { ControlsCard } from '../widgets/controls-card.tsx';
import { Screen } from '../navigation/screen.tsx';
import { SeatTag } from '../select/corner.tsx';
import { useLive, useShell } from '../shell.ts';
import { Menu, type MenuEntry } from '../widgets/menu.tsx';
import { CHOOSE } from '../widgets/prompts.tsx';

/** The device whose unplugging paused the match. */
export interface Loss {
  readonly seat: Seat;
  readonly device: Device;
}

function Unplugged({ loss: { seat, device } }: { loss: Loss }): VNode {
  const { input } = useShell();
  const playing = useLive(() => input.deviceAt(seat));
  return (
    <p class="warning" role="alert">
      {playing.pad?.connected
        ? `Player ${seat + 1}'s ${deviceName(playing)} is connected. Resume when ready.`
        : `Player ${seat + 1}'s ${deviceName(device)} was unplugged. Plug it back in, or press a button on another pad.`}
    </p>
  );
}

interface PauseProps {
  readonly entries: readonly MenuEntry[];
  readonly loss: Loss | undefined;
  readonly onResume: () => void;
}

export function Pause({ entries, loss, onResume }: PauseProps): VNode {
  const { input } = useShell();
  return (
    <Screen
      name="pause"
      label="Paused"
      look="over"
      onBack={onResume}
      prompts={[CHOOSE]}
      onPress={({ action }) => {
        if (action === 'pause') onResume();
        return action === 'pause';
      }}
    >
      <div class="wing">
        <h1>Paused</h1>
        <Menu entries={[{ label: 'Resume', run: onResume }, ...entries]} />
      </div>
      <div class="cards">
        {loss && <Unplugged loss={loss} />}
        {SEATS.filter((seat) => input.seats.together || seat === 0).map((seat) => (
          <div key={seat} class={`seat${seat}`} data-seat={seat + 1}>
            <SeatTag seat={seat} />
            <ControlsCard seat={seat} />
          </div>
        ))}
      </div>
    </Screen>
  );
}

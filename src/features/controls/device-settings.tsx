import type { VNode } from 'preact';
import type { Seat } from '../../core/seat.ts';
import type { Device } from '../../input/device.ts';
import type { DeviceSetup } from '../../input/setup/setup.ts';
import { useScreenContext } from '../../ui/screen-context.ts';
import { Choice, ON_OFF, type Option } from '../../ui/widgets/choice.tsx';

const LEFT_RIGHT: readonly Option<DeviceSetup['left_right']>[] = [
  [undefined, 'Game rule'],
  ['neutral', 'Neutral'],
  ['last', 'Last wins'],
];
const UP_DOWN: readonly Option<DeviceSetup['up_down']>[] = [...LEFT_RIGHT, ['up', 'Up wins']];
const DEAD_ZONES = Array.from({ length: 15 }, (_, step): Option<number> => [(step + 2) / 20, `${(step + 2) * 5}%`]);

/** A device's settings, apart from its bindings. */
export function DeviceSettings({ device }: { device: Device }): VNode {
  const { input } = useScreenContext();
  const { seats } = input;
  const { setup, pad } = device;
  const [axis] = input.controls.axes;
  const change = (changed: DeviceSetup): void => input.configure(device, { ...setup, ...changed });
  const seat = seats.played.find((each) => seats.device(each) === device);
  const owners = seats.played.map((each): Option<Seat | undefined> => [each, `Player ${seats.playerAt(each)}`]);
  return (
    <div>
      {seats.isTwoPlayer && owners.length > 0 && (
        <Choice
          label="Used by"
          options={seat === undefined ? [[undefined, 'Nobody'], ...owners] : owners}
          value={seat}
          onChange={(chosen) => chosen !== undefined && seats.assign(device, chosen)}
        />
      )}
      <Choice
        label="Left and right held"
        options={LEFT_RIGHT}
        value={setup.left_right}
        onChange={(rule) => change({ left_right: rule })}
      />
      <Choice
        label="Up and down held"
        options={UP_DOWN}
        value={setup.up_down}
        onChange={(rule) => change({ up_down: rule })}
      />
      {pad && axis && (
        <Choice
          label="Stick dead zone"
          options={DEAD_ZONES}
          value={device.deadZone(axis)}
          gauge
          onChange={(share) => change({ dead_zone: share })}
        />
      )}
      {pad && (
        <Choice
          label="Rumble"
          options={ON_OFF}
          value={setup.rumble ?? true}
          onChange={(rumble) => {
            change({ rumble });
            if (rumble) pad.rumble(0.6, 150);
          }}
        />
      )}
    </div>
  );
}

import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Device } from '../../input/device.ts';
import { deviceName } from '../../input/labels.ts';
import { isFightAction } from '../../input/setup/bindings.ts';
import { type BindingSlot, rebind } from '../../input/setup/rebind.ts';
import { Screen } from '../../ui/navigation/screen.tsx';
import { usePolled, useScreenContext } from '../../ui/screen-context.ts';
import { Choice, type Option } from '../../ui/widgets/choice.tsx';
import { Dialog } from '../../ui/widgets/dialog.tsx';
import { ControlIcon } from '../../ui/widgets/prompts.tsx';
import { BindingList } from './binding-list.tsx';
import { useCapture } from './capture.ts';
import { DeviceSettings } from './device-settings.tsx';
import { LiveInput } from './live-input.tsx';
import { RebindDialog } from './rebind-dialog.tsx';

const LISTS: readonly Option<boolean>[] = [
  [false, 'Fighting'],
  [true, 'Training'],
];

/** Shows a device's live input, capturing it so that the menus do not react. */
function InputTest({ device, onClose }: { device: Device; onClose: () => void }): VNode {
  const { input } = useScreenContext();
  const seconds = useCapture({ device, seconds: 8, onControl: () => undefined, onCancel: onClose, onIdle: onClose });
  return (
    <Dialog name="trial" heading="Press anything" cancel="Done" onCancel={onClose}>
      <LiveInput device={device} />
      {!device.pad && <p>If a key is missing while several are held, the keyboard cannot send them together.</p>}
      <p>
        <ControlIcon action="pause" device={device.pad ? device : input.sharedKeys} /> ends the test. Ends by itself in{' '}
        {seconds}…
      </p>
    </Dialog>
  );
}

interface ControlsScreenProps {
  readonly onProfiles: (device: Device) => void;
  readonly onSetUp: (device: Device) => void;
  readonly onBack: () => void;
}

export function ControlsScreen({ onProfiles, onSetUp, onBack }: ControlsScreenProps): VNode {
  const { input } = useScreenContext();
  const { seats, devices, lastUsed } = input;
  const [chosen, choose] = useState(devices.includes(lastUsed) ? lastUsed : input.keyboardHalves[0]);
  const [task, setTask] = useState<readonly BindingSlot[] | 'test' | 'reset' | undefined>(undefined);
  const [showsTools, showTools] = useState(false);
  const pointed = useRef<BindingSlot | undefined>(undefined);
  const device = chosen.connected ? chosen : input.keyboardHalves[0];
  const ownerOf = (each: Device): string =>
    seats.played
      .flatMap((seat) => (seats.isTwoPlayer && seats.device(seat) === each ? `P${seats.playerAt(seat)} ` : []))
      .join('');
  usePolled(() => input.devices.map((each) => ownerOf(each) + each.id).join());
  // The keyboard has one set of training's tools, which belongs to neither half.
  const listed = showsTools && !device.pad ? input.sharedKeys : device;
  const actions = input.controls.actions.filter((action) => action.rebind && isFightAction(action) !== showsTools);
  const hasTools = input.controls.actions.some((action) => action.rebind && !isFightAction(action));
  usePolled(() => device.setup);
  usePolled(() => listed.setup);

  const close = (): void => setTask(undefined);
  const clear = (): void => {
    if (!pointed.current) return;
    for (const [each, setup] of rebind(pointed.current, undefined, input.rebindable)) input.configure(each, setup);
  };
  const reset = (): void => {
    input.configure(listed, {});
    close();
  };
  const forgetSetup = (): void => {
    if (device.pad) input.configureModel(device.pad, {});
    reset();
  };
  const everySlot = actions.map((action) => ({ device: listed, action, index: 0 }));
  const tasks = {
    'Rebind all': () => setTask(everySlot),
    Test: () => setTask('test'),
    Profiles: () => onProfiles(device),
    Reset: () => setTask('reset'),
    ...(device.pad && { 'Set up': () => onSetUp(device) }),
  };

  return (
    <>
      <Screen
        name="controls"
        label="Controls"
        onBack={onBack}
        onPress={({ action }) => {
          if (action === 'menu_swap') clear();
          return action === 'menu_swap';
        }}
        prompts={[
          { action: 'menu_confirm', label: 'Change' },
          { action: 'menu_swap', label: 'Clear' },
        ]}
      >
        <header>
          <h1>Controls</h1>
          <div class="tabs">
            {devices.map((each) => (
              <button
                key={each.id}
                type="button"
                aria-pressed={each === device}
                data-first={each === device || undefined}
                onClick={() => choose(each)}
              >
                {ownerOf(each)}
                {deviceName(each)}
              </button>
            ))}
          </div>
        </header>
        <div class="body">
          <BindingList
            device={listed}
            actions={actions}
            onChoose={(slot) => setTask([slot])}
            onPoint={(slot) => {
              pointed.current = slot;
            }}
          />
          <div class="panel side">
            <div class="buttons">
              {Object.entries(tasks).map(([label, run]) => (
                <button key={label} type="button" onClick={run}>
                  {label}
                </button>
              ))}
            </div>
            <div>
              {hasTools && <Choice label="Bindings for" options={LISTS} value={showsTools} onChange={showTools} />}
              <DeviceSettings device={device} />
            </div>
            <LiveInput device={device} />
            <p class="hint">
              {device.pad ? 'Set up changes the menu controls and Pause too.' : 'Press a button on a pad to add it.'}
            </p>
          </div>
        </div>
      </Screen>
      {task === 'test' && <InputTest device={device} onClose={close} />}
      {task === 'reset' && (
        <Dialog
          name="reset"
          heading={listed === device ? `Reset ${deviceName(device)}?` : "Reset training's keys?"}
          answers={[
            { label: 'Reset', run: reset },
            ...(device.model?.bindings ? [{ label: 'Reset and forget set-up', run: forgetSetup }] : []),
          ]}
          onCancel={close}
        >
          <p>
            {listed === device ? 'Its bindings and settings' : 'They'} go back to the defaults. Saved profiles are kept.
          </p>
        </Dialog>
      )}
      {typeof task === 'object' && <RebindDialog slots={task} onClose={close} />}
    </>
  );
}

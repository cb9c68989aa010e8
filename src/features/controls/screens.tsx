import type { AppContext } from '../../app/context.ts';
import type { Device } from '../../input/device.ts';
import { ControlsScreen } from './controls-screen.tsx';
import { showSetup } from './pad-setup/screens.tsx';
import { ProfilesScreen } from './profiles-screen.tsx';
import { PROFILES } from './stored-profiles.ts';
import './controls.css';

export function showControls(app: AppContext): void {
  const { screens, storage } = app;
  const saved = storage.open(PROFILES);
  const showProfiles = (device: Device): void =>
    screens.push(() => (
      <ProfilesScreen
        device={device}
        profiles={saved.value.profiles}
        onBack={screens.pop}
        onChange={(change) => {
          saved.update((stored) => ({ ...stored, profiles: change(stored.profiles) }));
          screens.redraw();
        }}
      />
    ));
  screens.push(() => (
    <ControlsScreen onProfiles={showProfiles} onSetUp={(device) => showSetup(app, device)} onBack={screens.pop} />
  ));
}

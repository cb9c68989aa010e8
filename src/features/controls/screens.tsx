import type { AppContext } from '../../app/context.ts';
import type { Device } from '../../input/device.ts';
import { ControlsScreen } from './controls-screen.tsx';
import { ProfilesScreen } from './profiles-screen.tsx';
import { PROFILES } from './stored-profiles.ts';
import './controls.css';

export function showControls({ screens, storage }: AppContext): void {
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
  screens.push(() => <ControlsScreen onProfiles={showProfiles} onBack={screens.pop} />);
}

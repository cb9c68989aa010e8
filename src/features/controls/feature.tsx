import { z } from 'zod';
import type { AppContext } from '../../app/context.ts';
import type { Feature } from '../../app/feature.ts';
import type { Device } from '../../input/device.ts';
import { profileSchema } from '../../input/setup/profiles.ts';
import { ControlsScreen } from './controls-screen.tsx';
import { ProfilesScreen } from './profiles-screen.tsx';
import './controls.css';

const profilesSchema = z.looseObject({
  profiles: z.array(profileSchema).default([]).describe('Named setups.'),
});

export const PROFILES = { name: 'profiles', schema: profilesSchema };

export function controls({ screens, storage }: AppContext): Feature {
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
  const run = (): void => screens.push(() => <ControlsScreen onProfiles={showProfiles} onBack={screens.pop} />);
  return {
    menuEntries: [{ section: 'settings', label: 'Controls', blurb: 'Rebind keys and pads, and save profiles.', run }],
    setupPrompts: [{ action: 'menu_controls', label: 'Controls', run }],
    pauseEntries: () => [{ label: 'Controls', run }],
  };
}

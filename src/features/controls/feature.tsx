import type { Device } from '../../input/device.ts';
import { ControlsScreen } from './controls-screen.tsx';
import { ProfilesScreen } from './profiles-screen.tsx';
import { Options } from '../options/options-screen.tsx';
import type { Game } from '../../app/app.tsx';

export function showOptions(game: Game): void {
  const { screens, saved } = game;
  screens.push(() => (
    <Options
      values={game.preferences}
      onBack={screens.pop}
      onChange={(change) => {
        saved.settings.update((settings) => ({ ...settings, ...change }));
        game.applyPreferences();
        screens.redraw();
      }}
    />
  ));
}

function showProfiles({ screens, saved }: Game, device: Device): void {
  screens.push(() => (
    <ProfilesScreen
      device={device}
      profiles={saved.profiles.value.profiles}
      onBack={screens.pop}
      onChange={(change) => {
        saved.profiles.update((stored) => ({ ...stored, profiles: change(stored.profiles) }));
        screens.redraw();
      }}
    />
  ));
}

export function showControls(game: Game): void {
  game.screens.push(() => (
    <ControlsScreen onProfiles={(device) => showProfiles(game, device)} onBack={game.screens.pop} />
  ));
}

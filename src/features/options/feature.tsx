import type { AppContext } from '../../app/context.ts';
import type { Feature } from '../../app/feature.ts';
import { Options } from './options-screen.tsx';
import './options.css';

export function options({ screens, settings }: AppContext): Feature {
  const run = (): void =>
    screens.push(() => (
      <Options
        values={settings.value}
        onBack={screens.pop}
        onChange={(changes) => {
          settings.change(changes);
          screens.redraw();
        }}
      />
    ));
  return {
    menuEntries: [{ section: 'settings', label: 'Options', blurb: 'Sound, rounds and picture.', run }],
    pauseEntries: () => [{ label: 'Options', run }],
  };
}

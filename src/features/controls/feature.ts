import type { AppContext } from '../../app/context.ts';
import type { Feature } from '../../app/feature.ts';
import { whenLoaded } from '../../app/flow/wait-for.tsx';

export function controls(app: AppContext): Feature {
  const run = (): void => whenLoaded(app, import('./screens.tsx'), ({ showControls }) => showControls(app));
  return {
    menuEntries: [{ section: 'settings', label: 'Controls', blurb: 'Rebind keys and pads, and save profiles.', run }],
    setupPrompts: [{ action: 'menu_controls', label: 'Controls', run }],
    pauseEntries: () => [{ label: 'Controls', run }],
  };
}

import type { AppContext } from '../../app/context.ts';
import type { Feature } from '../../app/feature.ts';
import { whenLoaded } from '../../app/flow/wait-for.tsx';
import { browserKeyNotices } from '../../input/setup/browser-bindings.ts';
import { SetupRequests } from './pad-setup/setup-requests.ts';

export function controls(app: AppContext): Feature {
  const { input } = app;
  const requests = new SetupRequests();
  const run = (): void => whenLoaded(app, import('./screens.tsx'), ({ showControls }) => showControls(app));
  return {
    menuEntries: [{ section: 'settings', label: 'Controls', blurb: 'Rebind keys and pads, and save profiles.', run }],
    setupPrompts: [{ action: 'menu_controls', label: 'Controls', run }],
    pauseEntries: () => [{ label: 'Controls', run }],
    onReady() {
      for (const device of [...input.keyboardHalves, input.sharedKeys])
        for (const notice of browserKeyNotices(device, input.keyLayout)) app.notify(notice);
    },
    interruptMenu() {
      const device = requests.find(input.devices);
      if (device) whenLoaded(app, import('./pad-setup/screens.tsx'), ({ offerSetup }) => offerSetup(app, device));
      return device !== undefined;
    },
  };
}

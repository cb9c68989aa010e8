import type { AppContext } from '../../app/context.ts';
import type { Feature } from '../../app/feature.ts';
import { whenLoaded } from '../../app/flow/wait-for.tsx';
import type { Device } from '../../input/device.ts';
import { browserKeyNotices } from '../../input/setup/browser-bindings.ts';
import { unboundNotices } from '../../input/setup/unbound.ts';
import { SetupRequests } from './pad-setup/setup-requests.ts';

export function controls(app: AppContext): Feature {
  const { input } = app;
  const requests = new SetupRequests();
  const told = new Set<Device>();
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
      // A pad appears only once it is used, so this cannot be said at the start.
      for (const device of input.devices.filter((each) => !told.has(each))) {
        told.add(device);
        for (const notice of unboundNotices(device)) app.notify(notice);
      }
      const device = requests.find(input.devices);
      if (device) whenLoaded(app, import('./pad-setup/screens.tsx'), ({ offerSetup }) => offerSetup(app, device));
      return device !== undefined;
    },
  };
}

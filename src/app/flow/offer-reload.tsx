import { Dialog } from '../../ui/widgets/dialog.tsx';
import type { AppContext } from '../context.ts';
import { fetchOfflineList, hasThisPage } from '../offline/offline-list.ts';
import type { OpenScreen } from '../screen-stack.tsx';

let offer: OpenScreen | undefined;

function offerReload(app: AppContext, name: string, heading: string, text: string): void {
  if (offer?.isTop()) return;
  app.pause();
  // A room or a replay in the address is still wanted after the reload, and a fight that was left for the menu is not.
  const run = (): void => (location.hash ? location.reload() : location.replace(location.pathname));
  const own = app.screens.open(() => (
    <Dialog
      name={name}
      heading={heading}
      answers={[{ label: 'Reload', run }]}
      cancel="Later"
      onCancel={() => own.close()}
    >
      <p role="alert">{text}</p>
    </Dialog>
  ));
  offer = own;
}

export function offerNewVersion(app: AppContext): void {
  offerReload(
    app,
    'new-version',
    'A new version is out',
    'Reload to play it. Your settings, records and replays are kept.',
  );
}

/** Says what could not be downloaded, or if a new deployment has taken it away, says that. */
export async function reportDownloadError(app: AppContext, error: Error): Promise<void> {
  const list = await fetchOfflineList();
  if (list && !hasThisPage(list)) offerNewVersion(app);
  else offerReload(app, 'not-downloaded', 'A download failed', `${error.message} Try again in a moment, or reload.`);
}

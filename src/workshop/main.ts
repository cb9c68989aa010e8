import { HANDOVER_PARAMETER, takeHandedOver } from '../app/drafts/handover.ts';
import { filesFromDrop } from '../app/drafts/picked-files.ts';
import { listenForChanges } from '../app/site/changes.ts';
import { siteFiles } from '../app/site/files.ts';
import { readIndex } from './drafts/build.ts';
import { Workshop } from './workshop.tsx';

function acceptDrops(workshop: Workshop): void {
  for (const type of ['dragover', 'dragleave', 'drop'] as const) {
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      // Stopped in the capture phase, or the code editor would paste a dropped file's text.
      event.preventDefault();
      event.stopPropagation();
      document.body.classList.toggle('dropping', type === 'dragover');
      if (type === 'drop') void workshop.importFiles(filesFromDrop(event.dataTransfer));
    };
    addEventListener(type, onDrag, true);
  }
}

async function followDisk(workshop: Workshop): Promise<void> {
  workshop.site.forget();
  // The new index has no key for what has been deleted.
  const deleted = { rules: undefined, controls: undefined, title: undefined };
  Object.assign(workshop.index, deleted, await readIndex(workshop.site));
  workshop.session?.refresh();
}

/** Imports the file that was dropped on the game's page, which sends a MUGEN character here. */
async function importHandedOver(workshop: Workshop): Promise<void> {
  history.replaceState(null, '', location.pathname);
  const file = await takeHandedOver().catch(() => undefined);
  if (file) await workshop.importFiles(Promise.resolve([[file.name, file]]));
}

async function start(root: HTMLElement): Promise<void> {
  const site = siteFiles(fetch);
  const workshop = new Workshop(root, site, await readIndex(site));
  addEventListener('error', ({ error }) => error && workshop.showError(error));
  addEventListener('unhandledrejection', ({ reason }) => workshop.showError(reason));
  addEventListener('popstate', () => workshop.route());
  addEventListener('beforeunload', (event) => workshop.store.isAllStored || event.preventDefault());
  root.replaceChildren();
  acceptDrops(workshop);
  if (workshop.index.live) listenForChanges(() => followDisk(workshop));
  await workshop.route();
  if (new URLSearchParams(location.search).has(HANDOVER_PARAMETER)) await importHandedOver(workshop);
}

const root = document.querySelector('main') ?? document.body;
start(root).catch((error: unknown) => {
  const text = `The Workshop cannot start. ${error instanceof Error ? error.message : error}`;
  root.replaceChildren(
    Object.assign(document.createElement('p'), { className: 'alarm', role: 'alert', textContent: text }),
  );
});

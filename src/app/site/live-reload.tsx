import { render } from 'preact';
import { setPageIcon } from '../../browser/page-icon.ts';
import { DEFAULT_ICON, DEFAULT_TITLE } from '../../content/data-index.ts';
import { DATA_FOLDER, INDEX_FILE } from '../../content/file-names.ts';
import { formatDiagnostic } from '../../content/source/diagnostics.ts';
import { LiveProblems } from '../../ui/fight/live-problems.tsx';
import type { App } from '../app.ts';
import { listenForChanges } from './changes.ts';
import { keepWorker, runInCompileWorker } from './compiling/compile-worker.ts';
import type { SiteContent } from './content.ts';
import { type SiteFiles, siteUrl } from './files.ts';
import { PageAddress } from './page-address.ts';

/** The fighters and the stage on screen, which an edit must reach first. */
function itemsOnScreen({ context: { content }, fights }: App): SiteContent['items'] {
  const { lineup } = fights.fight ?? {};
  if (!lineup) return [];
  const items = [...lineup.fighters.map((each) => content.fighters.itemOf(each)), content.stages.itemOf(lineup.stage)];
  return [...new Set(items.filter((item) => item !== undefined))];
}

/** Starts the address's fight again if it can now be loaded as it was asked for. Returns whether it could. */
async function retryAddress({ context, fights }: App): Promise<boolean> {
  const address = new PageAddress(location.search);
  const offered = address.mode(context.modes);
  const link = offered && (await address.load(offered, context.content));
  if (!link || address.notices.length > 0) return false;
  if (link.lineup && fights.mode?.id === link.mode.id) fights.play(link.mode, link.lineup);
  return true;
}

/**
 * Keeps the running game up to date with the files on disk. `hasStandIns` says that the address names a fighter or a
 * stage that has not loaded, and that another stands in for it.
 */
export function followChanges(app: App, files: SiteFiles, hasStandIns: boolean): void {
  const { content, input } = app.context;
  const panel = document.createElement('div');
  document.querySelector('main')?.append(panel);
  let isWaiting = hasStandIns;
  let queued = 0;

  const show = (problems: readonly string[], isBroken: boolean): void =>
    render(<LiveProblems problems={problems} isBroken={isBroken} onClose={() => render(null, panel)} />, panel);
  const showDiagnostics = (): void => {
    const { diagnostics } = content;
    show(
      diagnostics.map(formatDiagnostic),
      diagnostics.some(({ severity }) => severity === 'error'),
    );
  };
  /** Gives way to a newer edit, whose reload loads everything too. */
  const loadAll = async (): Promise<void> => {
    for (const item of content.items) if (queued === 0) await item.load();
    if (queued === 0) await content.checkSystem();
  };
  const reload = async (paths: readonly string[] | undefined): Promise<void> => {
    const { rules } = content;
    app.problems.isShownElsewhere = true;
    files.forget(paths && [INDEX_FILE, ...paths].map((path) => `${DATA_FOLDER}/${path}`));
    await content.reloadSettings();
    document.title = content.index.title ?? DEFAULT_TITLE;
    setPageIcon(siteUrl(content.index.icon ?? DEFAULT_ICON));
    await Promise.all(itemsOnScreen(app).map((item) => item.load()));
    input.setControls(content.controls);
    await app.followEdits(content.rules !== rules);
    showDiagnostics();
    await loadAll();
    showDiagnostics();
    if (isWaiting) isWaiting = !(await retryAddress(app));
  };
  const begin = async (): Promise<void> => {
    await loadAll();
    if (isWaiting) showDiagnostics();
    // What was compiled before this visit has not warmed the worker up.
    for (const { source } of itemsOnScreen(app)) if (queued === 0) await runInCompileWorker(source.job, files);
  };

  let turn = Promise.resolve();
  const queue = (work: () => Promise<void>): void => {
    queued++;
    const run = (): Promise<void> => {
      queued--;
      return work().catch((error: unknown) => show([error instanceof Error ? error.message : String(error)], true));
    };
    turn = turn.then(run);
  };

  keepWorker();
  queue(begin);
  listenForChanges((paths) => queue(() => reload(paths)));
}

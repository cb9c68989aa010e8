import { render } from 'preact';
import { CHANGES_FILE, INDEX_FILE } from '../../content/catalogue.ts';
import { formatDiagnostic } from '../../content/source/diagnostics.ts';
import { LiveProblems } from '../../ui/fight/live-problems.tsx';
import { accept, type Result, refuse } from '../../util/result.ts';
import type { App } from '../app.ts';
import { DATA, type SiteContent } from './content.ts';
import { type SiteFiles, siteUrl } from './files.ts';
import { readAddress } from './page-address.ts';

/** Keeps the running game up to date with the files on disk. `load` must keep the last good version of a broken one. */
export function followChanges(app: App, files: SiteFiles, load: () => Promise<Result<SiteContent>>): void {
  const { context, fights } = app;
  const panel = document.createElement('div');
  document.querySelector('main')?.append(panel);
  let turn = Promise.resolve();

  // The address may name a fighter or a stage that has not loaded yet, and that another stands in for.
  let isWaiting = readAddress(location.search, context.content, context.modes).notices.length > 0;
  const show = (loaded: Result<SiteContent>): void => {
    const problems = loaded.ok ? loaded.value.diagnostics.map(formatDiagnostic) : [loaded.reason];
    const isBroken = !loaded.ok || loaded.value.diagnostics.some(({ severity }) => severity === 'error');
    render(<LiveProblems problems={problems} isBroken={isBroken} onClose={() => render(null, panel)} />, panel);
  };
  const reload = async (paths: readonly string[] | undefined): Promise<void> => {
    files.forget(paths && [INDEX_FILE, ...paths].map((path) => `${DATA}/${path}`));
    const loaded = await load().catch((error: unknown) => refuse(String(error)));
    show(loaded);
    if (!loaded.ok) return;
    const content = loaded.value;
    context.input.setControls(content.controls);
    app.update(content);
    const { fight, notices } = readAddress(location.search, content, context.modes);
    if (!isWaiting || !fight || notices.length > 0) return;
    isWaiting = false;
    if (fights.mode?.id === fight.mode.id && !fight.mode.openWith) fights.play(fight.mode, fight.lineup);
  };
  const queue = (paths?: readonly string[]): void => {
    turn = turn.then(() => reload(paths));
  };

  if (isWaiting) show(accept(context.content));
  const changes = new EventSource(siteUrl(`${DATA}/${CHANGES_FILE}`));
  changes.addEventListener('message', ({ data }) => queue(JSON.parse(data)));
  let wasAway = false;
  changes.addEventListener('error', () => {
    wasAway = true;
  });
  // Anything may have changed while the server was away.
  changes.addEventListener('open', () => wasAway && queue());
}

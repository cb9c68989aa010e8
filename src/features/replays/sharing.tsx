import type { AppContext } from '../../app/context.ts';
import { waitFor } from '../../app/flow/wait-for.tsx';
import { siteFiles } from '../../app/site/files.ts';
import type { Recording } from '../../lab/replay/format.ts';
import { writeLink } from '../../lab/replay/link.ts';
import type { Site } from '../../lab/replay/link-match-files.ts';
import { Dialog } from '../../ui/widgets/dialog.tsx';
import type { MenuEntry } from '../../ui/widgets/menu.tsx';
import { LinkDialog } from './link-dialog.tsx';

export function showRefusal(
  { screens }: AppContext,
  heading: string,
  text: string,
  answers: readonly MenuEntry[] = [],
): void {
  screens.push(() => (
    <Dialog name="refusal" heading={heading} answers={answers} cancel="Close" onCancel={screens.pop}>
      <p role="alert">{text}</p>
    </Dialog>
  ));
}

/** Each call has a new file cache, so that a release that failed to download is retried by the next link. */
export function siteOf({ content }: AppContext): Site {
  const { fighters, jobs, compile } = content;
  return {
    files: siteFiles(fetch),
    fighter: async (id) => fighters.find(id)?.load(),
    ruleChanges: jobs.rules.changes,
    compile,
  };
}

export async function showLink(app: AppContext, recording: Recording): Promise<void> {
  const written = await waitFor(app, 'Making the link', (progress) =>
    progress.track(writeLink(recording, siteOf(app))),
  );
  if (written === undefined) return;
  if (!written.ok) {
    showRefusal(
      app,
      'No link for this one',
      `This replay cannot be a link: ${written.reason}. Export it, and send the file.`,
    );
    return;
  }
  const link = location.origin + location.pathname + written.value;
  app.screens.push(() => <LinkDialog link={link} onClose={app.screens.pop} />);
}

import type { AppContext } from '../../app/context.ts';
import { showRefusal } from '../../app/flow/refusal.tsx';
import { waitFor } from '../../app/flow/wait-for.tsx';
import { siteFiles } from '../../app/site/files.ts';
import type { Recording } from '../../lab/replay/format.ts';
import { writeLink } from '../../lab/replay/link.ts';
import type { Site } from '../../lab/replay/link-match-files.ts';
import { refuse } from '../../util/result.ts';
import { LinkDialog } from './link-dialog.tsx';

/** Each call has a new file cache, so that a release that failed to download is retried by the next link. */
export function siteOf({ content }: AppContext): Site {
  const { fighters, jobs, compile } = content;
  return {
    files: siteFiles(fetch),
    // Nobody else's browser has this one's received fighters.
    fighter: async (id) => fighters.usable.find((item) => item.id === id)?.load(),
    ruleChanges: jobs.rules.changes,
    compile,
  };
}

export async function showLink(app: AppContext, recording: Recording): Promise<void> {
  const { rulesOwner } = app.content;
  const written =
    rulesOwner === undefined
      ? await waitFor(app, 'Making the link', (progress) => progress.track(writeLink(recording, siteOf(app))))
      : refuse(`the game is under ${rulesOwner}'s own rules, which this site does not have`);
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

import type { Recording } from '../../lab/replay/format.ts';
import { writeLink } from '../../lab/replay/link.ts';
import type { Site } from '../../lab/replay/link-content.ts';
import { LinkDialog } from './link-dialog.tsx';
import { Dialog } from '../../ui/widgets/dialog.tsx';
import type { MenuEntry } from '../../ui/widgets/menu.tsx';
import type { Game } from '../../app/app.tsx';
import { siteFiles } from '../../app/site/files.ts';
import { waitFor } from '../../app/flow/wait-for.tsx';

export function tell({ screens }: Game, heading: string, text: string, answers: readonly MenuEntry[] = []): void {
  screens.push(() => (
    <Dialog name="refusal" heading={heading} answers={answers} cancel="Close" onCancel={screens.pop}>
      <p role="alert">{text}</p>
    </Dialog>
  ));
}

/** A release that failed to download is asked for afresh by the next link. */
export function siteOf({ content }: Game): Site {
  return { files: siteFiles(fetch), roster: content.roster };
}

export async function showLink(game: Game, recording: Recording): Promise<void> {
  const written = await waitFor(game, 'Making the link', () => writeLink(recording, siteOf(game)));
  if (written === undefined) return;
  if (typeof written === 'string') {
    tell(game, 'No link for this one', `This replay cannot be a link: ${written}. Export it, and send the file.`);
    return;
  }
  const link = location.origin + location.pathname + written.fragment;
  game.screens.push(() => <LinkDialog link={link} onClose={game.screens.pop} />);
}

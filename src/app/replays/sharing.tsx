import type { Recording } from '../../lab/replay/format.ts';
import { writeLink } from '../../lab/replay/link.ts';
import { LinkDialog } from '../../ui/replays/link-dialog.tsx';
import { Dialog } from '../../ui/widgets/dialog.tsx';
import type { MenuEntry } from '../../ui/widgets/menu.tsx';
import type { Game } from '../game.tsx';

export function tell({ screens }: Game, heading: string, text: string, answers: readonly MenuEntry[] = []): void {
  screens.push(() => (
    <Dialog name="refusal" heading={heading} answers={answers} cancel="Close" onCancel={screens.pop}>
      <p role="alert">{text}</p>
    </Dialog>
  ));
}

export function showLink(game: Game, recording: Recording): void {
  const written = writeLink(recording, game.content.roster);
  if (typeof written === 'string') {
    tell(game, 'No link for this one', `This replay cannot be a link: ${written}. Export it, and send the file.`);
    return;
  }
  const link = location.origin + location.pathname + written.fragment;
  game.screens.push(() => <LinkDialog link={link} onClose={game.screens.pop} />);
}

import { Dialog } from '../../ui/widgets/dialog.tsx';
import type { MenuEntry } from '../../ui/widgets/menu.tsx';
import type { AppContext } from '../context.ts';

/** Says why something that the player asked for cannot be done. */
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

import type { AppContext } from '../../app/context.ts';
import type { Feature } from '../../app/feature.ts';
import type { Fight } from '../../app/fight/controller.ts';
import { whenLoaded } from '../../app/flow/wait-for.tsx';

export function moveList(app: AppContext): Feature {
  const show = (fight: Fight): void =>
    whenLoaded(app, import('./screens.tsx'), ({ showMoveList }) => showMoveList(app, fight));
  return { pauseEntries: (fight) => [{ label: 'Move list', run: () => show(fight) }] };
}

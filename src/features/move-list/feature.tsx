import type { AppContext } from '../../app/context.ts';
import type { Feature } from '../../app/feature.ts';
import type { Fight } from '../../app/fight/controller.ts';
import { MoveList } from './move-list.tsx';
import './move-list.css';

function showMoveList({ screens, input }: AppContext, { lineup, match }: Fight): void {
  const { max, bars } = match.rules.meter;
  const first = input.seats.seatOf(input.lastUsed) ?? 0;
  screens.push(() => <MoveList lineup={lineup} first={first} meterPerBar={max / bars} onBack={screens.pop} />);
}

export function moveList(app: AppContext): Feature {
  return { pauseEntries: (fight) => [{ label: 'Move list', run: () => showMoveList(app, fight) }] };
}

import type { AppContext } from '../../app/context.ts';
import type { Fight } from '../../app/fight/controller.ts';
import { MoveList } from './move-list.tsx';
import './move-list.css';

export function showMoveList({ screens, input }: AppContext, { lineup, match }: Fight): void {
  const first = input.seats.seatOf(input.lastUsed) ?? 0;
  screens.push(() => <MoveList lineup={lineup} first={first} rules={match.rules} onBack={screens.pop} />);
}

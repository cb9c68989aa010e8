import type { EventType } from '../../core/events.ts';
import type { Match } from '../../core/match.ts';
import type { Input } from '../../input/input.ts';

/** How hard the one on the receiving end feels the lightest blow of each kind. */
const FORCE: Partial<Record<EventType, number>> = {
  block: 0.12,
  armor: 0.2,
  hit: 0.3,
  guard_break: 0.6,
  slam: 0.7,
  ko: 1,
};
const ATTACKER_SHARE = 0.4;

/** Shakes the pads for the tick just stepped. */
export function rumble(match: Match, input: Input): void {
  for (let index = 0; index < match.events.count; index++) {
    const { type, player, weight } = match.events.at(index);
    const force = Math.min(1, (FORCE[type] ?? 0) * (1 + weight * 0.7));
    if (force === 0) continue;
    const milliseconds = type === 'ko' ? 600 : 60 + force * 160;
    input.rumble(0, player === 1 ? force * ATTACKER_SHARE : force, milliseconds);
    input.rumble(1, player === 2 ? force * ATTACKER_SHARE : force, milliseconds);
  }
}

import type { MatchEvent, Opening } from '../../core/events.ts';

/** A blow that only pushes, such as a burst, is not shown as a counter or a punish. */
export function shownOpeningOf({ type, damage, opening }: Readonly<MatchEvent>): Opening {
  return type === 'hit' && damage === 0 ? 'none' : opening;
}

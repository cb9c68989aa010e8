import type { Match } from '../../../core/match.ts';
import type { Seat } from '../../../core/seat.ts';
import { at } from '../../../util/lists.ts';
import { type Coaching, coach, NO_COACHING } from '../coach/coach.ts';
import { type Figures, NO_FIGURES, updateFigures } from './figures.ts';
import { addColumn, EMPTY_METER, type FrameMeter } from './frame-meter.ts';
import { addInput, type Held } from './input-history.ts';
import { addMessages, type Message } from './messages.ts';

/** All that the room shows. Nothing in it is ever changed, so keeping one is enough to go back to it. */
export interface Readings {
  readonly meter: FrameMeter;
  readonly figures: readonly [Figures, Figures];
  readonly inputs: readonly Held[];
  readonly coaching: Coaching;
  readonly messages: readonly Message[];
}

export const NO_READINGS: Readings = {
  meter: EMPTY_METER,
  figures: [NO_FIGURES, NO_FIGURES],
  inputs: [],
  coaching: NO_COACHING,
  messages: [],
};

/** The readings after a tick that took the match from `before` to `match`. `seat` is the one the player holds. */
export function read(last: Readings, before: Match, match: Match, copy: Match, seat: Seat): Readings {
  return {
    meter: addColumn(last.meter, match),
    figures: [updateFigures(last.figures[0], match, copy, 1), updateFigures(last.figures[1], match, copy, 2)],
    inputs: addInput(last.inputs, at(match.fighters, seat).controls.held),
    coaching: coach(last.coaching, before, match, seat),
    messages: addMessages(last.messages, match),
  };
}

import type { Match } from '../../../core/match.ts';
import type { Seat } from '../../../core/seat.ts';
import { at } from '../../../util/lists.ts';
import { type Explanations, explainTick, NO_EXPLANATIONS } from '../explanations/explain.ts';
import { type AttackData, NO_ATTACK_DATA, updateAttackData } from './attack-data.ts';
import { addColumn, EMPTY_METER, type FrameMeter } from './frame-meter.ts';
import { addInput, type HeldInput } from './input-history.ts';
import { addMessages, type ScriptMessage } from './script-messages.ts';

/** Everything that the training panels show. It is immutable, so rewinding only needs to keep a reference. */
export interface Readings {
  readonly meter: FrameMeter;
  readonly attackData: readonly [AttackData, AttackData];
  readonly inputs: readonly HeldInput[];
  readonly explanations: Explanations;
  readonly messages: readonly ScriptMessage[];
}

export const NO_READINGS: Readings = {
  meter: EMPTY_METER,
  attackData: [NO_ATTACK_DATA, NO_ATTACK_DATA],
  inputs: [],
  explanations: NO_EXPLANATIONS,
  messages: [],
};

/** The readings after a tick that took the match from `before` to `match`. `seat` is the one the player holds. */
export function updateReadings(last: Readings, before: Match, match: Match, scratch: Match, seat: Seat): Readings {
  return {
    meter: addColumn(last.meter, match),
    attackData: [
      updateAttackData(last.attackData[0], match, scratch, 1),
      updateAttackData(last.attackData[1], match, scratch, 2),
    ],
    inputs: addInput(last.inputs, at(match.fighters, seat).controls.held),
    explanations: explainTick(last.explanations, before, match, scratch, seat),
    messages: addMessages(last.messages, match),
  };
}

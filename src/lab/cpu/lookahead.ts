import { type Move, Window } from '../../core/definitions/move.ts';
import { NO_SCRIPT } from '../../core/definitions/script.ts';
import { type Fighter, isAirborne } from '../../core/match.ts';
import { State } from '../../core/state/fighter.ts';
import { isCatch } from './move-kinds.ts';
import type { OpponentModel, Perception } from './perception.ts';

export type MoveOutcome = 'no_start' | 'beaten' | 'missed' | 'blocked' | 'lands';

/** Simulates the inputs up to the move's first contact. With a `maxWait` of 0, only until the move starts. */
export function simulateMove(
  perception: Perception,
  words: readonly number[],
  move: Move,
  model: OpponentModel,
  maxWait: number,
): MoveOutcome {
  const result = play(perception, words, move, model, maxWait);
  perception.reset();
  return result;
}

function isSpent(me: Fighter, move: Move): boolean {
  const isPlain = move.hits.length > 0 && move.shots.length === 0 && move.script === NO_SCRIPT;
  return isPlain && me.move === move.index && me.frame > move.ends[Window.Active];
}

function play(
  perception: Perception,
  words: readonly number[],
  move: Move,
  model: OpponentModel,
  maxWait: number,
): MoveOutcome {
  const { match, me, foe } = perception;
  const wasInCombo = foe.combo.hits > 0;
  // A buffered press outlasts hitstop by the length of the input buffer.
  let deadline = words.length + me.hitstop + match.freeze + match.rules.input.buffer;
  let started = false;
  for (let tick = 0; tick < deadline + (started ? 0 : me.hitstop); tick++) {
    perception.simulate(words[tick] ?? 0, model);
    if (started && me.frozen) deadline++;
    for (let index = 0; index < match.events.count; index++) {
      const event = match.events.at(index);
      const lands = event.type === 'hit' || event.type === 'throw';
      if (event.player !== me.owner.player) {
        if (lands || event.type === 'tech' || (started && isCatch(event.type))) return 'beaten';
      } else if (event.type === 'move' && event.move === move.id && tick >= words.length - 2) {
        if (maxWait === 0) return 'missed';
        started = true;
        deadline = tick + maxWait;
      } else if (started && (lands || event.type === 'block')) {
        const isTrade = me.state === State.Hitstun || (me.state === State.Juggle && isAirborne(me));
        if (isTrade) return 'beaten';
        return lands && (event.combo !== 1 || !wasInCombo) ? 'lands' : 'blocked';
      }
    }
    // The rest is not played once the move can no longer land, or the combo that it was to extend is over.
    if (started && model === 'defends' && isSpent(me, move)) break;
    if (wasInCombo && model === 'defends' && foe.combo.hits === 0) return 'blocked';
  }
  return started ? 'missed' : 'no_start';
}

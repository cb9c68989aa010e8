import { isFree, isGroundNeutral } from '../../core/action/states.ts';
import { Height } from '../../core/definitions/attack.ts';
import type { Move } from '../../core/definitions/move.ts';
import { attackByCode, isAirborne } from '../../core/match.ts';
import { State } from '../../core/state/fighter.ts';
import type { OpponentModel, Perception } from './perception.ts';

/** How the next moments go if the CPU does nothing. Times are ticks from now. */
export interface Forecast {
  /** Ticks until the CPU can act. */
  readonly freeIn: number;
  /** The last tick on which the opponent cannot block. */
  readonly openFor: number;
  readonly threat: { readonly in: number; readonly isOverhead: boolean; readonly isThrow: boolean } | undefined;
  /** The distance between the two, and the opponent's height, on each tick. */
  readonly gaps: readonly number[];
  readonly heights: readonly number[];
}

const HORIZON = 60;

export function forecastOf(perception: Perception): Forecast {
  const { match, me, foe } = perception;
  const gaps = [Math.abs(foe.x - me.x)];
  const heights = [foe.y];
  let freeIn = isFree(me) ? 1 : Number.POSITIVE_INFINITY;
  let openFor = 0;
  let threat: Forecast['threat'];
  for (let tick = 1; tick <= HORIZON && !threat; tick++) {
    const isCalm = isGroundNeutral(foe.state) && foe.owner.entityCount === 0 && !perception.repeatDetector.isRepeating;
    if ((isCalm || foe.state === State.Down) && freeIn < tick) break;
    perception.simulate(0, 'carries_on');
    gaps.push(Math.abs(foe.x - me.x));
    heights.push(foe.y);
    if (isFree(me)) freeIn = Math.min(freeIn, tick);
    if (
      !isGroundNeutral(foe.state) &&
      foe.state !== State.Blockstun &&
      foe.state !== State.Down &&
      foe.state !== State.Rising
    )
      openFor = tick;
    for (let index = 0; index < match.events.count; index++) {
      const { type, player } = match.events.at(index);
      if (player === me.owner.player || (type !== 'hit' && type !== 'block' && type !== 'throw')) continue;
      const height = attackByCode(foe.owner, me.taken)?.height;
      threat = { in: tick, isOverhead: height === Height.Overhead, isThrow: type === 'throw' };
    }
  }
  perception.reset();
  return { freeIn, openFor, threat, gaps, heights };
}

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
        if (lands || event.type === 'tech') return 'beaten';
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
  }
  return started ? 'missed' : 'no_start';
}

import { isInHitReaction } from '../../core/action/states.ts';
import { clamp } from '../../core/units.ts';
import { at } from '../../util/lists.ts';
import type { ComboNode } from './node.ts';
import type { ComboPlayer } from './player.ts';
import { type Resource, resourcesOf } from './resources.ts';

/** The least and the most that a resource held over some laps. */
interface Range {
  low: number;
  high: number;
}

/** Three of these are far more repeats than any scaling, pushback or juggle limit lets a finite loop have. */
const STRETCH_OF_LAPS = 50;

/** Undefined if the victim got free, or a lap did not hit. */
function playLaps(
  player: ComboPlayer,
  words: readonly number[],
  laps: number,
  resources: readonly Resource[],
  beforeLap?: () => void,
): Range[] | undefined {
  const { victim } = player;
  const ranges = resources.map(({ max }) => ({ low: max, high: 0 }));
  for (let lap = 0; lap < laps; lap++) {
    const { hits } = victim.combo;
    beforeLap?.();
    for (const word of words) {
      player.play(word);
      if (!isInHitReaction(victim)) return undefined;
      for (let index = 0; index < ranges.length; index++) {
        const range = at(ranges, index);
        const value = at(resources, index).read();
        range.low = Math.min(range.low, value);
        range.high = Math.max(range.high, value);
      }
    }
    if (victim.combo.hits <= hits) return undefined;
  }
  return ranges;
}

/** Whether the inputs can be repeated from the node for ever. */
export function repeatsForEver(player: ComboPlayer, node: ComboNode, words: readonly number[]): boolean {
  player.goTo(node);
  const resources = resourcesOf(player.me);
  const stretch = (): Range[] | undefined => playLaps(player, words, STRETCH_OF_LAPS, resources);
  const earlier = stretch() && stretch();
  const later = earlier && stretch();
  if (!earlier || !later) return false;

  // A gauge that is still falling or rising may take thousands of laps to get to its end, so it is put there.
  let isSteady = true;
  for (const [index, resource] of resources.entries()) {
    const [before, { low, high }] = [at(earlier, index), at(later, index)];
    if (low >= before.low && high <= before.high) continue;
    isSteady = false;
    resource.write(clamp(resource.read() + (low < before.low ? -low : resource.max - high), 0, resource.max));
  }
  return isSteady || stretch() !== undefined;
}

/** Whether the inputs can be repeated `laps` times when the meter and gauges are filled before each. */
export function repeatsIfRefilled(
  player: ComboPlayer,
  node: ComboNode,
  words: readonly number[],
  laps: number,
): boolean {
  player.goTo(node);
  const resources = resourcesOf(player.me);
  const refill = (): void => {
    for (const resource of resources) resource.write(resource.max);
  };
  return playLaps(player, words, laps, [], refill) !== undefined;
}

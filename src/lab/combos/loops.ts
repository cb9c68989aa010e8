import { isInHitReaction } from '../../core/action/states.ts';
import type { Move } from '../../core/definitions/move.ts';
import { restore } from '../../core/snapshot.ts';
import { type ComboExplorer, type ComboNode, pathOf } from './explorer.ts';

/** A lead-in, and inputs that can then be repeated without the victim ever getting free. */
export interface Loop {
  readonly node: ComboNode;
  readonly moves: readonly Move[];
  readonly words: readonly number[];
}

/** Far more repeats than any scaling, pushback, juggle limit or meter lets a finite loop have. */
const INFINITE_REPEATS = 150;

function repeats(explorer: ComboExplorer, node: ComboNode, words: readonly number[]): boolean {
  const { match } = explorer;
  const victim = match.fighters[1];
  restore(match, node.snapshot);
  for (let lap = 0; lap < INFINITE_REPEATS; lap++) {
    const { hits } = victim.combo;
    for (const word of words) {
      explorer.play(word);
      if (!isInHitReaction(victim)) return false;
    }
    if (victim.combo.hits <= hits) return false;
  }
  return true;
}

/** If a combo has returned to an earlier move, tests whether that cycle repeats for ever. */
export function findLoop(explorer: ComboExplorer, node: ComboNode): Loop | undefined {
  const path = pathOf(node);
  const earlier = path.findLastIndex((step) => step !== node && step.move === node.move);
  const lap = earlier < 0 ? [] : path.slice(earlier + 1);
  const words = lap.flatMap((step) => step.words);
  if (lap.length === 0 || !repeats(explorer, node, words)) return undefined;
  const moves = lap.flatMap((step) => step.move ?? []);
  return { node, words, moves: [...moves.slice(-1), ...moves.slice(0, -1)] };
}

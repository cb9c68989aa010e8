import { isReeling } from '../../core/action/states.ts';
import type { Move } from '../../core/definitions/move.ts';
import { restore } from '../../core/snapshot.ts';
import { type Branch, type Explorer, pathOf } from './explorer.ts';

/** A lead-in, and inputs that can then be repeated without the victim ever getting free. */
export interface Loop {
  readonly branch: Branch;
  readonly moves: readonly Move[];
  readonly words: readonly number[];
}

/** Far more repeats than any scaling, pushback, juggle limit or meter lets a finite loop have. */
const ENDLESS = 150;

function repeats(explorer: Explorer, branch: Branch, words: readonly number[]): boolean {
  const { match } = explorer;
  const victim = match.fighters[1];
  restore(match, branch.snapshot);
  for (let lap = 0; lap < ENDLESS; lap++) {
    const { hits } = victim.combo;
    for (const word of words) {
      explorer.play(word);
      if (!isReeling(victim)) return false;
    }
    if (victim.combo.hits <= hits) return false;
  }
  return true;
}

/** If a combo has come back to one of its earlier moves, tries going round again and again. */
export function findLoop(explorer: Explorer, branch: Branch): Loop | undefined {
  const path = pathOf(branch);
  const earlier = path.findLastIndex((step) => step !== branch && step.move === branch.move);
  const lap = earlier < 0 ? [] : path.slice(earlier + 1);
  const words = lap.flatMap((step) => step.words);
  if (lap.length === 0 || !repeats(explorer, branch, words)) return undefined;
  const moves = lap.flatMap((step) => step.move ?? []);
  return { branch, words, moves: [...moves.slice(-1), ...moves.slice(0, -1)] };
}

import type { Character } from '../../core/definitions/character.ts';
import type { Trial } from '../../lab/trials/trial.ts';

export interface TrialStep {
  readonly name: string;
  /** In numpad notation; empty for a move that follows by itself. */
  readonly input: string;
  /** `cancel` or `link`; empty for the first. */
  readonly join: string;
}

export function stepsOf({ moves }: Character, trial: Trial): TrialStep[] {
  return trial.moves.map((id, index) => {
    const move = moves.find((each) => each.id === id);
    return { name: move?.name ?? id, input: move?.inputs[0] ?? '', join: (index > 0 && trial.cancels[index]) || '' };
  });
}

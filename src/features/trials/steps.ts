import type { Character } from '../../core/definitions/character.ts';
import type { Trial } from '../../lab/trials/trial.ts';

export interface TrialStep {
  readonly name: string;
  /** In numpad notation; empty for a move that follows by itself. */
  readonly input: string;
  /** `cancel`, `late cancel` or `link`; empty for the first. */
  readonly join: string;
  /** What to tell a player who drops the combo here. */
  readonly advice: string;
}

function adviceFor({ cancels, bridges }: Trial, index: number, before: string): string {
  const join = cancels[index];
  if (join === 'late cancel') return `Press it late in ${before}, but before that move ends.`;
  if (join !== 'cancel') return `Start it as soon as ${before} has ended.`;
  if (bridges.includes(index - 1)) return `Type it during ${before}.`;
  return bridges.includes(index) ? `Press it as ${before} hits.` : 'Type it during the freeze of the hit before.';
}

export function stepsOf({ moves }: Character, trial: Trial): TrialStep[] {
  const found = trial.moves.map((id) => moves.find((each) => each.id === id) ?? { name: id, inputs: [] });
  return found.map(({ name, inputs }, index) => {
    const join = (index > 0 && trial.cancels[index]) || '';
    return { name, input: inputs[0] ?? '', join, advice: adviceFor(trial, index, found[index - 1]?.name ?? '') };
  });
}

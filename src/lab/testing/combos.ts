import { diskFiles } from '../../cli/disk.ts';
import { loadRuleset } from '../../content/ruleset.ts';
import { Report } from '../../content/source/diagnostics.ts';
import { searchCombos } from '../combos/search.ts';
import { runWithProgress } from '../progress.ts';
import { buildWithWarnings, DATA, frames, jab } from './spar.ts';

export const rulesWith = (system) => loadRuleset({ files: diskFiles, report: new Report() }, DATA, { system });
export const noSystem = await rulesWith([]);

export const search = (character, under, reference = 'a.yaml') =>
  runWithProgress(searchCombos(under, character, reference), () => undefined);

/** Builds a character with no system unless one is given, and searches it. */
export async function searchOf(written, under = noSystem) {
  const { character } = await buildWithWarnings(written, under);
  return { character, ...search(character, under) };
}

export const noDecay = { hitstun: { first: 1000, next: 1000 } };
/** Too slow to link into anything. */
export const slam = { ...jab, input: '5H', damage: 50, hitstun: 24, ...frames(4, 1, 40) };
/** A cancel to neutral, paid for from the gauge `fuel`. */
export const snap = (price) => ({
  input: '5Z',
  follow_up: true,
  cancel_from: 'any',
  spend: { fuel: price },
  ...frames(1, 1, 1),
});

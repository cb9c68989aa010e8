import { markdownTable } from '../../src/cli/tables.ts';
import type { LoadedCharacter } from '../../src/content/character/load.ts';
import type { Character } from '../../src/core/definitions/character.ts';
import type { Rules } from '../../src/core/definitions/rules.ts';
import { at } from '../../src/util/lists.ts';
import { enforceTargets } from '../bench/targets.ts';
import { intervalOf, type Sample, winPercent } from './series.ts';
import { loadVariant, type Variant } from './variants.ts';

/** The least win percentage against a fighter with no system, and against one that lacks one of its moves. */
const AGAINST_NONE = 65;
const AGAINST_PART = 51;

/** Prints how often each fighter with the whole system beats itself with none, and with each move taken away. */
export async function measureSystem(rules: Rules, roster: readonly LoadedCharacter[], sample: Sample): Promise<void> {
  const moves = at(roster, 0).character.moves.filter(({ isSystem, inputs }) => isSystem && inputs.length > 0);
  const trials: { name: string; variant: Variant; min: number }[] = [
    { name: 'No system', variant: { system: [] }, min: AGAINST_NONE },
    ...moves.map(({ id, name }) => ({ name: `No ${name}`, variant: { remove: [id] }, min: AGAINST_PART })),
  ];
  const rows = [['Opponent', 'Matches', 'The whole system wins', '95% interval', 'Target']];
  for (const { name, variant, min } of trials) {
    const pairs: [Character, Character][] = [];
    for (const { id, character } of roster) pairs.push([character, await loadVariant(id, variant)]);
    // Each fighter plays two matches in a row, one from each side.
    const percent = winPercent(rules, sample, (index) => at(pairs, (index >> 1) % pairs.length));
    const interval = intervalOf(percent, sample.matches).map(Math.round).join(' to ');
    console.error(`${name}: ${Math.round(percent)}%`);
    rows.push([name, `${sample.matches}`, `${Math.round(percent)}%`, `${interval}%`, `At least ${min}%`]);
    const figure = `the win percentage against "${name}"`;
    enforceTargets({ [figure]: percent }, { [figure]: { min, max: 100 } });
  }
  console.log(`\n${markdownTable(rows)}`);
}

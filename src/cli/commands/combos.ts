import { resolve } from 'node:path';
import { describeAmounts, describeNeeds } from '../../lab/combos/describe-costs.ts';
import { type Combo, type ComboSearchResult, searchCombos } from '../../lab/combos/search.ts';
import { type CommandContext, type ExitCode, pluralize, type RulesOption, withCharacter } from '../command-context.ts';
import { withForwardSlashes } from '../disk.ts';
import { plainTable } from '../tables.ts';

function listed(combos: readonly Combo[]): string {
  const rows = combos.map(({ damage, hits, position, needs, spends, moves }) => [
    damage,
    hits,
    position,
    describeAmounts(needs),
    describeAmounts(spends),
    moves.join(' > '),
  ]);
  return plainTable([['Damage', 'Hits', 'Where', 'Needs', 'Spends', 'Moves'], ...rows]);
}

function describe({ combos, infinites, search }: ComboSearchResult): string {
  const extent = search.complete
    ? 'It extended every combo it found.'
    : 'It extended only the most promising, so better ones may exist.';
  const loops = infinites.map(({ moves, position, needs }) => [
    `  ${moves.join(' > ')} > ...`,
    position,
    describeNeeds(needs),
  ]);
  return [
    combos.length > 0 ? listed(combos) : 'No combo of two moves or more was found.',
    infinites.length > 0
      ? `${pluralize(infinites.length, 'infinite')}:\n${plainTable(loops)}`
      : 'No infinite was found.',
    `The search played ${pluralize(search.ticks, 'tick')} and tried ${pluralize(search.combosTried, 'combo')} of up to ${pluralize(search.longest, 'move')}. ${extent}`,
    'With --json, each result has a scenario that proves it.',
  ].join('\n\n');
}

/** Each scenario carries the author's rules, so that it plays the same from wherever it is saved. */
function withRules(found: ComboSearchResult, rules: object | undefined): ComboSearchResult {
  if (!rules) return found;
  const carrying = <T extends Pick<Combo, 'scenario'>>(result: T): T => ({
    ...result,
    scenario: { ...result.scenario, rules },
  });
  return { ...found, combos: found.combos.map(carrying), infinites: found.infinites.map(carrying) };
}

export function combos(
  name: string,
  options: RulesOption & { readonly json?: boolean },
  context: CommandContext,
): Promise<ExitCode> {
  return withCharacter(name, context, options, ({ character }, ruleset, path) => {
    // The scenarios must find the character from wherever they are saved.
    const isShipped = path.startsWith(`${ruleset.dataFolder}/characters/`) && !/[./]/.test(name);
    const search = searchCombos(ruleset, character, isShipped ? name : withForwardSlashes(resolve(path)));
    let next = search.next();
    for (; !next.done; next = search.next()) context.progress?.('Searching', next.value);
    context.progress?.('Searching', 1);
    const found = withRules(next.value, ruleset.changes);
    context.out(options.json ? JSON.stringify({ character: character.name, ...found }, null, 2) : describe(found));
  });
}

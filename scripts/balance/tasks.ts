import { setImmediate } from 'node:timers/promises';
import type { LoadedCharacter } from '../../src/content/character/load.ts';
import type { Ruleset } from '../../src/content/ruleset.ts';
import type { Character } from '../../src/core/definitions/character.ts';
import { type Combo, searchCombos } from '../../src/lab/combos/search.ts';
import { playSeries, type Series, type SeriesResult } from './series.ts';
import { loadVariant } from './variants.ts';

export type FoundCombo = Pick<Combo, 'moves' | 'damage' | 'spends'>;

export interface FoundCombos {
  /** Best first. */
  readonly combos: readonly FoundCombo[];
  readonly infinites: readonly FoundCombo[];
}

/** The slow work, which may be done in other processes. */
export interface Tasks {
  series(series: Series): Promise<SeriesResult>;
  combos(id: string): Promise<FoundCombos>;
}

/** Does the work in this process. */
export function localTasks(ruleset: Ruleset, roster: readonly LoadedCharacter[]): Tasks {
  const characterOf = (id: string): Character => {
    const found = roster.find((fighter) => fighter.id === id);
    if (!found) throw new Error(`There is no fighter called "${id}".`);
    return found.character;
  };
  const play = async (series: Series): Promise<SeriesResult> => {
    const pairs: [Character, Character][] = [];
    for (const [one, two] of series.pairs)
      pairs.push([characterOf(one), series.variant ? await loadVariant(two, series.variant) : characterOf(two)]);
    return playSeries(ruleset.rules, series, pairs);
  };
  const findCombos = (id: string): FoundCombos => {
    const search = searchCombos(ruleset, characterOf(id), id);
    let next = search.next();
    while (!next.done) next = search.next();
    const brief = ({ moves, damage, spends }: Combo): FoundCombo => ({ moves, damage, spends });
    return { combos: next.value.combos.map(brief), infinites: next.value.infinites.map(brief) };
  };
  // Each task waits for the one before to have been reported, so that progress shows as it is made.
  let last: Promise<unknown> = Promise.resolve();
  const queued = <T>(task: () => T | Promise<T>): Promise<T> => {
    const result = last.then(() => setImmediate()).then(task);
    last = result;
    return result;
  };
  return { series: (series) => queued(() => play(series)), combos: (id) => queued(() => findCombos(id)) };
}

import type { Ruleset } from '../../content/ruleset.ts';
import type { Character } from '../../core/definitions/character.ts';
import { at } from '../../util/lists.ts';
import type { BeamSearch, Situation } from './beam-search.ts';
import { mayBridge } from './bridges.ts';
import { type ComboCosts, costsOf } from './costs.ts';
import { isPlain } from './explorer.ts';
import { bridgesIn, type ComboNode, movesIn, pathOf, wordsIn } from './node.ts';
import { PlainSearch } from './plain-search.ts';
import { variedGauges } from './resources.ts';
import { SpendingSearch } from './spending-search.ts';
import { type VerifiedCombo, verifyCombo } from './verify.ts';

export interface Combo extends Situation, VerifiedCombo, ComboCosts {
  readonly moves: readonly string[];
  /** The places in `moves`, from 0, of those that the combo goes on from without waiting for them to hit. */
  readonly bridges: readonly number[];
}

export interface ComboSearchResult {
  /** Best first. */
  readonly combos: readonly Combo[];
  /** For an infinite, `moves` is one repetition of the loop. */
  readonly infinites: readonly Combo[];
  /** `complete` is false when some combos were left unextended to keep within the budget. */
  readonly search: {
    readonly ticks: number;
    readonly combosTried: number;
    readonly longest: number;
    readonly complete: boolean;
  };
}

/** A result before it is verified. `steps` are the ones to list, and `words` is all of its inputs. */
interface Finding {
  readonly search: BeamSearch;
  readonly steps: readonly ComboNode[];
  readonly words: readonly number[];
}

/** Ticks for each situation. */
const PLAIN_BUDGET = 150_000;
const SPENDING_BUDGET = 80_000;
const INFINITE_DEMO_HITS = 40;

function combosIn(search: BeamSearch): Finding[] {
  return search.chosen().map((node) => ({ search, steps: pathOf(node), words: wordsIn(pathOf(node)) }));
}

function infinitesIn(search: BeamSearch): Finding[] {
  return [...search.loops.values()].map(({ node, steps, words }) => {
    const hits = steps.length - bridgesIn(steps).length;
    const laps = Array.from({ length: Math.ceil(INFINITE_DEMO_HITS / hits) }, () => words);
    return { search, steps, words: [...wordsIn(pathOf(node)), ...laps.flat()] };
  });
}

function idsOf({ steps }: Finding): string[] {
  return movesIn(steps).map(({ id }) => id);
}

/** Removes repeated move lists: a combo that works in an easier situation is not listed again. */
function distinct(findings: readonly Finding[]): Finding[] {
  const names = findings.map((finding) => idsOf(finding).join());
  return findings.filter((_, index) => names.indexOf(at(names, index)) === index);
}

function comboOf(finding: Finding, reference: string): Combo {
  const { search, steps, words } = finding;
  const { scenario, ...figures } = verifyCombo(search.setup, words, reference);
  const costs = costsOf(search.player, words);
  return { moves: idsOf(finding), bridges: bridgesIn(steps), ...figures, ...search.situation, ...costs, scenario };
}

/** Each plain search comes before the one that branches off it. */
function searchesFor(ruleset: Ruleset, character: Character): BeamSearch[] {
  const meters = character.moves.some(({ cost }) => cost > 0) ? [0, ruleset.rules.meter.max] : [0];
  const varied = variedGauges(character);
  const gauges = Object.fromEntries(varied.map(({ id }) => [id, 0]));
  const plain = meters.flatMap((meter) =>
    (['midscreen', 'corner'] as const).map(
      (position) => new PlainSearch(ruleset, character, { position, meter, gauges }, PLAIN_BUDGET),
    ),
  );
  if (varied.length === 0 && character.moves.every((move) => isPlain(move) && !mayBridge(move))) return plain;
  // Weak loops are sought only where a loop is easiest: in the corner, with everything full.
  return [...plain, ...plain.map((each) => new SpendingSearch(ruleset, each, SPENDING_BUDGET, each === plain.at(-1)))];
}

/**
 * Searches the real simulation, mid-screen and in the corner, with the meter and the gauges empty and full. It yields
 * its progress from 0 to 1. `reference` is how the scenarios name the character.
 */
export function* searchCombos(
  ruleset: Ruleset,
  character: Character,
  reference: string,
): Generator<number, ComboSearchResult> {
  const searches = searchesFor(ruleset, character);
  const sum = (of: (search: BeamSearch) => number): number => searches.reduce((total, each) => total + of(each), 0);
  let done = 0;
  for (const search of searches) {
    for (const share of search.run()) yield (done + share * search.budget) / sum(({ budget }) => budget);
    done += search.budget;
  }
  const search = {
    ticks: sum(({ player }) => player.ticks),
    combosTried: sum(({ tried }) => tried),
    longest: Math.max(...searches.map(({ longest }) => longest)),
    complete: searches.every(({ complete }) => complete),
  };
  const listed = (findingsIn: (search: BeamSearch) => Finding[]): Combo[] =>
    distinct(searches.flatMap(findingsIn)).map((finding) => comboOf(finding, reference));
  return { combos: listed(combosIn).sort((a, b) => b.damage - a.damage), infinites: listed(infinitesIn), search };
}

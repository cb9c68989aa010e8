import { writeInputs } from '../../content/scenario/inputs.ts';
import type { Move } from '../../core/definitions/move.ts';
import { ComboExplorer, type ComboNode, pathOf } from '../combos/explorer.ts';
import type { Combo } from '../combos/search.ts';
import { type Matchup, nameOf, setupOf, type Trial, verifyTrial } from './trial.ts';

const WARM_UPS = 3;

function draftOf({ moves, position, meter, scenario: { p1, p2, seed = 1 } }: Combo): Trial {
  const start = { corner: position === 'corner', x: [p1.x ?? 0, p2.x ?? 0] as [number, number], meter, seed };
  return { moves: [...moves], cancels: [], ...start, inputs: p1.inputs ?? '', hits: 0, damage: 0 };
}

function movesOf({ characters: [{ moves }] }: Matchup, trial: Trial): Move[] {
  return trial.moves.flatMap((id) => moves.find((move) => move.id === id) ?? []);
}

function linksOf({ cancels }: Trial): number {
  return cancels.slice(1).filter((join) => join === 'link').length;
}

/**
 * Easy two-move ground combos, with no meter and a normal as starter. Cancels come first, and no move is used twice.
 */
function warmUps(matchup: Matchup, start: Trial): Trial[] {
  const explorer = new ComboExplorer(setupOf(matchup, start));
  const isPlain = ({ move }: ComboNode): boolean => move?.cost === 0 && move.stance !== 'air';
  const openers = explorer
    .expand(explorer.root)
    .filter((node) => isPlain(node) && /^\d?[LMH]$/.test(node.move?.inputs[0] ?? ''));
  const pairs = openers
    .flatMap((opener) => explorer.expand(opener).filter(isPlain))
    .flatMap((node) => {
      const path = pathOf(node);
      const words = path.flatMap((each) => each.words);
      const moves = path.flatMap(({ move }) => move?.id ?? []);
      return verifyTrial(matchup, { ...start, moves, inputs: writeInputs(words, 1) }) ?? [];
    })
    .sort((a, b) => linksOf(a) - linksOf(b) || b.damage - a.damage);
  const chosen: Trial[] = [];
  const namesOf = (trial: Trial): string[] => movesOf(matchup, trial).map(({ name }) => name);
  for (const pair of pairs)
    if (!chosen.flatMap(namesOf).some((name) => namesOf(pair).includes(name))) chosen.push(pair);
  return chosen.slice(0, WARM_UPS);
}

/** The search's combos as trials, from short to long. It finds only the strongest, so some warm-ups are added. */
export function trialsOf(matchup: Matchup, combos: readonly Combo[]): Trial[] {
  const found = combos.flatMap((combo) => verifyTrial(matchup, draftOf(combo)) ?? []);
  const start = found.find(({ corner, meter }) => !corner && meter === 0);
  const easy = (start ? warmUps(matchup, start) : []).filter((trial) => !found.map(nameOf).includes(nameOf(trial)));
  const costOf = (trial: Trial): number => movesOf(matchup, trial).reduce((sum, { cost }) => sum + cost, 0);
  return [...easy, ...found].sort(
    (a, b) =>
      a.moves.length - b.moves.length || costOf(a) - costOf(b) || linksOf(a) - linksOf(b) || a.damage - b.damage,
  );
}

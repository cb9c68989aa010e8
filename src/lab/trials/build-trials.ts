import { writeInputs } from '../../content/scenario/inputs.ts';
import type { Move } from '../../core/definitions/move.ts';
import { Window } from '../../core/definitions/move.ts';
import { expandBridged } from '../combos/bridges.ts';
import { expand, isPlain } from '../combos/explorer.ts';
import { bridgesIn, type ComboNode, movesIn, pathOf, slackOf, wordsIn } from '../combos/node.ts';
import { ComboPlayer } from '../combos/player.ts';
import { variedGauges } from '../combos/resources.ts';
import type { Combo } from '../combos/search.ts';
import { type Matchup, nameOf, setupOf, type Trial, verifyTrial } from './trial.ts';

const WARM_UPS = 3;
/** A link with this many ticks to spare is easy enough that damage decides between it and others. */
const EASY_SLACK = 8;

function draftOf({ moves, bridges, position, meter, gauges, scenario: { p1, p2, seed = 1 } }: Combo): Trial {
  const start = { corner: position === 'corner', x: [p1.x ?? 0, p2.x ?? 0] as [number, number], meter, gauges, seed };
  return {
    moves: [...moves],
    cancels: [],
    bridges: [...bridges],
    ...start,
    inputs: p1.inputs ?? '',
    hits: 0,
    damage: 0,
  };
}

function movesOf({ characters: [{ moves }] }: Matchup, trial: Trial): Move[] {
  return trial.moves.flatMap((id) => moves.find((move) => move.id === id) ?? []);
}

function linksOf({ cancels }: Trial): number {
  return cancels.slice(1).filter((join) => join === 'link').length;
}

function isOnFoot(node: ComboNode): boolean {
  return movesIn(pathOf(node)).every(({ cost, stance }) => cost === 0 && stance !== 'air');
}

function endsInNormal({ move }: ComboNode): boolean {
  return /^\d?[LMH]$/.test(move?.inputs[0] ?? '');
}

function openersOf(player: ComboPlayer): ComboNode[] {
  return expand(player, player.root, isPlain).filter((node) => isOnFoot(node) && endsInNormal(node));
}

function trialFor(matchup: Matchup, start: Trial, node: ComboNode): Trial | undefined {
  const path = pathOf(node);
  const moves = movesIn(path).map(({ id }) => id);
  return verifyTrial(matchup, { ...start, moves, bridges: bridgesIn(path), inputs: writeInputs(wordsIn(path), 1) });
}

/**
 * Easy two-move ground combos, with no meter and a normal as starter. Cancels come first, and no move is used twice.
 */
function warmUps(matchup: Matchup, start: Trial): Trial[] {
  const player = new ComboPlayer(setupOf(matchup, start));
  const pairs = openersOf(player)
    .flatMap((opener) => expand(player, opener, isPlain).filter(isOnFoot))
    .flatMap((node) => trialFor(matchup, start, node) ?? [])
    .sort((a, b) => linksOf(a) - linksOf(b) || b.damage - a.damage);
  const chosen: Trial[] = [];
  const namesOf = (trial: Trial): string[] => movesOf(matchup, trial).map(({ name }) => name);
  for (const pair of pairs)
    if (!chosen.flatMap(namesOf).some((name) => namesOf(pair).includes(name))) chosen.push(pair);
  return chosen.slice(0, WARM_UPS);
}

/** How forgiving the last move of a bridged combo is. It is best if it is a normal that needs no step forward. */
function easeOf(node: ComboNode): number {
  const spare = (node.parent ? slackOf(node.parent) : 0) - (node.move?.ends[Window.Commit] ?? 0);
  const isOnePress = node.words.filter((word) => word !== node.words[0]).length <= 2;
  return Math.min(spare, EASY_SLACK) + (Number(endsInNormal(node)) + Number(isOnePress)) * EASY_SLACK;
}

/** For each bridge that the system gives or a gauge pays for: a normal, the bridge, and a move that needs it. */
function bridgeWarmUps(matchup: Matchup, plainStart: Trial): Trial[] {
  const gauges = Object.fromEntries(variedGauges(matchup.characters[0]).map(({ id, max }) => [id, max]));
  const start = { ...plainStart, gauges };
  const player = new ComboPlayer(setupOf(matchup, start));
  const nodes = openersOf(player).flatMap((opener) => {
    const follows = movesIn(expand(player, opener, isPlain));
    return expandBridged(player, opener, (move) => isPlain(move) && !follows.includes(move), 1).filter(isOnFoot);
  });
  const chosen = new Map<Move, Trial>();
  for (const node of nodes.sort((a, b) => easeOf(b) - easeOf(a) || b.damage - a.damage)) {
    const bridge = node.parent?.move;
    const trial = bridge && !isPlain(bridge) && !chosen.has(bridge) && trialFor(matchup, start, node);
    if (trial) chosen.set(bridge, trial);
  }
  return [...chosen.values()];
}

/** The search's combos as trials, from short to long. It finds only the strongest, so some warm-ups are added. */
export function trialsOf(matchup: Matchup, combos: readonly Combo[]): Trial[] {
  const found = combos.flatMap((combo) => verifyTrial(matchup, draftOf(combo)) ?? []);
  const starts = found.filter(({ corner, meter }) => !corner && meter === 0);
  const start = starts.find(({ gauges }) => !Object.values(gauges).some(Boolean)) ?? starts[0];
  const easy = start ? [...warmUps(matchup, start), ...bridgeWarmUps(matchup, start)] : [];
  const costOf = (trial: Trial): number => movesOf(matchup, trial).reduce((sum, { cost }) => sum + cost, 0);
  return [...easy.filter((trial) => !found.map(nameOf).includes(nameOf(trial))), ...found].sort(
    (a, b) =>
      a.moves.length - b.moves.length ||
      costOf(a) - costOf(b) ||
      a.bridges.length - b.bridges.length ||
      linksOf(a) - linksOf(b) ||
      a.damage - b.damage,
  );
}

import { type Move, Window } from '../../core/definitions/move.ts';
import { type Fighter, moveOf } from '../../core/match.ts';
import { at } from '../../util/lists.ts';
import type { ComboPlayer } from './player.ts';
import { type Resource, resourcesOf } from './resources.ts';

export interface Amounts {
  readonly meter: number;
  /** By id. A gauge of which there is none is left out. */
  readonly gauges: Readonly<Record<string, number>>;
}

export interface ComboCosts {
  /** What it was seen to work from. This is less than it spends if it earns some on the way. */
  readonly needs: Amounts;
  /** What its moves pay. */
  readonly spends: Amounts;
}

/** One play of a combo. The lists have a number for each resource. */
interface Run {
  /** The moves begun and the damage done, to tell whether two runs were the same combo. */
  readonly outcome: string;
  readonly lowest: readonly number[];
  readonly paid: readonly number[];
}

/** A full gauge wastes what it would have regained, so each lower start may show more to spare. */
const MOST_LOWERINGS = 4;

function paidFor(me: Fighter, move: Move, { gauge }: Resource): number {
  if (!gauge) return move.cost;
  if (!move.spend.some((cost) => cost.gauge === gauge.index)) return 0;
  return at(me.gauges, gauge.index)[move.activation === 'free' ? 'paidFree' : 'paid'];
}

function run(player: ComboPlayer, words: readonly number[], starts: readonly number[]): Run {
  const { me, victim, match } = player;
  const resources = resourcesOf(me);
  player.goTo(player.root);
  for (const [index, resource] of resources.entries()) resource.write(at(starts, index));
  const lowest = [...starts];
  const begun: { readonly move: Move; readonly paid: number[] }[] = [];
  for (const word of words) {
    const current = moveOf(me);
    const mayBeSwapped = current?.heldVersion && me.frame <= current.ends[Window.Commit];
    player.play(word);
    for (const event of match.events) {
      const move =
        event.type === 'move' && event.player === 1 && me.character.moves.find(({ id }) => id === event.move);
      if (!move) continue;
      // A move that turns into its held version is refunded.
      if (mayBeSwapped && move.activation !== 'free' && begun.at(-1)?.move === current) begun.pop();
      begun.push({ move, paid: resources.map((resource) => paidFor(me, move, resource)) });
    }
    for (const [index, resource] of resources.entries()) lowest[index] = Math.min(at(lowest, index), resource.read());
  }
  return {
    outcome: [...begun.map(({ move }) => move.id), victim.combo.hits, victim.health].join(),
    lowest,
    paid: resources.map((_, index) => begun.reduce((sum, { paid }) => sum + at(paid, index), 0)),
  };
}

/** Finds what a combo needs by playing it again with less. */
export function costsOf(player: ComboPlayer, words: readonly number[]): ComboCosts {
  player.goTo(player.root);
  const resources = resourcesOf(player.me);
  let needs = resources.map((resource) => resource.read());
  const first = run(player, words, needs);
  let latest = first;
  const worksFrom = (index: number, start: number): boolean => {
    const starts = needs.with(index, start);
    const tried = start < at(needs, index) && run(player, words, starts);
    if (!tried || tried.outcome !== first.outcome) return false;
    [needs, latest] = [starts, tried];
    return true;
  };
  for (const index of resources.keys()) {
    if (first.paid[index] === 0 && worksFrom(index, 0)) continue;
    for (let tries = 0; tries < MOST_LOWERINGS; tries++)
      if (!worksFrom(index, at(needs, index) - at(latest.lowest, index))) break;
  }
  const amounts = (values: readonly number[]): Amounts => ({
    meter: at(values, 0),
    gauges: Object.fromEntries(
      resources.flatMap(({ gauge }, index) => (gauge && at(values, index) > 0 ? [[gauge.id, at(values, index)]] : [])),
    ),
  });
  return { needs: amounts(needs), spends: amounts(first.paid) };
}

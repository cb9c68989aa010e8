import type { Move } from '../../core/definitions/move.ts';
import { directionBits } from '../../core/motion/buttons.ts';
import { at } from '../../util/lists.ts';
import { holdFor } from '../move-inputs.ts';
import { repeatsForEver, repeatsIfRefilled } from './laps.ts';
import { type ComboNode, movesIn, pathOf, wordsIn } from './node.ts';
import type { ComboPlayer } from './player.ts';

/** A lead-in, and inputs that can then be repeated without the victim ever getting free. */
export interface Loop {
  readonly node: ComboNode;
  /** One lap, from the move that the lead-in ends with. */
  readonly steps: readonly ComboNode[];
  readonly words: readonly number[];
}

/** A loop that lasts this long with its gauges refilled is held back by nothing else. */
const REFILLED_LAPS = 30;
/** Waits are found by halving, up to twice this. */
const FIRST_WAIT = 64;
/** These bound the work, since a lap is slowed by playing it many times for each of its steps. */
const MOST_SLOWED = 8;
const LONGEST_REPEATING_LAP = 8;

function spendsGauge({ spend }: Move): boolean {
  return spend.length > 0;
}

/** A step's inputs made `ticks` later, with `held` in place of its wait. */
function delayed({ words }: ComboNode, ticks: number, held: number | undefined, rest: number): number[] {
  const wait = words.findIndex((word) => word !== 0 && word !== rest);
  if (held === undefined || ticks === 0) return [...holdFor(wait > 0 ? at(words, 0) : rest, ticks), ...words];
  return [...holdFor(held, ticks + wait), ...words.slice(wait)];
}

/** The lap with each step as late as it can be. Steps take up the spare time in turn, from the one at `first`. */
function slowest(
  player: ComboPlayer,
  node: ComboNode,
  lap: readonly ComboNode[],
  first: number,
  held?: number,
): number[] {
  player.goTo(node);
  const { rest } = player;
  let waits = lap.map(() => 0);
  const wordsWith = (ticks: readonly number[]): number[] =>
    lap.flatMap((step, index) => delayed(step, at(ticks, index), held, rest));
  for (let turn = 0; turn < lap.length; turn++) {
    const index = (first + turn) % lap.length;
    for (let more = FIRST_WAIT; more >= 1; more /= 2) {
      const longer = waits.with(index, at(waits, index) + more);
      if (repeatsIfRefilled(player, node, wordsWith(longer), 3)) waits = longer;
    }
  }
  return wordsWith(waits);
}

/** The same for a lap wherever it is begun, and however many times it is gone round. */
function nameOf(lap: readonly ComboNode[]): string {
  const ids = movesIn(lap).map(({ id }) => id);
  const turns = ids.map((_, first) => [...ids.slice(first), ...ids.slice(0, first)]);
  const repeatsAfter = turns.findIndex((turn, first) => first > 0 && turn.join() === ids.join());
  const names = turns.map((turn) => turn.slice(0, repeatsAfter > 0 ? repeatsAfter : undefined).join());
  return at(names.sort(), 0);
}

/** Tests the cycles in combos, for those that repeat for ever. */
export class LoopFinder {
  private readonly player: ComboPlayer;
  /** The laps that only a gauge holds back, and that have been tried more slowly. */
  private readonly slowed = new Set<string>();

  constructor(player: ComboPlayer) {
    this.player = player;
  }

  /** A lap that runs a gauge dry may pay for itself if the attacker waits, or walks forward, between its moves. */
  private slowLap(node: ComboNode, lap: readonly ComboNode[]): number[] | undefined {
    const { player } = this;
    if (this.slowed.size >= MOST_SLOWED || !repeatsIfRefilled(player, node, wordsIn(lap), REFILLED_LAPS))
      return undefined;
    this.slowed.add(nameOf(lap));
    player.goTo(node);
    const forward = directionBits(6, player.me.side);
    // Spare time may be best used to make the move that spends later, or to wait after it.
    const spender = lap.findIndex(({ move }) => move && spendsGauge(move));
    for (const held of [undefined, forward]) {
      for (const first of [spender, spender + 1]) {
        const words = slowest(player, node, lap, first, held);
        if (repeatsForEver(player, node, words)) return words;
      }
    }
    return undefined;
  }

  /** If a combo has returned to an earlier move, tests whether that cycle repeats for ever. */
  find(node: ComboNode): Loop | undefined {
    const path = pathOf(node);
    const laps = path.flatMap((step, index) =>
      step !== node && step.move === node.move ? [path.slice(index + 1)] : [],
    );
    for (const [index, lap] of laps.reverse().entries()) {
      const spends = movesIn(lap).some(spendsGauge);
      // A lap that spends or bridges may use a move several times, as while a gauge refills.
      const mayRepeatMoves = (spends || lap.some(({ isBridge }) => isBridge)) && lap.length <= LONGEST_REPEATING_LAP;
      if ((index > 0 && !mayRepeatMoves) || (spends && this.slowed.has(nameOf(lap)))) continue;
      const steps = [node, ...lap.slice(0, -1)];
      if (repeatsForEver(this.player, node, wordsIn(lap))) return { node, steps, words: wordsIn(lap) };
      const words = spends ? this.slowLap(node, lap) : undefined;
      if (words) return { node, steps, words };
    }
    return undefined;
  }
}

import type { Move } from '../../core/definitions/move.ts';
import type { Snapshot } from '../../core/snapshot.ts';

/** A combo so far, stopped on the tick its last move first connected, or on the tick that a bridge began. */
export interface ComboNode {
  readonly parent: ComboNode | undefined;
  readonly move: Move | undefined;
  /** A bridge is a move that the combo goes on from without waiting for it to hit, such as a cancel to neutral. */
  readonly isBridge: boolean;
  /** The inputs since its parent. */
  readonly words: readonly number[];
  readonly snapshot: Snapshot;
  /** How many of its moves have connected. */
  readonly depth: number;
  /**
   * With no further input: the total damage, and the ticks until the attacker is free, the victim can no longer be
   * comboed and the last hit lands.
   */
  readonly damage: number;
  readonly freeIn: number;
  readonly comboWindow: number;
  readonly lastHitIn: number;
  /** Whether its own move goes on to hit. */
  readonly hitsLater: boolean;
  /** How far apart the fighters are once the attacker is free. */
  readonly gap: number;
  /** A heuristic estimate of the damage that extensions could add, used to rank the beam. */
  readonly potential: number;
  /** The share of each gauge that moves spend which is left, summed. */
  readonly gaugesLeft: number;
}

/** The nodes of a combo, from its first move to its last. */
export function pathOf(node: ComboNode): ComboNode[] {
  return node.parent ? [...pathOf(node.parent), node] : [];
}

export function movesIn(steps: readonly ComboNode[]): Move[] {
  return steps.flatMap(({ move }) => move ?? []);
}

export function wordsIn(steps: readonly ComboNode[]): number[] {
  return steps.flatMap(({ words }) => words);
}

/** The places of the bridges among these steps. */
export function bridgesIn(steps: readonly ComboNode[]): number[] {
  return steps.flatMap(({ isBridge }, index) => (isBridge ? index : []));
}

/** The ticks that the attacker has in which to land another move. */
export function slackOf({ comboWindow, freeIn }: ComboNode): number {
  return comboWindow - freeIn;
}

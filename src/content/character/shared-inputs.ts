import { hasOldBehaviour } from '../../core/definitions/edition.ts';
import type { Route } from '../../core/definitions/move.ts';
import { at } from '../../util/lists.ts';
import type { MoveData } from '../schema/move.ts';
import type { FullMove } from './inherit.ts';
import { type Notation, RANKS } from './notation.ts';
import type { Scope } from './scope.ts';

/** Whether a condition or a cost can stop the move from starting. */
function isConditional(move: MoveData): boolean {
  const isLimited = move.uses !== undefined || (move.frequency ?? 'unlimited') !== 'unlimited';
  const hasCost = (move.meter?.cost ?? 0) + (move.repairs ?? 0) > 0 || Object.keys(move.spend ?? {}).length > 0;
  return move.condition !== undefined || isLimited || hasCost || move.activation === 'protocol';
}

/** Decides between moves that have the very same input, such as a close normal and a far one. */
export class SharedInputs {
  private readonly moves: readonly FullMove[];
  /** The unconditional moves, by input. */
  private readonly ready = new Map<string, MoveData[]>();
  private readonly scope: Scope;
  private readonly usesWrittenOrder: boolean;

  constructor(moves: readonly FullMove[], notations: readonly (readonly Notation[])[], scope: Scope) {
    this.moves = moves;
    this.scope = scope;
    this.usesWrittenOrder = hasOldBehaviour(scope.rules, 'sharedInputByOrder');
    for (const [index, { data }] of moves.entries()) {
      if (this.usesWrittenOrder || isConditional(data) || data.follow_up) continue;
      for (const key of at(notations, index).map(inputKeyOf))
        this.ready.set(key, [...(this.ready.get(key) ?? []), data]);
    }
  }

  /** Caps a conditional move's `priority` at that of the moves sharing its input, so that motions still beat both. */
  rankOf(index: number, notation: Notation): number {
    const { data } = at(this.moves, index);
    const rivals = (isConditional(data) ? (this.ready.get(inputKeyOf(notation)) ?? []) : []).filter(
      (rival) => this.scope.formsOf(rival) & this.scope.formsOf(data),
    );
    const ceiling = rivals.length > 0 ? Math.max(...rivals.map(({ priority = 0 }) => priority)) : Infinity;
    return Math.min(data.priority ?? 0, ceiling) * RANKS + notation.rank;
  }

  /** The order in which routes of one rank are tried: by the priority written, then the character's own before the system's, and then the conditional ones first. */
  ordered(routes: readonly Route[]): readonly Route[] {
    const weight = ({ move, window }: Route): number => {
      const { id = '', data = {} } = this.moves[move] ?? {};
      const isOwn = !this.scope.origins.systemMoves.has(id);
      return (
        4 * (data.priority ?? 0) + 2 * Number(isOwn) + Number(isConditional(data) || window?.condition !== undefined)
      );
    };
    return this.usesWrittenOrder ? routes : routes.toSorted((a, b) => weight(b) - weight(a));
  }
}

/** `5S` and `S` are one input. */
export function inputKeyOf({ text }: Notation): string {
  return text.replace(/^(j\.)?5(?=\D)/, '$1');
}

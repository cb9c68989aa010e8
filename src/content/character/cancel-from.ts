import { listOf } from '../schema/fields.ts';
import type { CancelData, CancelFromData } from '../schema/move.ts';
import type { Place } from '../source/diagnostics.ts';
import { suggest } from '../source/diagnostics.ts';
import { placeOfItem, without, writtenAt } from '../source/source-map.ts';
import type { FullMove } from './inherit.ts';
import type { Scope } from './scope.ts';
import type { MoveTimeline } from './timing.ts';

/** Turns each move's `cancel_from` into the cancels that the moves it names would have written. */
export class ReversedCancels {
  private readonly byMove = new Map<number, CancelData[]>();

  /** `groups` has the indexes of each group's moves. */
  constructor(
    moves: readonly FullMove[],
    groups: ReadonlyMap<string, readonly number[]>,
    removed: ReadonlySet<string>,
    scope: Scope,
  ) {
    const { systemMoves, systemFiles, performers } = scope.origins;
    const isOwn = ({ id, data }: FullMove): boolean =>
      !systemMoves.has(id) && !performers.has(id) && data.activation !== 'free';
    const own = moves.flatMap((move, index) => (isOwn(move) ? index : []));
    const named = (name: string, place: Place): readonly number[] => {
      const index = scope.moves.get(name);
      const found = index === undefined ? (groups.get(name) ?? (name === 'any' ? own : undefined)) : [index];
      if (found || removed.has(name)) return found ?? [];
      const fix = suggest(name, [...scope.moves.all, ...groups.keys(), 'any']);
      const message = `there is no move or group "${name}" to cancel from`;
      // A system may name a group that only some characters have.
      if (!systemFiles.has(place.file)) scope.report.error(place, message, fix);
      else if (fix?.startsWith('did')) scope.report.warning(place, message, fix);
      return [];
    };
    for (const [target, { id, data }] of moves.entries()) {
      for (const [position, item] of listOf(data.cancel_from).entries()) {
        const place = placeOfItem(data, 'cancel_from', position);
        const from: CancelFromData = typeof item === 'string' ? writtenAt(place, { moves: item }) : item;
        const cancel = Object.assign(without(from, ['moves']), { into: id });
        const sources = listOf(from.moves).flatMap((name, index) => named(name, placeOfItem(from, 'moves', index)));
        for (const source of new Set(sources))
          if (source !== target) this.byMove.set(source, [...(this.byMove.get(source) ?? []), cancel]);
      }
    }
  }

  /** A move that is over before a cancel's frames begin is left without it. */
  cancelsOf(index: number, { whole }: MoveTimeline): CancelData[] {
    return (this.byMove.get(index) ?? []).filter(({ frames }) => !frames || frames[0] <= whole.to);
  }
}

import type { Character } from '../../core/definitions/character.ts';
import type { Move, Route } from '../../core/definitions/move.ts';
import { NONE } from '../../core/units.ts';
import { at } from '../../util/lists.ts';
import { placeOf, placeOfKey } from '../source/source-map.ts';
import type { Scope } from './scope.ts';

function isAlwaysReady(move: Move): boolean {
  const isFree = move.cost + move.repairCost + move.spend.length === 0 && move.frequency === NONE && move.uses === NONE;
  return isFree && !move.condition && move.shots.length === 0 && move.activation === 'quick';
}

/**
 * Adds to `reached` the moves that can start from neutral. `rivals` maps each other move to the one that takes its
 * input.
 */
function findRivals(
  routes: readonly Route[],
  moves: readonly Move[],
  reached: Set<number>,
  rivals: Map<number, Move>,
): void {
  const taken = new Map<string, Move>();
  for (const { command, move } of routes) {
    const key = JSON.stringify(command);
    const rival = taken.get(key);
    // A reversal still comes out where the other move cannot.
    if (rival && (rival.reversal || !at(moves, move).reversal)) rivals.set(move, rival);
    else reached.add(move);
    if (!rival && isAlwaysReady(at(moves, move))) taken.set(key, at(moves, move));
  }
}

/** Warns about each move that a player can never perform. */
export function warnOfUnreachable({ moves, forms, gauges }: Character, scope: Scope, warnsOfSystem: boolean): void {
  const reached = new Set<number>(scope.transitions);
  const rivals = new Map<number, Move>();
  for (const form of forms) findRivals([...form.routes.all, ...form.freeRoutes.all], moves, reached, rivals);
  for (const form of forms) for (const route of form.busyRoutes.all) reached.add(route.move);
  // A system's move may cancel moves that only some characters have.
  for (const move of moves) if (move.isSystem && scope.data.moves?.[move.id]?.cancel_from) reached.add(move.index);
  for (const move of moves) if (move.activation === 'reaction' || move.isState) reached.add(move.index);
  for (const index of reached) for (const route of at(moves, index).cancels.all) reached.add(route.move);
  const bases = new Set(moves.flatMap((move) => move.like));

  const written = scope.data.moves ?? {};
  for (const move of moves.filter(({ isSystem }) => warnsOfSystem || !isSystem)) {
    const never = `the move "${move.id}" can never be performed`;
    const rival = rivals.get(move.index);
    const place = placeOfKey(written, move.id);
    const tooSmall = gauges.find(({ id, max }) => Number(written[move.id]?.spend?.[id]) > max);
    if (tooSmall) {
      const fix = `make it ${tooSmall.max} at most, or raise the gauge's "max"`;
      scope.report.warning(place, `${never}: it spends more than the gauge "${tooSmall.id}" holds`, fix);
    } else if (move.cost > scope.rules.meter.max) {
      scope.report.warning(
        place,
        `${never}: it costs more than a full meter`,
        `make it ${scope.rules.meter.max} at most`,
      );
    } else if (rival && !reached.has(move.index)) {
      const fix = isAlwaysReady(move)
        ? 'give it another input, or a "condition": it then wins whenever that holds'
        : `give it another input, or a "priority" as high as that of "${rival.id}"`;
      scope.report.warning(
        placeOf(written[move.id] ?? {}, 'input'),
        `${never}: "${rival.id}" has the same input and always comes out`,
        fix,
      );
    } else if (!reached.has(move.index) && !bases.has(move.id)) {
      scope.report.warning(
        place,
        `${never}: no input, cancel or script leads to it`,
        'give it an "input", or name it in a cancel',
      );
    }
  }
}

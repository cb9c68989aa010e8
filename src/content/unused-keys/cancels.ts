import type { Character } from '../../core/definitions/character.ts';
import { type Move, Window } from '../../core/definitions/move.ts';
import type { FullMove } from '../character/inherit.ts';
import { listOf } from '../schema/fields.ts';
import type { CancelData } from '../schema/move.ts';
import { placeOf, placeOfItem } from '../source/source-map.ts';
import type { Advice, KeyUsage } from './usage.ts';

export interface CancelSetting {
  readonly move: Move;
  /** Whether the move can hit or be blocked, by any means. */
  readonly canTouch: boolean;
  readonly character: Character;
  readonly written: readonly FullMove[];
}

function whyNeverOpen(cancel: CancelData, { move, canTouch }: CancelSetting): Advice | false {
  const after = listOf(cancel.after);
  if (after.includes('whiff') || (after.includes('parry') && (move.parry ?? move.reflect))) return false;
  if (after.includes('shot') && move.shots.length + move.script > 0) return false;
  if (after.length > 0 && !after.includes('hit') && !after.includes('block'))
    return [
      `it opens after a ${after.join(' or a ')}, and this move makes none`,
      'name hit, block or whiff in "after"',
    ];
  if (!canTouch)
    return ['it opens after a hit or a block, and this move touches nobody', 'add after: whiff and its "frames"'];
  const first = move.hits.length > 0 && move.shots.length + move.script === 0 ? move.ends[Window.Commit] + 1 : 0;
  const isEarly = cancel.frames
    ? cancel.frames[1] <= first
    : first > 0 &&
      cancel.during !== undefined &&
      listOf(cancel.during).every((name) => name === 'anticipation' || name === 'commit');
  return (
    isEarly && [
      `it has closed when the move first hits, on frame ${first}`,
      `end it on frame ${first + 1} or later, or add after: whiff`,
    ]
  );
}

function whyNeverInto(name: string, { move, character, written }: CancelSetting): Advice | false {
  const index = written.findIndex(({ id, data }) => id === name || data.id === name);
  const target = character.moves[index];
  if (target && target.activation !== 'quick')
    return [`a ${target.activation} move cannot be cancelled into`, `remove its "activation"`];
  if (target === move && move.repeats < 2)
    return ['a string of cancels uses each move once', 'add repeat: true, or a number'];
  return false;
}

export function checkCancel(cancel: CancelData, setting: CancelSetting, usage: KeyUsage): void {
  const into = listOf(cancel.into);
  usage.record(placeOf(cancel), 'this cancel', whyNeverOpen(cancel, setting));
  for (const [index, name] of into.entries())
    usage.record(placeOfItem(cancel, 'into', index), `the cancel into "${name}"`, whyNeverInto(name, setting));
  const isMovement = into.every(
    (name) => ['jump', 'dash'].includes(name) && !setting.written.some(({ id }) => id === name),
  );
  usage.check(cancel, [
    [['input', 'priority'], isMovement && ['a jump and a dash have their own inputs', 'remove it']],
  ]);
}

import type { Physique } from '../../../core/definitions/character.ts';
import { type Grab, type Move, Window } from '../../../core/definitions/move.ts';

/** The start and end times of each named span that a key can be tied to. The name '' is the whole animation. */
export type Spans = ReadonlyMap<string, readonly [number, number]>;

/** For a state, or a move's animation played with no move: the whole runs from 0 to 1. */
export const PLAIN_SPANS: Spans = new Map([
  ['', [0, 1]],
  ['startup', [0, 0.25]],
  ['anticipation', [0, 0.15]],
  ['commit', [0.15, 0.25]],
  ['active', [0.3, 0.45]],
  ['hit1', [0.3, 0.45]],
  ['recovery', [0.45, 1]],
  ['reset', [0.8, 1]],
  ['air', [0.35, 0.85]],
  ['landing', [0.85, 1]],
]);

/** The frames on which a move leaves the floor and meets it again. With no leap, they are a guess. */
function flightOf(move: Move, { gravity }: Physique): [takeOff: number, touchDown: number] {
  const leap = move.leaps.find(({ y }) => y > 0);
  const takeOff = leap?.frame ?? move.ends[Window.Commit] + 1;
  const ticks = leap && gravity > 0 ? (2 * leap.y) / gravity : (move.duration + 1 - takeOff) * 0.7;
  return [takeOff, Math.round(takeOff + ticks)];
}

/** Whether a move's frames run out before the landing that it must wait for. */
export function endsInAir(move: Move, physique: Physique): boolean {
  return move.mustLand && (move.stance === 'air' || flightOf(move, physique)[1] > move.duration);
}

/** Times are the move's frames: the animation runs from frame 0 to the one after the move's last. */
export function moveSpans(move: Move, physique: Physique): Spans {
  const [anticipation, commit, active, recovery] = move.ends;
  const end = move.duration + 1;
  const lastActive = Math.max(commit + 1, active);
  const [takeOff, lands] = flightOf(move, physique);
  const touchDown = Math.min(end, lands);
  const spans = new Map<string, [number, number]>([
    ['', [0, end]],
    ['startup', [0, commit]],
    ['anticipation', [0, anticipation]],
    ['commit', [anticipation, commit]],
    ['active', [commit + 1, lastActive]],
    ['recovery', [lastActive, end]],
    ['reset', [recovery, end]],
    ['air', [takeOff, touchDown]],
  ]);
  // Landing keys would be drawn in mid-air. The `land` animation plays on the floor instead.
  if (!endsInAir(move, physique)) spans.set('landing', [touchDown, end]);
  for (const [index, { from, to }] of move.hits.entries()) {
    spans.set(`hit${index + 1}`, [from, to]);
    spans.set(`gap${index + 1}`, [Math.min(from - 1, move.hits[index - 1]?.to ?? 0), from - 1]);
  }
  return spans;
}

export function throwSpans(grab: Grab): Spans {
  return new Map([
    ['', [1, grab.duration + 1]],
    ['hold', [1, grab.slam]],
    ['release', [grab.slam, grab.duration + 1]],
  ]);
}

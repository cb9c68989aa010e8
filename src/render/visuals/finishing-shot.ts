import type { Visual } from '../../core/definitions/visual.ts';
import type { MatchEvent } from '../../core/events.ts';
import { kindOf, type Match } from '../../core/match.ts';
import { seatOf } from '../../core/seat.ts';
import { NONE } from '../../core/units.ts';
import { at } from '../../util/lists.ts';
import type { VisualTimeline } from './timeline.ts';

// When a super wins the match, the knockout's slow motion is shown as silhouettes against a blaze of colour.

/** These ticks take about two seconds, in slow motion. */
const TIME = { after: 0, ticks: 34 };
const CUT = { ease: 0, easeBack: 10 };

const SHOT: Visual = {
  kind: 'camera',
  zoom: 1.3,
  toZoom: 1.05,
  showsBoth: true,
  x: 0,
  y: 0,
  bars: true,
  ...CUT,
  ...TIME,
};
const BACKDROP: Visual = { kind: 'darken', color: '#ff7a29', strength: 1, lines: 'out', ...CUT, ...TIME };
const SILHOUETTE: Visual = { kind: 'tint', color: '#140c24', strength: 1, ...TIME };

/** Whether an event is a knockout by a super that decides the match. */
export function isSuperFinish({ type, player }: Readonly<MatchEvent>, match: Match): boolean {
  if (type !== 'ko' || player === 0 || match.setup.sparring) return false;
  const { health, wins, opponent } = at(match.fighters, seatOf(player));
  return health > 0 && opponent.takenInSuper === 1 && wins + 1 >= match.rules.rounds.toWin;
}

/** It takes the place of whatever shots the super had still to come. */
export function addFinishingShot(timeline: VisualTimeline, match: Match, knockout: Readonly<MatchEvent>): void {
  timeline.dropWaiting();
  for (const visual of [SHOT, BACKDROP]) timeline.add(match, knockout, visual);
  for (const { player, entities } of match.sides) {
    const partners = entities.filter((entity) => entity.alive && kindOf(entity).isPartner);
    for (const slot of [NONE, ...partners.map((partner) => partner.slot)])
      timeline.add(match, { ...knockout, player, slot }, SILHOUETTE);
  }
}

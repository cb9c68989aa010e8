import { Expiry } from '../definitions/effect.ts';
import type { GaugeStore } from '../definitions/gauge.ts';
import type { Fighter } from '../match.ts';
import { divide, NONE, PERMILLE } from '../units.ts';
import { usesLeft } from './limited-uses.ts';
import { kindOfStatus } from './statuses.ts';

// Statuses and use counts for the HUD. These functions allocate, so do not call them inside the tick.

export interface StatusBadge {
  /** The author's text. */
  readonly name: string;
  readonly kind: 'status' | 'marker';
  readonly color: string | undefined;
  readonly stacks: number;
  /** Whether the opponent put it there. */
  readonly hostile: boolean;
  /** Permille of its duration that is left; 1000 for a status that does not expire by ticks. */
  readonly timeLeft: number;
}

/** What a gauge counts needs no label of its own. */
function hasGauge({ character }: Fighter, store: GaugeStore, counted: number): boolean {
  return character.gauges.some((gauge) => gauge.store === store && gauge.counted === counted);
}

export function statusBadgesOf(fighter: Fighter): StatusBadge[] {
  return fighter.statuses.slice(0, fighter.statusCount).flatMap((status) => {
    const kind = kindOfStatus(fighter, status);
    const { name, badge, color } = kind;
    const timeLeft = status.expiry === Expiry.Ticks ? divide(status.until * PERMILLE, status.length) : PERMILLE;
    return badge === 'none' ||
      (kind === fighter.character.statuses[kind.index] && hasGauge(fighter, 'status', kind.index))
      ? []
      : { name, kind: badge, color, stacks: status.stacks, hostile: status.fromOpponent === 1, timeLeft };
  });
}

export interface UseCounter {
  /** The author's text, such as a move's name. */
  readonly name: string;
  readonly left: number;
  readonly most: number;
}

/** Repairs and the uses left of limited moves. */
export function useCountersOf(fighter: Fighter): UseCounter[] {
  const { character, owner } = fighter;
  const repairs =
    character.repairs > 0 && !hasGauge(fighter, 'repairs', NONE)
      ? [{ name: 'Repairs', left: fighter.repairs, most: character.repairs }]
      : [];
  const uses = character.allowances.flatMap(({ label, uses }, index) =>
    label === '' || hasGauge(fighter, 'uses', index) ? [] : { name: label, left: usesLeft(owner, index), most: uses },
  );
  return [...repairs, ...uses];
}

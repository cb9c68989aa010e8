import { gaugeValue } from '../../core/gauge/gauges.ts';
import type { Fighter } from '../../core/match.ts';

/** A jump in a gauge's value, as shares of its `max`. */
export interface GaugeChange {
  readonly gauge: number;
  readonly from: number;
  readonly to: number;
  readonly tick: number;
}

export const CHANGE_TICKS = 48;
/** In a gauge that has `regen`, a change of less than this share is taken for that. */
const LEAST_JUMP = 0.02;
/** More than the longest rollback. */
const REMEMBERED_TICKS = 16;

/** What one fighter has lately spent and gained. */
export class GaugeChanges {
  recent: GaugeChange[] = [];
  /** Kept by tick, so that the first tick after a rollback is compared with the right one. */
  private readonly history: { tick: number; values: number[] }[] = [];

  /** Forgets whatever happened from `tick` on. */
  rewind(tick: number): void {
    this.recent = this.recent.filter((change) => change.tick < tick);
    if (tick === 0) this.history.length = 0;
  }

  tick(fighter: Fighter): void {
    const { tick } = fighter.owner.match;
    const { gauges } = fighter.character;
    const values = gauges.map((gauge) => gaugeValue(fighter, gauge) / gauge.max);
    const before = this.history[(tick - 1) % REMEMBERED_TICKS];
    this.history[tick % REMEMBERED_TICKS] = { tick, values };
    this.recent = this.recent.filter((change) => tick - change.tick < CHANGE_TICKS);
    if (before?.tick !== tick - 1) return;
    values.forEach((to, gauge) => {
      const from = before.values[gauge] ?? to;
      if (Math.abs(to - from) <= (gauges[gauge]?.regen ? LEAST_JUMP : 0)) return;
      // A run of changes in one direction is one change, so that a steady drain costs no more to draw than a jump.
      const run = this.recent.findIndex(
        (last) => last.gauge === gauge && last.tick === tick - 1 && last.to > last.from === to > from,
      );
      const [last] = run < 0 ? [] : this.recent.splice(run, 1);
      this.recent.push({ gauge, from: last?.from ?? from, to, tick });
    });
  }
}

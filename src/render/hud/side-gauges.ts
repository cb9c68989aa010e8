import type { Gauge } from '../../core/definitions/gauge.ts';
import { type UseCounter, useCountersOf } from '../../core/effect/hud-data.ts';
import { gaugeValue } from '../../core/gauge/gauges.ts';
import type { Fighter } from '../../core/match.ts';
import { at } from '../../util/lists.ts';
import type { BakeQueue } from '../paint/bake-queue.ts';
import { type CellContent, cellSize, GaugeCell } from './gauge-cell.ts';
import type { HudLayer, ScreenSide } from './hud-layer.ts';
import { type Layout, type LayoutRequest, layOut } from './layout.ts';
import { PortraitWheel } from './portrait-wheel.ts';
import { type Reading, shownGauges } from './readings.ts';

/** More uses than this are written as a number. */
const MOST_PIPS = 6;

/** What the readings of one frame have in common. `changes` holds those of every gauge. */
export type Moment = Omit<Reading, 'share'>;

function counterContent({ name, most }: UseCounter): CellContent {
  return { name, style: most > MOST_PIPS ? 'number' : 'pips', segments: most, color: '#ffd84a' };
}

function readingOf(fighter: Fighter, gauge: Gauge, moment: Moment): Reading {
  const changes = moment.changes.filter((change) => change.gauge === gauge.index);
  return { ...moment, changes, share: Math.min(1, gaugeValue(fighter, gauge) / gauge.max) };
}

/** One fighter's gauges and use counters in one form, and the layout of the side round them. */
export class SideGauges {
  readonly layout: Layout;
  private readonly side: ScreenSide;
  private readonly wheel: PortraitWheel | undefined;
  private readonly gauges: readonly Gauge[];
  private readonly cells: readonly GaugeCell[];

  constructor(fighter: Fighter, form: number, room: Omit<LayoutRequest, 'cells'>) {
    const { wheel, others } = shownGauges(fighter.character, form);
    const contents = [...others, ...useCountersOf(fighter).map(counterContent)];
    this.side = room.side;
    this.wheel = wheel && new PortraitWheel(wheel);
    this.gauges = others;
    this.layout = layOut({ ...room, cells: contents.map(cellSize) });
    this.cells = this.layout.cells.map((box, index) => new GaugeCell(at(contents, index), box, this.layout.scale));
  }

  get hasWheel(): boolean {
    return this.wheel !== undefined;
  }

  drawWheel(layer: HudLayer, fighter: Fighter, moment: Moment): void {
    this.wheel?.draw(layer, this.side, readingOf(fighter, this.wheel.gauge, moment));
  }

  drawCells(layer: HudLayer, fighter: Fighter, moment: Moment): void {
    const { cells, gauges, side } = this;
    for (const [index, gauge] of gauges.entries()) cells[index]?.draw(layer, side, readingOf(fighter, gauge, moment));
    if (cells.length === gauges.length) return;
    for (const [index, { left, most }] of useCountersOf(fighter).entries())
      cells[gauges.length + index]?.draw(layer, side, { ...moment, changes: [], share: left / most });
  }

  *bake(layer: HudLayer): BakeQueue {
    if (this.wheel) yield* this.wheel.bake(layer);
    for (const cell of this.cells) yield* cell.bake(layer);
  }
}

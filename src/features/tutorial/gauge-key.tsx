import type { VNode } from 'preact';
import { parseDetail } from '../../content/effect/detail.ts';
import type { Gauge } from '../../core/definitions/gauge.ts';
import { gaugeValue } from '../../core/gauge/gauges.ts';
import type { Fighter } from '../../core/match.ts';
import { amountText, shownAmount } from '../../lab/training/gauge-amounts.ts';
import { usePolled } from '../../ui/screen-context.ts';

const USUAL_COLOR = '#62e6ff';
const EMPTY_COLOR = '#443a70';

/** The student's gauge and what it is for. The lesson's card covers the place where a fight shows it. */
export function GaugeKey({ fighter, gauge }: { fighter: Fighter; gauge: Gauge }): VNode {
  const shown = usePolled(() => Math.floor(shownAmount(gauge, gaugeValue(fighter, gauge), Math.floor)));
  const { name, detail, segments, max, style, color = USUAL_COLOR } = gauge;
  const whole = shownAmount(gauge, max);
  // The gaps between segments are drawn over the ring, in the panel's colour.
  return (
    <div class="gauge-key">
      <svg viewBox="-22 -22 44 44" role="img" aria-label={`${shown} of ${amountText(gauge, whole)}`}>
        <g transform="rotate(-90)">
          <circle r="18" stroke={EMPTY_COLOR} />
          <circle r="18" stroke={color} pathLength={whole} stroke-dasharray={`${shown} ${whole}`} />
          {segments > 1 && (
            <circle r="18" stroke="var(--night)" pathLength={segments} stroke-dasharray="0.1 0.8 0.1 0" />
          )}
        </g>
        <text y="6">{shown}</text>
      </svg>
      <p>
        <b>Your {name} gauge</b>
        {parseDetail(detail).map(({ text }) => text)}{' '}
        {style === 'wheel' && 'In a fight it is the wheel around your portrait.'} Here it refills after each try.
      </p>
    </div>
  );
}

import type { VNode } from 'preact';
import type { Life } from '../../lab/bouts.ts';
import './life-bar.css';

/** The health that a fighter will start a bout with. What it has just got back is striped. */
export function LifeBar({ life: { share, regained } }: { life: Life }): VNode {
  const [percent, gain] = [Math.max(1, Math.round(100 * share)), Math.round(100 * regained)];
  return (
    <p class="life-bar">
      <span class="track" style={{ '--kept': `${percent - gain}%`, '--regained': `${gain}%` }} />
      <span>
        {percent}% health{gain > 0 && <b> +{gain}</b>}
      </span>
    </p>
  );
}

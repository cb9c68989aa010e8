import type { TargetedPointerEvent, VNode } from 'preact';
import { formatClock } from '../../lab/replay/format.ts';
import { usePolled } from '../../ui/screen-context.ts';
import type { ReplayPlayer } from './player.ts';

/** During playback, the bar is redrawn only once in this many ticks. */
const REDRAW_TICKS = 10;

/** Shows the playback position. A click or a drag seeks. */
export function SeekBar({ player }: { player: ReplayPlayer }): VNode {
  const { length, rounds } = player;
  usePolled(() => (player.isPlaying ? -1 - Math.floor(player.tick / REDRAW_TICKS / player.rate) : player.tick));
  const { tick } = player;
  const share = (ticks: number): string => `${(100 * ticks) / Math.max(1, length)}%`;
  const seek = ({ currentTarget, clientX }: TargetedPointerEvent<HTMLElement>): void => {
    const { left, width } = currentTarget.getBoundingClientRect();
    player.seek(((clientX - left) / width) * length);
  };
  return (
    <div class="timeline">
      <span class="clock">
        {formatClock(tick)} <small>{player.isPlaying ? `of ${formatClock(length)}` : `tick ${tick}`}</small>
      </span>
      <div
        class="track"
        role="slider"
        tabIndex={0}
        aria-label="Position"
        aria-valuemin={0}
        aria-valuemax={length}
        aria-valuenow={tick}
        aria-valuetext={`${formatClock(tick)} of ${formatClock(length)}`}
        onPointerDown={(event) => {
          event.currentTarget.setPointerCapture(event.pointerId);
          seek(event);
        }}
        onPointerMove={(event) => event.currentTarget.hasPointerCapture(event.pointerId) && seek(event)}
      >
        <span class="played" style={{ width: share(tick) }} />
        {rounds.map((start, index) => (
          <span key={start} class="round" style={{ left: share(start) }}>
            R{index + 1}
          </span>
        ))}
        <span class="head" style={{ left: share(tick) }} />
      </div>
    </div>
  );
}

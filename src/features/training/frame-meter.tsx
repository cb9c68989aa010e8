import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Column } from '../../lab/training/readings/frame-meter.ts';
import type { TrainingRoom } from '../../lab/training/room.ts';
import { useTick } from '../../ui/screen-context.ts';
import { CELLS, paintMeter } from './meter-painting.ts';

/** What each player did on each tick, the player above and the dummy below. */
export function FrameMeter({ room }: { room: TrainingRoom }): VNode {
  const ref = useRef<HTMLCanvasElement>(null);
  const painted = useRef<readonly Column[] | undefined>(undefined);
  const paint = (): void => {
    const { columns } = room.readings.meter;
    const context = columns === painted.current ? undefined : ref.current?.getContext('2d');
    if (context) paintMeter(context, columns);
    painted.current = columns;
  };
  useTick(paint);
  useLayoutEffect(() => {
    const canvas = ref.current;
    if (!canvas) return undefined;
    const sizes = new ResizeObserver(() => {
      canvas.width = Math.round(canvas.clientWidth * devicePixelRatio);
      canvas.height = Math.round(canvas.clientHeight * devicePixelRatio);
      painted.current = undefined;
      paint();
    });
    sizes.observe(canvas);
    return () => sizes.disconnect();
  }, [room]);
  return <canvas ref={ref} class="frame-meter" role="img" aria-label="Frame meter" />;
}

/** The legend of the frame meter. */
export function MeterKey(): VNode {
  return (
    <ul class="meter-key" aria-label="Frame meter key">
      {Object.values(CELLS).map(({ name, color, from, to }) => (
        <li key={name}>
          <i style={{ '--hue': color, '--from': `${from * 100}%`, '--to': `${to * 100}%` }} />
          {name}
        </li>
      ))}
      <li>
        <i class="invincible" />
        Invincible
      </li>
      <li>
        <i class="armor" />
        Armor
      </li>
      <li>
        <i class="frozen" />
        Frozen
      </li>
    </ul>
  );
}

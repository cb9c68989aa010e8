import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { TICKS_PER_SECOND } from '../../core/units.ts';
import type { Device } from '../../input/device.ts';
import { useLatest, useScreenContext, useTick } from '../../ui/screen-context.ts';

interface Capture {
  readonly device: Device;
  readonly seconds: number;
  /** The wait starts afresh whenever this changes. */
  readonly step?: number;
  /** Whether the device's own Pause is a control like any other, and so does not cancel. */
  readonly takesPause?: boolean;
  onControl(control: string): void;
  onCancel(): void;
  /** Another device has pressed Confirm. */
  onConfirm?(): void;
  /** Nothing was pressed for `seconds`. This is the way out for a device with no pause button. */
  onIdle(): void;
}

/** Takes one device's presses away from the menus. Returns the seconds left. */
export function useCapture(capture: Capture): number {
  const { input } = useScreenContext();
  const latest = useLatest(capture);
  const idle = useRef(0);
  const [left, setLeft] = useState(capture.seconds);

  useLayoutEffect(() => {
    input.capture(({ control, isAlone }, source) => {
      const { device, takesPause, onControl, onCancel, onConfirm } = latest.current;
      const isOwn = source.controlValues === device.controlValues;
      idle.current = 0;
      const cancels = isOwn ? (takesPause ? [] : ['pause']) : ['pause', 'menu_back'];
      if (cancels.some((action) => source.boundTo(action).includes(control))) onCancel();
      else if (isOwn && isAlone) onControl(control);
      else if (!isOwn && source.boundTo('menu_confirm').includes(control)) onConfirm?.();
    });
    return () => input.capture(undefined);
  }, [input, latest]);

  useLayoutEffect(() => {
    idle.current = 0;
  }, [capture.step]);

  useTick(() => {
    const seconds = capture.seconds - Math.floor(++idle.current / TICKS_PER_SECOND);
    if (!capture.device.connected) capture.onCancel();
    else if (seconds > 0) setLeft(seconds);
    else {
      idle.current = 0;
      capture.onIdle();
    }
  });
  return left;
}

import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { TICKS_PER_SECOND } from '../../core/units.ts';
import type { Device } from '../../input/device.ts';
import { useLatest, useScreenContext, useTick } from '../../ui/screen-context.ts';

interface Capture {
  readonly device: Device;
  readonly seconds: number;
  onControl(control: string): void;
  onCancel(): void;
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
    input.capture((control, source) => {
      const { device, onControl, onCancel } = latest.current;
      const isOwn = source.controlValues === device.controlValues;
      idle.current = 0;
      if (source.boundTo('pause').includes(control)) onCancel();
      else if (isOwn) onControl(control);
      else if (source.boundTo('menu_back').includes(control)) onCancel();
    });
    return () => input.capture(undefined);
  }, [input, latest]);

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

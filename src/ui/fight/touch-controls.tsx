import type { TargetedPointerEvent, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { ControlAction } from '../../content/controls/load.ts';
import { BUTTON_NAMES, buttonBit } from '../../core/motion/buttons.ts';
import { shownButtons } from '../../input/shown-buttons.ts';
import { ButtonFace } from '../art/glyphs.tsx';
import { useScreenContext } from '../screen-context.ts';

type TouchPointerEvent = TargetedPointerEvent<HTMLElement>;

/** Full tilt, as a share of the ring's width. */
const FULL_TILT = 0.36;

/** Its centre is where the thumb lands, unless that is on the ring, which then works as a d-pad. */
function Stick(): VNode {
  const { touch } = useScreenContext().input;
  const ring = useRef<HTMLDivElement>(null);
  const knob = useRef<HTMLDivElement>(null);
  const activeTouch = useRef<{ finger: number; x: number; y: number; reach: number } | undefined>(undefined);

  const setTilt = (x: number, y: number): void => {
    touch.tilt(x, y);
    knob.current?.style.setProperty('translate', `${x * 70}% ${y * 70}%`);
  };
  const move = ({ pointerId, clientX, clientY }: TouchPointerEvent): void => {
    if (activeTouch.current?.finger !== pointerId) return;
    const [x, y] = [clientX - activeTouch.current.x, clientY - activeTouch.current.y];
    const length = Math.max(activeTouch.current.reach, Math.hypot(x, y));
    setTilt(x / length, y / length);
  };
  const press = (event: TouchPointerEvent): void => {
    if (activeTouch.current || !ring.current) return;
    const { left, top, width } = ring.current.getBoundingClientRect();
    const [x, y] = [event.clientX - left - width / 2, event.clientY - top - width / 2];
    const [dx, dy] = Math.hypot(x, y) > width * 0.6 ? [x, y] : [0, 0];
    ring.current.style.translate = `${dx}px ${dy}px`;
    const centre = { x: left + width / 2 + dx, y: top + width / 2 + dy };
    activeTouch.current = { finger: event.pointerId, ...centre, reach: width * FULL_TILT };
    move(event);
  };
  const release = ({ pointerId }: TouchPointerEvent): void => {
    if (activeTouch.current?.finger !== pointerId) return;
    activeTouch.current = undefined;
    ring.current?.style.removeProperty('translate');
    setTilt(0, 0);
  };
  return (
    <div class="stick" onPointerDown={press} onPointerMove={move} onPointerUp={release} onPointerCancel={release}>
      <div ref={ring} class="ring" data-touch="stick">
        <div ref={knob} class="knob" />
      </div>
    </div>
  );
}

function TouchButton({ action: { id, name, bits } }: { action: ControlAction }): VNode {
  const { buttons } = useScreenContext().input.touch;
  const letter = BUTTON_NAMES.find((_, index) => buttonBit(index) === bits);
  const set = (down: boolean) => (event: TouchPointerEvent) => {
    event.currentTarget.classList.toggle('down', down);
    if (down) buttons.press(id);
    else buttons.release(id);
  };
  return (
    <div data-touch={id} onPointerDown={set(true)} onPointerUp={set(false)} onPointerCancel={set(false)}>
      <span class={letter ? `button-${letter}` : 'macro'}>{letter ? <ButtonFace name={letter} /> : name}</span>
    </div>
  );
}

/** The on-screen stick and buttons. Each follows its own finger. A spectator only gets pause. */
export function TouchControls({ isWatched, onPause }: { isWatched: boolean; onPause: () => void }): VNode {
  const { touch, controls } = useScreenContext().input;
  // A finger that is down when the controls unmount never sends pointerup.
  useLayoutEffect(() => () => touch.releaseAll(), [touch]);
  const root = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const measure = (): void => {
      const parts = root.current?.querySelectorAll('[data-touch], button') ?? [];
      touch.areas = [...parts].map((part) => part.getBoundingClientRect());
    };
    const observer = new ResizeObserver(measure);
    if (root.current) observer.observe(root.current);
    return () => {
      observer.disconnect();
      touch.areas = [];
    };
  }, [touch, controls, isWatched]);
  const { six, phase } = shownButtons(controls);
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: only keeps a long press from opening the browser's menu
    <div ref={root} class="touch-controls" onContextMenu={(event) => event.preventDefault()}>
      {!isWatched && <Stick />}
      {!isWatched && (
        <div class="face">
          {six.map((action) => (
            <TouchButton key={action.id} action={action} />
          ))}
          {phase && <TouchButton action={phase} />}
        </div>
      )}
      <button type="button" aria-label="Pause" onClick={onPause} />
    </div>
  );
}

import type { VNode } from 'preact';
import { useDirectionHandler } from '../navigation/screen.tsx';
import { useScreenContext } from '../screen-context.ts';

export type Option<T> = readonly [value: T, label: string];

export const ON_OFF: readonly Option<boolean>[] = [
  [false, 'Off'],
  [true, 'On'],
];

interface ChoiceProps<T> {
  readonly label: string;
  readonly options: readonly Option<T>[];
  readonly value: T;
  readonly onChange: (value: T) => void;
  /** Draws the value as a gauge, which stops at its ends instead of wrapping. */
  readonly gauge?: boolean;
}

/** A setting that left and right step through. */
export function Choice<T>({ label, options, value, onChange, gauge = false }: ChoiceProps<T>): VNode {
  const { sound } = useScreenContext();
  const index = options.findIndex(([each]) => each === value);
  // A stored value need not be one that the menu offers.
  const text = options[index]?.[1] ?? String(value);
  const step = (by: number): void => {
    const next = gauge ? options[index + by] : options.at((index + by) % options.length);
    if (next) onChange(next[0]);
    sound.menu(next ? 'move' : 'deny');
  };
  const ref = useDirectionHandler<HTMLDivElement>(([x]) => {
    if (x !== 0) step(x);
    return x !== 0;
  });
  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: keys arrive through the input layer, as direction events and clicks
    <div
      ref={ref}
      class="choice"
      role="slider"
      tabIndex={0}
      aria-label={label}
      aria-valuemin={0}
      aria-valuemax={options.length - 1}
      aria-valuenow={Math.max(0, index)}
      aria-valuetext={text}
      onClick={({ target }) => step((target as Element).matches('.less') ? -1 : 1)}
    >
      <span class="name">{label}</span>
      <span class="less" />
      <span class="value">
        {gauge && <span class="gauge" style={{ '--full': `${(100 * index) / (options.length - 1)}%` }} />}
        {text}
      </span>
      <span class="more" />
    </div>
  );
}

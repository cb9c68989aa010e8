import type { ComponentChildren, VNode } from 'preact';
import type { Seat } from '../../../core/seat.ts';

/** One person's cursor. */
export interface Cursor {
  readonly player: number;
  readonly seat: Seat;
  /** The id of the target that it is on. */
  readonly target: string;
}

/** What the lobby's parts need in order to be pointed at and pressed by several people at once. */
export interface Pointing {
  readonly cursors: readonly Cursor[];
  /** Runs an action for whoever has just pressed. The action returns false if it could not be done. */
  act(action: (player: number) => boolean | undefined): void;
  /** Called when Tab has brought the focus to a target. */
  onTab(id: string): void;
}

interface TargetProps {
  readonly id: string;
  readonly label: string;
  readonly class?: string;
  readonly isDisabled?: boolean;
  readonly pointing: Pointing;
  readonly run: (player: number) => boolean | undefined;
  readonly children: ComponentChildren;
}

/** A button that shows whose cursors are on it. */
export function Target({ id, label, class: name, isDisabled, pointing, run, children }: TargetProps): VNode {
  const here = pointing.cursors.filter(({ target }) => target === id);
  return (
    <button
      type="button"
      class={name}
      data-target={id}
      data-pointed={here.length > 0 || undefined}
      aria-label={label}
      aria-disabled={isDisabled}
      onKeyUp={({ key }) => key === 'Tab' && pointing.onTab(id)}
      onClick={() => pointing.act(isDisabled ? () => false : run)}
    >
      {children}
      <div class="cursors">
        {here.map(({ player, seat }) => (
          <i key={player} class={`seat${seat}`}>
            P{player}
          </i>
        ))}
      </div>
    </button>
  );
}

/** The id of a roster cell. Undefined stands for a random fighter. */
export function cellOf(fighter: string | undefined): string {
  return `fighter ${fighter ?? ''}`;
}

import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import type { MenuAction } from '../../content/controls/menu-actions.ts';
import { TICKS_PER_SECOND } from '../../core/units.ts';
import { MENU_DIRECTIONS } from '../../ui/navigation/neighbour.ts';
import { usePolled, useScreenContext, useTick } from '../../ui/screen-context.ts';
import { ControlIcon } from '../../ui/widgets/prompts.tsx';
import type { ReplayPlayer } from './player.ts';
import { SeekBar } from './seek-bar.tsx';

const SKIP_SECONDS = 3;

const ICONS = {
  play: 'M2 0 12 6 2 12Z',
  pause: 'M1 0H5V12H1ZM7 0H11V12H7Z',
  again: 'M0 0H2V12H0ZM12 0 3 6 12 12Z',
  back: 'M6 1 0 6 6 11ZM12 1 6 6 12 11Z',
  on: 'M0 1 6 6 0 11ZM6 1 12 6 6 11Z',
  stepBack: 'M7 1 0 6 7 11ZM9 1H12V11H9Z',
  stepOn: 'M0 1H3V11H0ZM5 1 12 6 5 11Z',
  less: 'M1 5H11V7.5H1Z',
  more: 'M1 4.8H11V7.2H1ZM4.8 1H7.2V11H4.8Z',
} as const;

interface BarButtonProps {
  readonly action: MenuAction;
  readonly label: string;
  /** Drawn in place of the label. */
  readonly icon?: keyof typeof ICONS;
  readonly pressed?: boolean;
  readonly run: () => void;
}

function BarButton({ action, label, icon, pressed, run }: BarButtonProps): VNode {
  const { input } = useScreenContext();
  // Plain arrows stand for the directions of every keyboard half and pad.
  const needsArrows = usePolled(() => input.lastUsed.kind !== 'touch') && action in MENU_DIRECTIONS;
  return (
    <button
      type="button"
      data-action={action}
      aria-label={label}
      aria-pressed={pressed}
      title={icon && label}
      // A click leaves the focus alone, so that Confirm still plays and pauses.
      onMouseDown={(event) => event.preventDefault()}
      onClick={run}
    >
      <ControlIcon action={action} device={needsArrows ? input.keyboardHalves[1] : undefined} />
      {icon ? (
        <svg viewBox="0 0 12 12" aria-hidden="true">
          <path d={ICONS[icon]} />
        </svg>
      ) : (
        <span>{label}</span>
      )}
    </button>
  );
}

/** The controls under a replay. Each menu action is one of its buttons, so no cursor is needed. */
interface ReplayBarProps {
  readonly player: ReplayPlayer;
  readonly onTakeOver: () => void;
  readonly onMenu: () => void;
}

export function ReplayBar({ player, onTakeOver, onMenu }: ReplayBarProps): VNode {
  const { input } = useScreenContext();
  const bar = useRef<HTMLElement>(null);
  const age = useRef(0);
  const isPlaying = usePolled(() => player.isPlaying);
  const isAtEnd = usePolled(() => player.tick >= player.length);
  const rate = usePolled(() => player.rate);
  const showsBoxes = usePolled(() => player.showsBoxes);

  useTick(() => {
    // The press that closed a menu is still among this tick's.
    if (age.current++ === 0) return;
    for (const { action } of input.presses) {
      const tabbedTo = action === 'menu_confirm' ? bar.current?.querySelector<HTMLElement>('button:focus') : undefined;
      (tabbedTo ?? bar.current?.querySelector<HTMLElement>(`[data-action="${action}"]`))?.click();
    }
  });
  const move = (way: 1 | -1): void => {
    if (player.isPlaying) player.seek(player.tick + way * SKIP_SECONDS * TICKS_PER_SECOND);
    else player.step(way);
  };
  const stride = isPlaying ? `${SKIP_SECONDS} seconds` : 'one tick';

  return (
    <section ref={bar} class="replay-bar" aria-label="Replay controls">
      <SeekBar player={player} />
      <div class="keys">
        <div>
          <BarButton
            action="menu_left"
            label={`Back ${stride}`}
            icon={isPlaying ? 'back' : 'stepBack'}
            run={() => move(-1)}
          />
          <BarButton
            action="menu_confirm"
            label={isPlaying ? 'Pause' : isAtEnd ? 'Play again' : 'Play'}
            icon={isPlaying ? 'pause' : isAtEnd ? 'again' : 'play'}
            run={() => player.togglePlay()}
          />
          <BarButton
            action="menu_right"
            label={`On ${stride}`}
            icon={isPlaying ? 'on' : 'stepOn'}
            run={() => move(1)}
          />
        </div>
        <div>
          <BarButton action="menu_down" label="Slower" icon="less" run={() => player.changeSpeed(-1)} />
          <span class="rate" aria-live="polite">
            {rate}× <small>speed</small>
          </span>
          <BarButton action="menu_up" label="Faster" icon="more" run={() => player.changeSpeed(1)} />
        </div>
        <div>
          <BarButton action="menu_swap" label="Boxes" pressed={showsBoxes} run={() => player.toggleBoxes()} />
          <BarButton action="menu_controls" label="Take over" run={onTakeOver} />
          <BarButton action="pause" label="Menu" run={onMenu} />
        </div>
      </div>
    </section>
  );
}

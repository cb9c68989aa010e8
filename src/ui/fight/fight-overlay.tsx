import type { VNode } from 'preact';
import { type Match, moveOf } from '../../core/match.ts';
import { RoundPhase } from '../../core/state/match.ts';
import { usePolled, useScreenContext } from '../screen-context.ts';
import { ControlsCard } from '../widgets/controls-card.tsx';
import { TouchControls } from './touch-controls.tsx';

interface FightOverlayProps {
  readonly match: Match;
  /** Whether the players have yet to see their controls. */
  readonly showControls: boolean;
  readonly isWatched: boolean;
  readonly onPause: () => void;
}

/** Other freezes are short, and the player is about to press something. */
function isInSuperFreeze({ freeze, fighters }: Match): boolean {
  return freeze > 0 && fighters.some((fighter) => moveOf(fighter)?.type === 'super');
}

/** What the page adds to a running fight. None of it animates. */
export function FightOverlay({ match, showControls, isWatched, onPause }: FightOverlayProps): VNode {
  const { input } = useScreenContext();
  const { seats } = input;
  const byTouch = usePolled(
    () => input.lastUsed === input.touchScreen || (seats.isTwoPlayer && seats.seatOf(input.touchScreen) !== undefined),
  );
  const isFirstIntro = usePolled(() => match.round.number === 1 && match.round.phase === RoundPhase.Intro);
  const isCinematic = usePolled(() => byTouch && (isInSuperFreeze(match) || match.round.phase > RoundPhase.Fight));
  return (
    <div class={isCinematic ? 'fight-overlay showpiece' : 'fight-overlay'}>
      {byTouch && <TouchControls isWatched={isWatched} onPause={onPause} />}
      {showControls && isFirstIntro && !byTouch && (
        <div class="reminders">
          {seats.played.map((seat) => (
            <div key={seat} class={`seat${seat}`}>
              <ControlsCard seat={seat} />
            </div>
          ))}
        </div>
      )}
    </div>
  );
}

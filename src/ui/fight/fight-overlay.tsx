import type { VNode } from 'preact';
import type { Match } from '../../core/match.ts';
import { SEATS } from '../../core/seat.ts';
import { RoundPhase } from '../../core/state/match.ts';
import { useLive, useShell } from '../shell.ts';
import { ControlsCard } from '../widgets/controls-card.tsx';
import { TouchControls } from './touch-controls.tsx';

interface FightOverlayProps {
  readonly match: Match;
  /** Whether the players have yet to see their controls. */
  readonly remind: boolean;
  readonly isWatched: boolean;
  readonly onPause: () => void;
}

/** What the page adds to a running fight. None of it animates. */
export function FightOverlay({ match, remind: showControls, isWatched, onPause }: FightOverlayProps): VNode {
  const { input } = useShell();
  const { seats } = input;
  const byTouch = useLive(
    () => input.lastUsed === input.screen || (seats.together && seats.seatOf(input.screen) !== undefined),
  );
  const isFirstIntro = useLive(() => match.round.number === 1 && match.round.phase === RoundPhase.Intro);
  const isCinematic = useLive(() => byTouch && (match.freeze > 0 || match.round.phase > RoundPhase.Fight));
  return (
    <div class={isCinematic ? 'fight-overlay showpiece' : 'fight-overlay'}>
      {byTouch && <TouchControls isWatched={isWatched} onPause={onPause} />}
      {showControls && isFirstIntro && !byTouch && (
        <div class="reminders">
          {SEATS.filter((seat) => seats.together || seat === 0).map((seat) => (
            <div key={seat} class={`seat${seat}`}>
              <ControlsCard seat={seat} />
            </div>
          ))}
        </div>
      )}
    </div>
  );
}

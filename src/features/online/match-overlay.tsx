import type { VNode } from 'preact';
import { usePolled } from '../../ui/screen-context.ts';

interface MatchOverlayProps {
  readonly names: readonly [string, string];
  /** The line of figures about the link. */
  readonly figures: () => string;
  /** Why the match stands still, once it has for a while. */
  readonly wait: () => string | undefined;
}

export function MatchOverlay({ names, figures, wait }: MatchOverlayProps): VNode {
  const line = usePolled(figures);
  const reason = usePolled(wait);
  return (
    <div class="online-overlay">
      <p class="link-figures">
        <b class="seat0">{names[0]}</b>
        <span>{line}</span>
        <b class="seat1">{names[1]}</b>
      </p>
      {reason && (
        <p class="warning" role="status">
          {reason}
        </p>
      )}
    </div>
  );
}

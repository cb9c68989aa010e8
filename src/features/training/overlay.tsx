import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { SEATS } from '../../core/seat.ts';
import { usePolled, useScreenContext } from '../../ui/screen-context.ts';
import { ControlsCard } from '../../ui/widgets/controls-card.tsx';
import { PhaseWheel } from '../../ui/widgets/phase-wheel.tsx';
import { FrameMeter } from './frame-meter.tsx';
import { InputHistory } from './input-history.tsx';
import { LastAttack } from './last-attack.tsx';
import { ExplanationList, ScriptMessages } from './message-lists.tsx';
import type { TrainingSession } from './session.ts';
import { Status, Tools } from './toolbar.tsx';

const UPRIGHT = '(orientation: portrait)';
const LOW = '(max-height: 480px)';

/** Touch controls take the bottom corners, and a short window has no height to spare, so both get the "bar" layout. */
function useLayout(): string {
  const { input } = useScreenContext();
  const [upright, low] = useMemo(() => [matchMedia(UPRIGHT), matchMedia(LOW)] as const, []);
  return usePolled(() =>
    upright.matches ? 'upright' : low.matches || input.lastUsed === input.touchScreen ? 'bar' : 'frame',
  );
}

/** Whether the player has made any input in training since the page opened. */
let hasPlayed = false;

/** Training has no round intro during which to show the controls, so they stay until the first input. */
function FirstControls(): VNode | null {
  const { input } = useScreenContext();
  const isShown = usePolled(() => {
    hasPlayed ||= input.word(0) !== 0;
    return !hasPlayed && input.lastUsed !== input.touchScreen;
  });
  return isShown ? <ControlsCard seat={0} /> : null;
}

/** Training's panels, around the canvas. Each subscribes to its own data, so that a tick redraws little. */
export function TrainingOverlay({ session }: { session: TrainingSession }): VNode {
  const { room } = session;
  const settings = usePolled(() => room.storage.settings);
  const layout = useLayout();
  return (
    <div class={layout === 'frame' ? 'training' : 'training compact'} data-layout={layout}>
      {settings.show_inputs && <InputHistory room={room} />}
      {settings.show_tools && <Tools session={session} />}
      {settings.show_wheels &&
        SEATS.map((seat) => (
          <div key={seat} class={`hub seat${seat}`}>
            <PhaseWheel fighter={room.match.fighters[seat]} />
          </div>
        ))}
      {(settings.show_figures || settings.show_meter) && (
        <div class="dock">
          {settings.show_figures && <LastAttack room={room} seat={0} />}
          {settings.show_meter && <FrameMeter room={room} />}
          {settings.show_figures && <LastAttack room={room} seat={1} />}
        </div>
      )}
      <div class="readout">
        <Status session={session} />
        <FirstControls />
        {settings.show_notes && <ExplanationList room={room} />}
        {settings.show_scripts && <ScriptMessages room={room} />}
      </div>
    </div>
  );
}

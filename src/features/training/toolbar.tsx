import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { TICKS_PER_SECOND } from '../../core/units.ts';
import { usePolled, useTick } from '../../ui/screen-context.ts';
import { ControlIcon } from '../../ui/widgets/prompts.tsx';
import type { TrainingSession } from './session.ts';
import { actionOf, TOOLS, type TrainingTool } from './tool-names.ts';

function labelOf({ room, timeControls }: TrainingSession, tool: TrainingTool): string {
  if (tool === 'record' && room.activeRecording) return 'Finish';
  if (tool === 'play' && room.storage.settings.control === 'recordings') return 'Stop';
  if (tool === 'hold') return timeControls.isPaused ? 'Run' : 'Hold';
  return tool.charAt(0).toUpperCase() + tool.slice(1);
}

function ToolButton({ session, tool }: { session: TrainingSession; tool: TrainingTool }): VNode {
  const label = usePolled(() => labelOf(session, tool));
  const isDown = useRef(false);
  // A tool stays held until a tick has seen it, however short the tap.
  useTick(() => isDown.current || session.heldTools.delete(tool));
  const isHoldable = tool === 'rewind' || tool === 'step';
  const letGo = (): void => {
    isDown.current = false;
  };
  return (
    <button
      type="button"
      aria-label={label}
      onPointerDown={() => {
        isDown.current = isHoldable;
        if (isHoldable) session.heldTools.add(tool);
      }}
      onPointerUp={letGo}
      onPointerLeave={letGo}
      onPointerCancel={letGo}
      onContextMenu={(event) => event.preventDefault()}
      onClick={({ detail }) => {
        if (!isHoldable) session.use(tool);
        // A click that no pointer made comes from a screen reader.
        else if (detail === 0) session.heldTools.add(tool);
      }}
    >
      <ControlIcon action={actionOf(tool)} />
      {label}
    </button>
  );
}

export function Tools({ session }: { session: TrainingSession }): VNode {
  return (
    <div class="tools" role="toolbar" aria-label="Training tools">
      {TOOLS.map((tool) => (
        <ToolButton key={tool} session={session} tool={tool} />
      ))}
    </div>
  );
}

function seconds(ticks: number): string {
  return `${(ticks / TICKS_PER_SECOND).toFixed(1)} s`;
}

/** The status line (recording, rewound, paused and so on), and the running count shown beside it. */
function statusOf({ room, timeControls, feedback }: TrainingSession): readonly [string, string] {
  const { activeRecording, rewindBuffer, playing, storage } = room;
  if (activeRecording?.length === 0) return [`You are the dummy: move to record slot ${storage.settings.slot}`, ''];
  if (activeRecording) return [`Recording slot ${storage.settings.slot}`, seconds(activeRecording.length)];
  if (feedback) return [feedback, ''];
  if (rewindBuffer.behind > 0) return ['Rewound', `${rewindBuffer.behind} of ${rewindBuffer.length} ticks`];
  if (timeControls.isPaused) return ['Held', `tick ${room.match.tick}`];
  if (timeControls.speed < 1) return [`Speed ${timeControls.speed * 100}%`, ''];
  return [playing === undefined ? '' : `Playing slot ${playing}`, ''];
}

export function Status({ session }: { session: TrainingSession }): VNode {
  const text = usePolled(() => statusOf(session)[0]);
  const figure = usePolled(() => statusOf(session)[1]);
  return (
    <p class={`status${text ? '' : ' blank'}${session.room.activeRecording ? ' recording' : ''}`}>
      <span role="status">{text}</span> {figure && <span>· {figure}</span>}
    </p>
  );
}

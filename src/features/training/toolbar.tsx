import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { TICKS_PER_SECOND } from '../../core/units.ts';
import { useLive, useTick } from '../../ui/shell.ts';
import { Cap } from '../../ui/widgets/prompts.tsx';
import type { TrainingSession } from './session.ts';
import { actionOf, TOOLS, type Tool } from './tool-names.ts';

function labelOf({ room, transport }: TrainingSession, tool: Tool): string {
  if (tool === 'record' && room.take) return 'Finish';
  if (tool === 'play' && room.locker.settings.control === 'recordings') return 'Stop';
  if (tool === 'hold') return transport.isHeld ? 'Run' : 'Hold';
  return tool.charAt(0).toUpperCase() + tool.slice(1);
}

function ToolButton({ session, tool }: { session: TrainingSession; tool: Tool }): VNode {
  const label = useLive(() => labelOf(session, tool));
  const isDown = useRef(false);
  // A grip lasts until a tick has seen it, however short the tap.
  useTick(() => isDown.current || session.gripped.delete(tool));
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
        if (isHoldable) session.gripped.add(tool);
      }}
      onPointerUp={letGo}
      onPointerLeave={letGo}
      onPointerCancel={letGo}
      onContextMenu={(event) => event.preventDefault()}
      onClick={({ detail }) => {
        if (!isHoldable) session.use(tool);
        // A click that no pointer made comes from a screen reader.
        else if (detail === 0) session.gripped.add(tool);
      }}
    >
      <Cap action={actionOf(tool)} />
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

/** What the room is doing out of the ordinary, and a running figure that goes with it. */
function statusOf({ room, transport, answer }: TrainingSession): readonly [string, string] {
  const { take, timeline, playing, locker } = room;
  if (take?.length === 0) return [`You are the dummy: move to record slot ${locker.settings.slot}`, ''];
  if (take) return [`Recording slot ${locker.settings.slot}`, seconds(take.length)];
  if (answer) return [answer, ''];
  if (timeline.behind > 0) return ['Rewound', `${timeline.behind} of ${timeline.length} ticks`];
  if (transport.isHeld) return ['Held', `tick ${room.match.tick}`];
  if (transport.speed < 1) return [`Speed ${transport.speed * 100}%`, ''];
  return [playing === undefined ? '' : `Playing slot ${playing}`, ''];
}

export function Status({ session }: { session: TrainingSession }): VNode {
  const text = useLive(() => statusOf(session)[0]);
  const figure = useLive(() => statusOf(session)[1]);
  return (
    <p class={`status${text ? '' : ' blank'}${session.room.take ? ' recording' : ''}`}>
      <span role="status">{text}</span> {figure && <span>· {figure}</span>}
    </p>
  );
}

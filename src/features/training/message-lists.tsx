import type { VNode } from 'preact';
import { seatOf } from '../../core/seat.ts';
import type { TrainingRoom } from '../../lab/training/room.ts';
import { usePolled } from '../../ui/screen-context.ts';

/** Explanations of what just happened, newest first. */
export function ExplanationList({ room }: { room: TrainingRoom }): VNode {
  const notes = usePolled(() => room.readings.explanations.notes);
  return (
    <div class="notes" role="log" aria-label="Explanations">
      {notes.map(({ topic, heading, text }) => (
        <p key={text} data-topic={topic}>
          <b>{heading}</b> {text}
        </p>
      ))}
    </div>
  );
}

/** Debug and limit messages from the fighters' scripts. */
export function ScriptMessages({ room }: { room: TrainingRoom }): VNode {
  const messages = usePolled(() => room.readings.messages);
  return (
    <ul class="messages" aria-label="Script messages">
      {messages.map(({ kind, player, text, value, place, times }) => (
        <li key={`${player} ${place} ${text}`} class={`${kind} seat${seatOf(player)}`}>
          <small>
            P{player} {kind}
            {times > 1 && ` ×${times}`}
          </small>{' '}
          {text} <b>{value}</b> <span class="place">{place}</span>
        </li>
      ))}
    </ul>
  );
}

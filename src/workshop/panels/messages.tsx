import type { VNode } from 'preact';

export interface Message {
  readonly text: string;
  /** Bad news stays until it is dismissed. */
  readonly isBad: boolean;
}

export function Messages({
  messages,
  onDismiss,
}: {
  messages: readonly Message[];
  onDismiss(message: Message): void;
}): VNode {
  return (
    <div class="messages" role="status">
      {messages.map((message) => (
        <p key={message.text} class={message.isBad ? 'bad' : ''}>
          {message.text}
          <button type="button" class="dismiss" aria-label="Dismiss" onClick={() => onDismiss(message)}>
            ×
          </button>
        </p>
      ))}
    </div>
  );
}

import type { VNode } from 'preact';

export interface Toast {
  readonly text: string;
  /** An error stays until it is dismissed. */
  readonly isError: boolean;
}

export function Toasts({ toasts, onDismiss }: { toasts: readonly Toast[]; onDismiss(toast: Toast): void }): VNode {
  return (
    <div class="messages" role="status">
      {toasts.map((toast) => (
        <p key={toast.text} class={toast.isError ? 'bad' : ''}>
          {toast.text}
          <button type="button" class="dismiss" aria-label="Dismiss" onClick={() => onDismiss(toast)}>
            ×
          </button>
        </p>
      ))}
    </div>
  );
}

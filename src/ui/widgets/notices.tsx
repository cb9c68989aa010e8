import type { VNode } from 'preact';
import { usePolled, useScreenContext } from '../screen-context.ts';

export function Notices({ messages, inMenus }: { messages: readonly string[]; inMenus: boolean }): VNode {
  const { sound, input } = useScreenContext();
  // Keys, clicks and touches start the sound by themselves; only a pad's player needs telling.
  const isMute = usePolled(() => sound.blocked && input.lastUsed.kind === 'pad');
  return (
    <div class="notices" role="status">
      {messages.map((message) => (
        <p key={message}>{message}</p>
      ))}
      {isMute && inMenus && <p class="quiet">Press a key or click once for sound.</p>}
    </div>
  );
}

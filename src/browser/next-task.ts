const waiting: (() => void)[] = [];
let channel: MessageChannel | undefined;

/** Resolves in a task of its own. Unlike a timer or an animation frame, it is not held back in a hidden tab. */
export function nextTask(): Promise<void> {
  if (!channel) {
    channel = new MessageChannel();
    channel.port1.onmessage = () => waiting.shift()?.();
  }
  channel.port2.postMessage(0);
  return new Promise((resolve) => waiting.push(resolve));
}

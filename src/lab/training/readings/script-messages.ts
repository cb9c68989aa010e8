import type { Match } from '../../../core/match.ts';
import type { PlayerNumber } from '../../../core/seat.ts';
import { TICKS_PER_SECOND } from '../../../core/units.ts';

const MAX_SHOWN = 4;
/** How long a `debug` message is shown. A limit message stays until the room is reset. */
const SHOWN_FOR = 10 * TICKS_PER_SECOND;

/** A script's `debug` action, or a limit that it reached. */
export interface ScriptMessage {
  readonly kind: 'debug' | 'limit';
  readonly player: PlayerNumber;
  readonly text: string;
  readonly value: number | undefined;
  /** In the author's file; empty for a limit that no one action reached. */
  readonly place: string;
  readonly times: number;
  readonly tick: number;
}

/** Oldest first. A message that repeats keeps its line, so that one sent on every tick reads as a live value. */
export function addMessages(last: readonly ScriptMessage[], { events, tick }: Match): readonly ScriptMessage[] {
  const isStale = (message: ScriptMessage): boolean => message.kind === 'debug' && tick - message.tick > SHOWN_FOR;
  let messages = last.some(isStale) ? last.filter((message) => !isStale(message)) : last;
  for (const { type: kind, player, name: text, value, place } of events) {
    if (player === 0 || (kind !== 'debug' && kind !== 'limit')) continue;
    const line = messages.findIndex((each) => each.place === place && each.text === text && each.player === player);
    const times = (messages[line]?.times ?? 0) + 1;
    const message = { kind, player, text, value: kind === 'debug' ? value : undefined, place, times, tick };
    messages = line < 0 ? [...messages, message] : messages.with(line, message);
    // Debug messages are dropped first, since a limit message reports a bug.
    const spare = Math.max(
      0,
      messages.findIndex((each) => each.kind === 'debug'),
    );
    if (messages.length > MAX_SHOWN) messages = messages.toSpliced(spare, 1);
  }
  return messages;
}

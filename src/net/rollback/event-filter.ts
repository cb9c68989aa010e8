import { type EventLog, MatchEvent } from '../../core/events.ts';
import { NONE } from '../../core/units.ts';

/** How many ticks a rollback can move an event while it still counts as the same one. */
export const SAME_EVENT_TICKS = 20;

interface ShownEvent {
  readonly key: string;
  /** Each action makes its visual once, when it is compiled, so the same object means the same action. */
  readonly visual: MatchEvent['visual'];
  readonly event: Readonly<MatchEvent>;
  tick: number;
  /** Whether a rollback has undone it, and it has not happened again since. */
  isUndone: boolean;
}

function isUndoneVisual({ isUndone, visual }: ShownEvent): boolean {
  return isUndone && visual !== undefined && visual.kind !== 'callout';
}

function keyOf({ type, player, move, name, slot }: Readonly<MatchEvent>): string {
  // These stay with one body. A sound is the same sound whichever slot its entity has been given.
  const body = type === 'visual' || type === 'animation' ? slot : '';
  return `${type} ${player} ${move} ${name} ${body}`;
}

/**
 * Makes one stream of events out of ticks that are stepped more than once. An event that happens again after a
 * rollback, even a few ticks earlier or later, is not shown again. One that only the corrected ticks have is shown late.
 */
export class EventFilter {
  private shown: ShownEvent[] = [];
  private waiting: MatchEvent[] = [];

  /** Call before the ticks after `tick` are stepped again. */
  rollBackTo(tick: number): void {
    this.waiting = this.waiting.filter((event) => event.tick <= tick);
    for (const event of this.shown) event.isUndone ||= event.tick > tick;
  }

  add(event: Readonly<MatchEvent>): void {
    const key = keyOf(event);
    const same = this.shown.find(
      (old) =>
        old.isUndone &&
        old.key === key &&
        old.visual === event.visual &&
        Math.abs(old.tick - event.tick) <= SAME_EVENT_TICKS,
    );
    if (!same) {
      this.waiting.push(Object.assign(new MatchEvent(), event));
      return;
    }
    same.tick = event.tick;
    same.isUndone = false;
  }

  /** Moves the events that have not been shown into `log`, as events of `tick`. */
  takeInto(log: EventLog, tick: number): void {
    if (this.shown.length > 0) this.shown = this.shown.filter((event) => event.tick > tick - 2 * SAME_EVENT_TICKS);
    this.withdrawVisuals(log, tick);
    for (const event of this.waiting) {
      this.shown.push({ key: keyOf(event), visual: event.visual, event, tick: event.tick, isUndone: false });
      Object.assign(log.take(), event).tick = tick;
    }
    this.waiting.length = 0;
  }

  /**
   * A camera shot can last for seconds, so one from a wrong guess is taken back, and shown afresh if it happens later.
   * A callout is as brief as the HUD's other notices, and is left.
   */
  private withdrawVisuals(log: EventLog, tick: number): void {
    if (!this.shown.some(isUndoneVisual)) return;
    for (const { event } of this.shown.filter(isUndoneVisual)) Object.assign(log.take(), event, { tick, value: NONE });
    this.shown = this.shown.filter((each) => !isUndoneVisual(each));
  }
}

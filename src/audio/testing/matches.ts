import { EventLog } from '../../core/events.ts';
import { State } from '../../core/state/fighter.ts';
import { CM } from '../../core/units.ts';

/** A stub of a match, with only the fields that the audio code reads. */
export function newMatch() {
  const fighters = [1, 2].map((player) => ({ owner: { player }, x: 0, state: State.Stand }));
  return { tick: 0, events: new EventLog(), rules: { arena: { wall: 750 * CM } }, fighters };
}

/** Moves the match to `tick`, and replaces its events with `events`. */
export function setEvents(match, tick, events) {
  match.tick = tick;
  match.events.count = 0;
  for (const fields of events) Object.assign(match.events.add(tick, fields.type, 1), fields);
}

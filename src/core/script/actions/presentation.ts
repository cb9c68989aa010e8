import { type Expression, Flow, type Perform } from '../../definitions/script.ts';
import type { EventType, MatchEvent } from '../../events.ts';
import { emit } from '../../match.ts';
import { packable } from '../packable.ts';
import type { ScriptRunner } from '../runner.ts';

function show(run: ScriptRunner, type: EventType, name: string): MatchEvent {
  const seen = run.viewOf(run.self);
  const event = emit(run.self, type);
  event.name = name;
  event.x = seen.x;
  event.y = seen.y;
  event.direction = seen.facing;
  return event;
}

/** Actions that are seen or heard, and change nothing. */
export const Presentation = packable({
  sound(name: string): Perform {
    return (run) => {
      show(run, 'sound', name);
      return Flow.Next;
    };
  },

  particle(name: string, x: Expression, y: Expression): Perform {
    return (run) => {
      const ahead = x(run);
      const above = y(run);
      const event = show(run, 'particle', name);
      event.x += event.direction * ahead;
      event.y += above;
      return Flow.Next;
    };
  },

  animation(name: string, ticks: Expression): Perform {
    return (run) => {
      const time = ticks(run);
      if (run.self.isFighter) show(run, 'animation', name).value = time;
      return Flow.Next;
    };
  },

  debug(text: string, value: Expression): Perform {
    return (run) => {
      const number = value(run);
      const event = show(run, 'debug', text);
      event.value = number;
      event.place = run.place;
      return Flow.Next;
    };
  },
});

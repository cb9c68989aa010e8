import { phaseAt } from '../../definitions/move.ts';
import type { BodyGetter } from '../../definitions/script.ts';
import { type Expression, Flow, type Perform } from '../../definitions/script.ts';
import type { Visual } from '../../definitions/visual.ts';
import type { EventType, MatchEvent } from '../../events.ts';
import type { Body, Entity } from '../../match.ts';
import { emit, kindOf, moveOf } from '../../match.ts';
import { State } from '../../state/fighter.ts';
import { NONE } from '../../units.ts';
import { packable } from '../packable.ts';
import type { ScriptRunner } from '../runner.ts';

function show(run: ScriptRunner, type: EventType, name: string, body = run.self): MatchEvent {
  const seen = run.viewOf(body);
  const event = emit(body, type);
  event.slot = body.isFighter ? NONE : body.slot;
  event.name = name;
  event.x = seen.x;
  event.y = seen.y;
  event.direction = seen.facing;
  return event;
}

/** A wheel is that of the move that the fighter has just cancelled, or else of the move that it is doing. */
function noteWheel(event: MatchEvent, body: Body): void {
  if (!body.isFighter) return;
  const { origin } = body;
  const isCancel = body.stringLength > 1 && origin.state === State.Move;
  const move = isCancel ? body.character.moves[origin.move] : moveOf(body);
  event.move = move?.id ?? '';
  event.against = move ? phaseAt(move, isCancel ? origin.frame : body.frame) : 0;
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
      if (run.self.isFighter || kindOf(run.viewOf(run.self) as Entity).isPartner)
        show(run, 'animation', name).value = time;
      return Flow.Next;
    };
  },

  visual(visual: Visual, subject: BodyGetter): Perform {
    return (run) => {
      const body = subject(run);
      if (!body) return Flow.Next;
      const event = show(run, 'visual', visual.kind, body);
      event.visual = visual;
      event.value = visual.ticks;
      if (visual.kind === 'wheel') noteWheel(event, run.viewOf(body));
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

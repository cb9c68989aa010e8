import { Flow } from '../../../core/definitions/script.ts';
import type { EventType, MatchEvent } from '../../../core/events.ts';
import { emit } from '../../../core/match.ts';
import type { ScriptRunner } from '../../../core/script/runner.ts';
import { PARTICLES } from '../../look/particles.ts';
import { text, word } from '../../schema/fields.ts';
import { action } from '../action.ts';
import { expression, vectorArguments } from '../arguments.ts';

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
export const PRESENTATION_ACTIONS = {
  play_sound: action({
    doc: 'Plays a sound.',
    short: 'sound',
    fields: { sound: text.describe('A stock sound or one of `sounds`.') },
    compile: (args, compile) => {
      compile.scope.sounds.find(args.sound, compile.place('sound'));
      return (run) => {
        show(run, 'sound', args.sound);
        return Flow.Next;
      };
    },
  }),

  play_particle: action({
    doc: 'Shows a burst of particles.',
    short: 'particle',
    fields: { particle: word(PARTICLES).describe('The kind of particle to show.'), ...vectorArguments },
    compile: (args, compile) => {
      const [x, y] = [compile.length('x'), compile.length('y')];
      return (run) => {
        const ahead = x(run);
        const above = y(run);
        const event = show(run, 'particle', args.particle);
        event.x += event.direction * ahead;
        event.y += above;
        return Flow.Next;
      };
    },
  }),

  play_animation: action({
    doc: 'Plays an animation over whatever the fighter is doing.',
    short: 'animation',
    fields: {
      animation: text.optional().describe('One of `animations` or a stock one. Default `jab`.'),
      ticks: expression.optional().describe('How long it takes. Default 20.'),
    },
    compile: (args, compile) => {
      const name = args.animation ?? 'jab';
      const ticks = compile.number('ticks', 20);
      compile.scope.namedAnimations.push({ name, place: compile.place('animation') });
      return (run) => {
        const time = ticks(run);
        if (run.self.isFighter) show(run, 'animation', name).value = time;
        return Flow.Next;
      };
    },
  }),

  debug: action({
    doc: 'Shows a line in training and `sim`.',
    short: 'text',
    fields: {
      text: text.optional().describe('The text to show.'),
      value: expression.optional().describe('A number to show after the text.'),
    },
    compile: (args, compile) => {
      const value = compile.number('value');
      return (run) => {
        const number = value(run);
        const event = show(run, 'debug', args.text ?? '');
        event.value = number;
        event.place = run.place;
        return Flow.Next;
      };
    },
  }),
};

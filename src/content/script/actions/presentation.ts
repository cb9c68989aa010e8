import { z } from 'zod';
import { Presentation } from '../../../core/script/actions/presentation.ts';
import { PARTICLES } from '../../look/particles.ts';
import { text, word } from '../../schema/fields.ts';
import { action } from '../action.ts';
import { expression, vectorArguments } from '../arguments.ts';

/** Actions that are seen or heard, and change nothing. */
export const PRESENTATION_ACTIONS = {
  play_sound: action({
    doc: 'Plays a sound.',
    short: 'sound',
    fields: { sound: text.describe('A stock sound or one of `sounds`.') },
    compile: (args, compile) => {
      compile.scope.sounds.find(args.sound, compile.place('sound'));
      return Presentation.sound(args.sound);
    },
  }),

  play_particle: action({
    doc: 'Shows a burst of particles.',
    short: 'particle',
    fields: {
      particle: z
        .union([word(PARTICLES), text])
        .describe('A stock particle, or an animation or a tag of its sprite sheet.'),
      ...vectorArguments,
    },
    compile: (args, compile) => {
      const [x, y] = [compile.length('x'), compile.length('y')];
      compile.scope.namedParticles.push({ name: args.particle, place: compile.place('particle') });
      return Presentation.particle(args.particle, x, y);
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
      return Presentation.animation(name, ticks);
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
      return Presentation.debug(args.text ?? '', value);
    },
  }),
};

import { STAT_NAMES, Stat } from '../../../core/definitions/effect.ts';
import { Status } from '../../../core/script/actions/status.ts';
import { nameCode } from '../../character/names.ts';
import { compileDuration, durationSchema } from '../../effect/duration.ts';
import { addStatusKind, statusCode } from '../../effect/status-kinds.ts';
import { text, word } from '../../schema/fields.ts';
import { describePlace } from '../../source/diagnostics.ts';
import { action } from '../action.ts';
import { expression, who } from '../arguments.ts';

const status = text.describe('One of `statuses`.');
const onTarget = who.describe('Whom it acts on. Default `target`.');

/** Actions that change a fighter's statuses, stats or form. */
export const STATUS_ACTIONS = {
  add_status: action({
    doc: 'Applies a status.',
    short: 'id',
    fields: {
      id: status,
      duration: durationSchema.optional().describe("How long it lasts. Default: the status's `duration`."),
      stacks: expression.optional().describe('How many stacks to add. Default 1.'),
      who: onTarget,
    },
    compile: (args, compile) => {
      const { statuses, data } = compile.scope;
      const kind = statuses.find(args.id, compile.place('id'));
      const duration = compileDuration(args.duration ?? data.statuses?.[args.id]?.duration ?? 'match');
      const [body, stacks] = [compile.body('who', 'target'), compile.number('stacks', 1)];
      return Status.add(body, kind, duration, stacks);
    },
  }),

  remove_status: action({
    doc: 'Takes a status off.',
    short: 'id',
    fields: {
      id: status,
      stacks: expression.optional().describe('How many stacks to remove. Default: all.'),
      who: onTarget,
    },
    compile: (args, compile) => {
      compile.scope.statuses.find(args.id, compile.place('id'));
      const [body, stacks, code] = [compile.body('who', 'target'), compile.number('stacks'), statusCode(args.id)];
      return Status.remove(body, code, stacks);
    },
  }),

  change_stat: action({
    doc: 'Changes a stat for a time. Running the same action again replaces its earlier change.',
    fields: {
      attribute: word(STAT_NAMES).describe('The stat.'),
      amount: expression.describe('The amount to add to the stat.'),
      duration: durationSchema.optional().describe('How long it lasts. Default: the round.'),
      who,
    },
    compile: (args, compile) => {
      const code = nameCode(describePlace(compile.place('attribute')));
      const kind = addStatusKind(compile.scope.statusKinds, { code, attribute: Stat[args.attribute] });
      const [body, amount, duration] = [
        compile.body('who', 'self'),
        compile.number('amount'),
        compileDuration(args.duration ?? 'round'),
      ];
      return Status.changeStat(body, kind, duration, amount);
    },
  }),

  change_form: action({
    doc: "Changes the script's own fighter into another of its forms. Its current move plays on.",
    short: 'form',
    fields: { form: text.describe('One of `forms`.') },
    compile: (args, compile) => {
      const form = compile.scope.forms.find(args.form, compile.place('form'));
      return Status.changeForm(form);
    },
  }),
};

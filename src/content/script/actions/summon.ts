import { Summon } from '../../../core/script/actions/summon.ts';
import { text, yesNo } from '../../schema/fields.ts';
import { suggest } from '../../source/diagnostics.ts';
import { action } from '../action.ts';
import { actions, expression, vector, who } from '../arguments.ts';
import { compilePosition, positionFields } from './position.ts';

/** Making and commanding entities. */
export const SUMMON_ACTIONS = {
  spawn_entity: action({
    doc: 'Makes projectiles or summons.',
    short: 'entity',
    fields: {
      entity: text.describe('One of `entities`.'),
      ...positionFields,
      count: expression.optional().describe('How many to make. Default 1.'),
      spread: expression.optional().describe('Fans out their directions evenly over this many degrees. Default 0.'),
      velocity: vector.optional().describe("Their starting speed, in place of the entity's `speed`."),
      on_spawn: actions.optional().describe('Runs with each new entity as `self`.'),
    },
    compile: (args, compile) => {
      const kind = compile.scope.entities.find(args.entity, compile.place('entity'));
      const [position, count, spread] = [
        compilePosition(args, compile),
        compile.number('count', 1),
        compile.number('spread'),
      ];
      const velocity = args.velocity === undefined ? undefined : compile.vector('velocity');
      const onSpawn = compile.script('on_spawn');
      return Summon.spawn(kind, position, count, spread, velocity, onSpawn);
    },
  }),

  perform: action({
    doc: "Has a partner do one of its moves, if it is free. In the partner's own script, it is a timer that lasts for the move.",
    short: 'move',
    fields: { move: text.describe("One of an entity's `moves`.") },
    compile: (args, compile) => {
      const { moves, origins, transitions, report } = compile.scope;
      if (!origins.performers.has(args.move)) {
        const fix = suggest(args.move, origins.performers.keys()) ?? 'add it under the "moves" of an entity';
        report.error(compile.place('move'), `no partner has the move "${args.move}"`, fix);
      }
      const move = moves.get(args.move) ?? 0;
      transitions.add(move);
      return Summon.perform(move);
    },
  }),

  despawn: action({
    doc: 'Removes an entity at the end of the tick.',
    short: 'who',
    fields: { who },
    compile: (_, compile) => {
      const body = compile.body('who', 'self');
      return Summon.despawn(body);
    },
  }),

  set_firing: action({
    doc: "Turns an entity's automatic firing on or off; on a fighter, that of all its entities.",
    short: 'value',
    fields: { value: yesNo.optional().describe('Whether it fires. Default true.'), who },
    compile: (args, compile) => {
      const body = compile.body('who', 'self');
      return Summon.setFiring(body, args.value ?? true);
    },
  }),

  attach_script: action({
    doc: 'Runs a named script on a fighter or entity, and keeps it running after the move ends. In that script, `self` is whoever it is attached to and `target` is whoever attached it.',
    short: 'script',
    fields: {
      script: text.describe('One of `scripts`.'),
      who: who.describe('Whom to attach it to. Default `target`.'),
    },
    compile: (_, compile) => {
      const [script, body] = [compile.named('script'), compile.body('who', 'target')];
      return Summon.attachScript(script, body);
    },
  }),
};

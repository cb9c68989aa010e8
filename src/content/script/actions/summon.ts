import { Flow } from '../../../core/definitions/script.ts';
import { spawn } from '../../../core/entity/lifecycle.ts';
import * as verbs from '../../../core/script/operations.ts';
import { LIMITS } from '../../../core/state/limits.ts';
import { clamp, divide } from '../../../core/units.ts';
import { at } from '../../../util/lists.ts';
import { text, yesNo } from '../../schema/fields.ts';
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
      return (run) => {
        if (!position.locate(run)) return Flow.Next;
        const { x, y, facing } = position;
        const total = clamp(count(run), 0, LIMITS.entities + 1);
        const fan = clamp(spread(run), -3600, 3600);
        const parent = run.self.owner === run.side ? run.self : run.side.fighter;
        for (let index = 0; index < total; index++) {
          const entity = spawn(parent, at(run.side.character.entities, kind), x, y, facing, run);
          if (!entity) break;
          if (velocity)
            verbs.setMomentum(entity, facing * velocity.x(run), velocity.y(run), verbs.Axis.X | verbs.Axis.Y, run.side);
          entity.angle = divide(fan * (2 * index - total + 1), 2 * (total - 1));
          run.start(onSpawn, entity, run.target);
        }
        return Flow.Next;
      };
    },
  }),

  despawn: action({
    doc: 'Removes an entity at the end of the tick.',
    short: 'who',
    fields: { who },
    compile: (_, compile) => {
      const body = compile.body('who', 'self');
      return (run) => {
        run.affect(body(run), verbs.despawn);
        return Flow.Next;
      };
    },
  }),

  set_firing: action({
    doc: "Turns an entity's automatic firing on or off; on a fighter, that of all its entities.",
    short: 'value',
    fields: { value: yesNo.optional().describe('Whether it fires. Default true.'), who },
    compile: (args, compile) => {
      const body = compile.body('who', 'self');
      return (run) => {
        run.affect(body(run), verbs.setAggressive, args.value === false ? 0 : 1);
        return Flow.Next;
      };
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
      return (run) => {
        const host = body(run);
        if (host) run.start(script, host, host === run.self ? run.target : run.self);
        return Flow.Next;
      };
    },
  }),
};

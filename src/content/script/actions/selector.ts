import { z } from 'zod';
import { invincibilityOf } from '../../../core/combat/can-hit.ts';
import { AttackKind } from '../../../core/definitions/attack.ts';
import { Flow } from '../../../core/definitions/script.ts';
import { type Body, bodyAt, kindOf, type Side } from '../../../core/match.ts';
import { Area, covers } from '../../../core/script/area.ts';
import { referTo } from '../../../core/script/body-references.ts';
import { reportLimit } from '../../../core/script/report-limit.ts';
import type { ScriptRunner } from '../../../core/script/runner.ts';
import { State } from '../../../core/state/fighter.ts';
import { LIMITS } from '../../../core/state/limits.ts';
import { clamp, NONE } from '../../../core/units.ts';
import { at } from '../../../util/lists.ts';
import { listOf, oneOrMore, ticks, word } from '../../schema/fields.ts';
import { merge, without } from '../../source/source-map.ts';
import { type Arguments, action } from '../action.ts';
import { actions, expression, vector } from '../arguments.ts';
import { compilePosition, positionFields } from './position.ts';

export const filterSchema = oneOrMore(word(['enemies', 'allies', 'all', 'fighters', 'summons', 'projectiles']))
  .optional()
  .describe(
    'What to find: a side (default `enemies`) and kinds (default `fighters` and `summons`). It never finds `self`.',
  );

export const selectorSchema = z.strictObject({
  shape: word(['none', 'line', 'circle', 'cone', 'cleave'])
    .optional()
    .describe('The shape of the area to search. Default `none`, which finds only the current target.'),
  ...positionFields,
  vector: vector.optional().describe('The direction in which a line, cone or cleave points. Default: forwards.'),
  range: expression
    .optional()
    .describe("Its length or radius. Default 100, or a circle's `width`; no limit for `none`."),
  width: expression
    .optional()
    .describe('The width: centimetres for a line (default 20), or degrees for a cone or cleave (default 90).'),
  filter: filterSchema,
});

type SelectorData = z.infer<typeof selectorSchema>;
type Visit = (run: ScriptRunner, body: Body) => void;

function compileFilter(data: SelectorData['filter']): (run: ScriptRunner, body: Body) => boolean {
  const words = new Set<string>(listOf(data));
  const allies = words.has('allies') || words.has('all');
  const enemies = words.has('enemies') || words.has('all') || !allies;
  const kinds = ['fighters', 'summons', 'projectiles'].filter((kind) => words.has(kind));
  const [fighters, summons] = ['fighters', 'summons'].map((kind) => kinds.length === 0 || words.has(kind));
  const projectiles = words.has('projectiles');
  return (run, body) => {
    if (body === run.self || !(body.owner === run.side ? allies : enemies)) return false;
    const seen = run.viewOf(body);
    if (seen.isFighter) return fighters === true;
    return seen.alive === 1 && !seen.spent && (kindOf(seen).health > 0 ? summons === true : projectiles);
  };
}

/** Visits every body that a selector finds: enemies first, each side's fighter before its entities. */
export function compileSelector(
  args: SelectorData,
  compile: Arguments<SelectorData>,
): (run: ScriptRunner, visit: Visit) => void {
  const { shape = 'none' } = args;
  const isSector = shape === 'cone' || shape === 'cleave';
  const origin = compilePosition(args, compile);
  const toward = args.vector === undefined ? undefined : compile.vector('vector');
  const range = compile.length(
    shape === 'circle' && args.range === undefined ? 'width' : 'range',
    shape === 'none' ? 10_000 : 100,
  );
  const width = isSector ? compile.number('width', 90) : compile.length('width', 20);
  const accepts = compileFilter(
    args.filter ?? (shape === 'none' ? ['all', 'fighters', 'summons', 'projectiles'] : undefined),
  );
  // A visit may re-enter this selector, so each recursion depth has its own `Area`.
  const areas: Area[] = [];
  let depth = 0;

  const search = (run: ScriptRunner, side: Side, area: Area, visit: Visit): void => {
    const count = side === run.side ? side.entityCount : run.opponentSnapshot.entityCount;
    for (let slot = NONE; slot < count; slot++) {
      const body = bodyAt(side, slot);
      const isCandidate = shape !== 'none' || body === run.target;
      if (isCandidate && accepts(run, body) && covers(area, run.viewOf(body))) visit(run, body);
    }
  };

  return (run, visit) => {
    if (!origin.locate(run)) return;
    const area = areas[depth] ?? new Area();
    areas[depth++] = area;
    area.shape = shape === 'none' ? 'circle' : shape;
    area.x = origin.x;
    area.y = origin.y;
    area.facing = origin.facing;
    area.towardX = toward?.x(run) ?? 0;
    area.towardY = toward?.y(run) ?? 0;
    if (area.towardX === 0 && area.towardY === 0) area.towardX = DIRECTION_LENGTH;
    area.range = Math.max(0, range(run));
    area.width = isSector ? clamp(width(run), 0, 360) : Math.max(0, width(run));
    search(run, run.side.other, area, visit);
    search(run, run.side, area, visit);
    depth--;
  };
}

/** The length of the default direction vector, large enough to rotate without losing integer precision. */
const DIRECTION_LENGTH = 10_000;

/**
 * Whether the body's `hit_cooldown` is over. The thread's memory holds pairs: a body, and the tick it was last found.
 */
function isDue(run: ScriptRunner, body: Body, cooldown: number): boolean {
  const { memory, timer } = run.thread;
  const reference = referTo(run.side, body);
  let slot = 0;
  while (slot < LIMITS.found && memory[2 * slot] !== reference && memory[2 * slot] !== 0) slot++;
  if (slot === LIMITS.found) {
    reportLimit(run.side.fighter, 'found');
    return false;
  }
  if (memory[2 * slot] === reference && (cooldown === 0 || timer - at(memory, 2 * slot + 1) < cooldown)) return false;
  memory[2 * slot] = reference;
  memory[2 * slot + 1] = timer;
  return true;
}

/** A selector misses an invincible enemy, as a hitbox does, and can still find it on a later tick. */
function isDodging(run: ScriptRunner, body: Body): boolean {
  const seen = run.viewOf(body);
  if (body.owner === run.side || !seen.isFighter || seen.state === State.Thrown) return false;
  return (invincibilityOf(seen) & (run.self.isFighter ? AttackKind.Strike : AttackKind.Projectile)) !== 0;
}

export const SELECTOR_ACTIONS = {
  project_hitbox: action({
    doc: 'Timer. Searches an area on each tick, and runs `actions` with each fighter or entity found as `target`.',
    fields: {
      selector: selectorSchema
        .optional()
        .describe('The area to search. Its keys may also be written directly on the action.'),
      ...selectorSchema.shape,
      actions: actions.optional().describe('Runs for each fighter or entity found.'),
      hit_cooldown: ticks
        .optional()
        .describe('Ticks before the same target can be found again. Default 0: each is found only once.'),
      max_time: expression.optional().describe('How many ticks the search lasts. Default 1.'),
    },
    compile: (args, compile) => {
      const selector = merge<SelectorData>(without(args, ['selector']), args.selector ?? {});
      const select = compileSelector(selector, compile.within(selector));
      const [script, time] = [compile.script('actions'), compile.number('max_time', 1)];
      const hasShape = (selector.shape ?? 'none') !== 'none';
      const visit: Visit = (run, body) => {
        if (hasShape && isDodging(run, body)) return;
        if (isDue(run, body, args.hit_cooldown ?? 0)) run.branch(script, body);
      };
      return (run) => {
        if (run.isTimeUp(time)) return Flow.Next;
        select(run, visit);
        return Flow.Wait;
      };
    },
  }),
};

import { z } from 'zod';
import { type Filter, Selection, type Selector } from '../../../core/script/actions/selector.ts';
import type { Packable } from '../../../core/script/packable.ts';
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

function compileFilter(data: SelectorData['filter']): Packable<Filter> {
  const words = new Set<string>(listOf(data));
  const allies = words.has('allies') || words.has('all');
  const enemies = words.has('enemies') || words.has('all') || !allies;
  const kinds = ['fighters', 'summons', 'projectiles'].filter((kind) => words.has(kind));
  const includes = (kind: string): boolean => kinds.length === 0 || words.has(kind);
  return Selection.filter(allies, enemies, includes('fighters'), includes('summons'), words.has('projectiles'));
}

export function compileSelector(args: SelectorData, compile: Arguments<SelectorData>): Packable<Selector> {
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
  return Selection.selector(shape, origin, toward, range, width, accepts);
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
      return Selection.projectHitbox(select, hasShape, args.hit_cooldown ?? 0, time, script);
    },
  }),
};

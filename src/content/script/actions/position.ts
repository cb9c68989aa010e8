import type { z } from 'zod';
import { type Position, Positions } from '../../../core/script/actions/position.ts';
import type { Arguments } from '../action.ts';
import { absolute, vector, who } from '../arguments.ts';

export const positionFields = {
  position: vector.optional().describe('A point, measured from `from`.'),
  from: who.describe(
    "The fighter or entity that the point is measured from, with x the way it faces, or `world` for the arena's centre. Default `self`.",
  ),
  absolute,
};

type PositionData = z.infer<z.ZodObject<typeof positionFields>>;

export function compilePosition(
  args: PositionData,
  compile: Arguments<PositionData>,
  offset = compile.vector('position'),
): Position {
  const from = args.from === 'world' ? undefined : compile.body('from', 'self');
  return Positions.offset(from, offset, args.absolute ?? false);
}

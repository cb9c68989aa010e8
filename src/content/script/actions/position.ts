import type { z } from 'zod';
import type { ScriptRunner } from '../../../core/script/runner.ts';
import type { Arguments } from '../action.ts';
import { absolute, vector, who } from '../arguments.ts';

/** The world direction in which a script's x points. */
export function forwards(run: ScriptRunner, isAbsolute?: boolean): number {
  return isAbsolute ? 1 : run.viewOf(run.self).facing;
}

export const positionFields = {
  position: vector.optional().describe('A point, measured from `from`.'),
  from: who.describe(
    "The fighter or entity that the point is measured from, with x the way it faces, or `world` for the arena's centre. Default `self`.",
  ),
  absolute,
};

type PositionData = z.infer<z.ZodObject<typeof positionFields>>;

/** A point in the world, worked out by `locate`. */
export interface Position {
  x: number;
  y: number;
  /** The direction in which its x offset was measured: 1 for right, -1 for left. */
  facing: number;
  /** Returns false when whoever it is measured from has gone. */
  locate(run: ScriptRunner): boolean;
}

export function compilePosition(
  args: PositionData,
  compile: Arguments<PositionData>,
  offset = compile.vector('position'),
): Position {
  const from = args.from === 'world' ? undefined : compile.body('from', 'self');
  return {
    x: 0,
    y: 0,
    facing: 1,
    locate(run) {
      const anchor = from?.(run);
      const origin = anchor && run.viewOf(anchor);
      this.facing = args.absolute ? 1 : (origin?.facing ?? forwards(run));
      this.x = (origin?.x ?? 0) + this.facing * offset.x(run);
      this.y = (origin?.y ?? 0) + offset.y(run);
      return !from || anchor !== undefined;
    },
  };
}

import type { BodyGetter, VectorGetter } from '../../definitions/script.ts';
import { packable } from '../packable.ts';
import type { ScriptRunner } from '../runner.ts';

/** The world direction in which a script's x points. */
export function forwards(run: ScriptRunner, isAbsolute: boolean): number {
  return isAbsolute ? 1 : run.viewOf(run.self).facing;
}

/** A point in the world, worked out by `locate`. */
export interface Position {
  x: number;
  y: number;
  /** The direction in which its x offset was measured: 1 for right, -1 for left. */
  facing: number;
  /** Returns false when whoever it is measured from has gone. */
  locate(run: ScriptRunner): boolean;
}

export const Positions = packable({
  /** Without `from`, it is measured from the arena's centre. */
  offset(from: BodyGetter | undefined, offset: VectorGetter, isAbsolute: boolean): Position {
    return {
      x: 0,
      y: 0,
      facing: 1,
      locate(run) {
        const anchor = from?.(run);
        const origin = anchor && run.viewOf(anchor);
        this.facing = isAbsolute ? 1 : (origin?.facing ?? forwards(run, false));
        this.x = (origin?.x ?? 0) + this.facing * offset.x(run);
        this.y = (origin?.y ?? 0) + offset.y(run);
        return !from || anchor !== undefined;
      },
    };
  },
});

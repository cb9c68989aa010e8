import type { Body } from '../match.ts';
import { packable } from '../script/packable.ts';
import type { ScriptRunner } from '../script/runner.ts';

/** Whether an effect reaches a body. */
export type Reach = (run: ScriptRunner, body: Body) => boolean;

export const Reaches = packable({
  everywhere: (): Reach => () => true,
  within(distance: number): Reach {
    return (run, body) => Math.abs(run.viewOf(body).x - run.viewOf(run.self).x) <= distance;
  },
  ahead(isNear: Reach): Reach {
    return (run, body) =>
      isNear(run, body) && (run.viewOf(body).x - run.viewOf(run.self).x) * run.viewOf(run.self).facing >= 0;
  },
  aroundTarget(inRange: Reach, radius: number): Reach {
    return (run, body) =>
      run.target !== undefined &&
      inRange(run, run.target) &&
      Math.abs(run.viewOf(body).x - run.viewOf(run.target).x) <= radius;
  },
});

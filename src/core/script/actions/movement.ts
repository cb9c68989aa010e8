import { type BodyGetter, type Expression, Flow, type Perform } from '../../definitions/script.ts';
import type { Body } from '../../match.ts';
import * as verbs from '../operations.ts';
import { packable, rowOf } from '../packable.ts';
import type { ScriptRunner } from '../runner.ts';
import { forwards, type Position } from './position.ts';

const VECTOR_OPERATIONS = {
  shift: verbs.shift,
  setMomentum: verbs.setMomentum,
  addMomentum: verbs.addMomentum,
  turnMomentum: verbs.turnMomentum,
  brakeMomentum: verbs.brakeMomentum,
};
export type VectorOperation = keyof typeof VECTOR_OPERATIONS;

function towardTarget(body: Body, run: ScriptRunner): number {
  const other = body === run.viewOf(run.self) ? run.target && run.viewOf(run.target) : run.viewOf(run.self);
  return Math.sign((other?.x ?? body.x) - body.x) || body.facing;
}

const DIRECTIONS = {
  target: towardTarget,
  away: (body, run) => -towardTarget(body, run),
  same: (body, run) =>
    (body === run.viewOf(run.self) && run.target ? run.viewOf(run.target) : run.viewOf(run.self)).facing,
  flip: (body) => -body.facing,
  flipDrawing: (body) => -verbs.drawnFacing(body),
  left: () => -1,
  right: () => 1,
} satisfies Record<string, (body: Body, run: ScriptRunner) => number>;

export const Movement = packable({
  applyVector(
    operation: VectorOperation,
    body: BodyGetter,
    x: Expression,
    y: Expression,
    axes: number,
    isAbsolute: boolean,
  ): Perform {
    const verb = rowOf(VECTOR_OPERATIONS, operation);
    return (run) => {
      // `| 0` turns -0, which V8 would allocate, into 0.
      run.affect(body(run), verb, (forwards(run, isAbsolute) * x(run)) | 0, y(run), axes);
      return Flow.Next;
    };
  },

  capAxis(body: BodyGetter, axis: number, least: Expression, most: Expression, isAbsolute: boolean): Perform {
    return (run) => {
      const way = axis === verbs.Axis.X ? forwards(run, isAbsolute) : 1;
      const a = way * least(run);
      const b = way * most(run);
      run.affect(body(run), verbs.capMomentum, Math.min(a, b), Math.max(a, b), axis);
      return Flow.Next;
    };
  },

  capMomentum(caps: readonly Perform[]): Perform {
    return (run) => {
      for (const cap of caps) cap(run);
      return Flow.Next;
    };
  },

  place(body: BodyGetter, point: Position, axes: number): Perform {
    return (run) => {
      if (point.locate(run)) run.affect(body(run), verbs.teleport, point.x, point.y, axes);
      return Flow.Next;
    };
  },

  lookAt(body: BodyGetter, toward: keyof typeof DIRECTIONS, which: number): Perform {
    const direction = rowOf<(body: Body, run: ScriptRunner) => number>(DIRECTIONS, toward);
    return (run) => {
      const subject = body(run);
      if (subject) run.affect(subject, verbs.face, direction(run.viewOf(subject), run), which);
      return Flow.Next;
    };
  },
});

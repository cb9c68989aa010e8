import { at } from '../../../util/lists.ts';
import { openFreeMove } from '../../action/start-move.ts';
import {
  type BodyGetter,
  type Expression,
  Flow,
  type Perform,
  type Script,
  type VectorGetter,
} from '../../definitions/script.ts';
import { spawn } from '../../entity/lifecycle.ts';
import { isOfKind, readyPartner, startPartnerMove } from '../../entity/partner.ts';
import { partnerMoveOf } from '../../match.ts';
import { LIMITS } from '../../state/limits.ts';
import { clamp, divide } from '../../units.ts';
import * as verbs from '../operations.ts';
import { packable } from '../packable.ts';
import type { Position } from './position.ts';

/** Making and commanding entities. */
export const Summon = packable({
  spawn(
    kind: number,
    position: Position,
    count: Expression,
    spread: Expression,
    velocity: VectorGetter | undefined,
    onSpawn: Script,
  ): Perform {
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

  /** A partner's own script waits for the move to end. Anyone else's commands a partner that is free, and goes on. */
  perform(index: number): Perform {
    return (run) => {
      const { self, side, thread } = run;
      const move = at(side.character.moves, index);
      const isOwn = !self.isFighter && self.owner === side && isOfKind(self, move.performer);
      if (thread.timer > 0) return isOwn && partnerMoveOf(self) === move ? Flow.Wait : Flow.Next;
      const partner = isOwn ? self : readyPartner(side, move.performer);
      if (!partner || partner.stun > 0) return Flow.Next;
      openFreeMove(side.fighter, move);
      startPartnerMove(partner, move);
      return isOwn ? Flow.Wait : Flow.Next;
    };
  },

  despawn(body: BodyGetter): Perform {
    return (run) => {
      run.affect(body(run), verbs.despawn);
      return Flow.Next;
    };
  },

  setFiring(body: BodyGetter, isFiring: boolean): Perform {
    return (run) => {
      run.affect(body(run), verbs.setAggressive, isFiring ? 1 : 0);
      return Flow.Next;
    };
  },

  attachScript(script: Script, body: BodyGetter): Perform {
    return (run) => {
      const host = body(run);
      if (host) run.start(script, host, host === run.self ? run.target : run.self);
      return Flow.Next;
    };
  },
});

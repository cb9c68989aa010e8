import { type Attack, AttackKind } from '../../definitions/attack.ts';
import { type BodyGetter, type Expression, Flow, type Perform } from '../../definitions/script.ts';
import type { Body } from '../../match.ts';
import { NONE, scale } from '../../units.ts';
import { packable } from '../packable.ts';
import type { ScriptRunner } from '../runner.ts';
import type { Position } from './position.ts';
import type { Selector } from './selector.ts';

/** Damages one body. Knockback points away from `centre`, or by default from the proxy. */
export type Blow = (run: ScriptRunner, victim: Body, centre?: number) => void;

export const Damage = packable({
  blow(
    attack: Attack,
    amount: Expression,
    posture: Expression,
    crit: Expression,
    critScale: number,
    source: BodyGetter,
    proxy: BodyGetter,
  ): Blow {
    return (run, victim, centre) => {
      const carrier = proxy(run) ?? run.self;
      const isCrit = crit(run) !== 0;
      const damage = Math.min(amount(run), 1_000_000);
      const drain = Math.min(posture(run), 1_000_000);
      const request = run.requestDamage(
        carrier,
        victim,
        attack,
        isCrit ? scale(damage, critScale) : damage,
        centre ?? run.viewOf(carrier).x,
      );
      request.posture = drain < 0 ? NONE : isCrit ? scale(drain, critScale) : drain;
      request.usesAttackerStats = source(run)?.owner === run.side;
      if (attack.area) request.kind = AttackKind.Projectile;
    };
  },

  deal(blow: Blow, victim: BodyGetter): Perform {
    return (run) => {
      const body = victim(run);
      if (body) blow(run, body);
      return Flow.Next;
    };
  },

  explode(blow: Blow, select: Selector, centre: Position): Perform {
    const visit = (run: ScriptRunner, body: Body): void => blow(run, body, centre.x);
    return (run) => {
      if (centre.locate(run)) select(run, visit);
      return Flow.Next;
    };
  },
});

import { at } from '../../util/lists.ts';
import { canStart } from '../action/costs.ts';
import type { Attack } from '../definitions/attack.ts';
import { AREA_DAMAGE, TRIGGERS } from '../definitions/effect.ts';
import { type Expression, Flow, type Perform, type Script } from '../definitions/script.ts';
import { attackByCode, type Body, bodyAt } from '../match.ts';
import { transition } from '../script/operations.ts';
import { packable, rowOf } from '../script/packable.ts';
import type { ScriptRunner } from '../script/runner.ts';
import { State } from '../state/fighter.ts';
import { divide, NONE } from '../units.ts';
import * as verbs from './operations.ts';
import type { Reach } from './reach.ts';
import { attackRollHits, opponentSaves } from './rolls.ts';
import { stacksOf } from './statuses.ts';

// What effects do. An effect is a list of steps, which run in order when it fires.

export type EffectStep = (run: ScriptRunner) => void;
/** What a step does to each body that it finds. */
export type BodyEffect = (run: ScriptRunner, body: Body) => void;
type AttackRoll = Parameters<typeof attackRollHits>[1];

/** A reaction outranks any transition that a script asks for. */
const REACTION_PRIORITY = 10_000;
const GRANTS = { overshield: verbs.giveOvershield, hp: verbs.heal, repair: verbs.giveRepairs } as const;

/** Only the opposing fighter makes saves. `stat` is NONE when there is no save. */
function saves(run: ScriptRunner, body: Body, stat: number): boolean {
  return stat !== NONE && body === run.side.other.fighter && opponentSaves(run.side, stat);
}

/** The effect's save or attack roll. Nothing is rolled for an enemy out of range. */
function passesRoll(run: ScriptRunner, reaches: Reach, save: number, attack: AttackRoll | undefined): boolean {
  if (save === NONE && !attack) return true;
  if (!run.target || !reaches(run, run.target)) return false;
  if (!run.target.isFighter) return true;
  if (save !== NONE) return !opponentSaves(run.side, save);
  return attack === undefined || attackRollHits(run.side, attack);
}

/** Healing revives a fighter only when it comes from that fighter's own `no_health` effect. */
function isReviving(run: ScriptRunner, body: Body): boolean {
  return body === run.side.fighter && (run.firedBy & TRIGGERS.no_health) !== 0;
}

export const BodyEffects = packable({
  /** With `takesTypeOfHit`, the damage is of the type of the attack that its fighter last landed. */
  damage(attack: Attack, amount: Expression, save: number, followsHit: boolean, takesTypeOfHit: boolean): BodyEffect {
    return (run, body) => {
      const rolled = amount(run);
      const request = run.requestDamage(
        run.self,
        body,
        attack,
        saves(run, body, save) ? divide(rolled, 2) : rolled,
        run.viewOf(run.self).x,
      );
      const { given } = run.side.fighter;
      request.ignoresInvincibility = followsHit || body === run.side.fighter;
      if (takesTypeOfHit && given !== NONE) request.damageType = attackByCode(run.side, given)?.damageType ?? 0;
    };
  },

  /** A status that a save, or immunity to area damage, keeps off. */
  inflict(kind: number, duration: number, stacks: Expression, save: number, isArea: boolean): BodyEffect {
    return (run, body) => {
      const seen = run.viewOf(body);
      if (!seen.isFighter || (isArea && seen.immune & AREA_DAMAGE) || saves(run, body, save)) return;
      run.affect(body, verbs.giveStatus, kind, duration, stacks(run));
    };
  },

  giveStatus(kind: number, duration: number): BodyEffect {
    return (run, body) => run.affect(body, verbs.giveStatus, kind, duration, 1);
  },

  takeStatus(code: number): BodyEffect {
    return (run, body) => run.affect(body, verbs.takeStatus, code);
  },

  grant(type: keyof typeof GRANTS, amount: Expression): BodyEffect {
    const verb = rowOf(GRANTS, type);
    return (run, body) => run.affect(body, verb, amount(run), Number(isReviving(run, body)));
  },
});

export const EffectSteps = packable({
  /** A whole script that consists of one step. */
  asScript(step: EffectStep): Perform {
    return (run) => {
      step(run);
      return Flow.Return;
    };
  },

  effect(
    reaches: Reach,
    save: number,
    attack: AttackRoll | undefined,
    steps: readonly EffectStep[],
    script: Script,
  ): EffectStep {
    return (run) => {
      if (!passesRoll(run, reaches, save, attack)) return;
      for (const step of steps) step(run);
      run.branch(script);
    };
  },

  onSelf(apply: BodyEffect): EffectStep {
    return (run) => apply(run, run.team.fighter);
  },

  onBothFighters(apply: BodyEffect): EffectStep {
    return (run) => {
      apply(run, run.side.fighter);
      apply(run, run.side.other.fighter);
    };
  },

  onTarget(reaches: Reach, apply: BodyEffect): EffectStep {
    return (run) => {
      if (run.target && reaches(run, run.target)) apply(run, run.target);
    };
  },

  onEnemies(reaches: Reach, apply: BodyEffect): EffectStep {
    return (run) => {
      const { other } = run.team;
      const { entityCount } = other === run.side ? other : run.opponentSnapshot;
      for (let slot = NONE; slot < entityCount; slot++) {
        const body = bodyAt(other, slot);
        if (run.viewOf(body).health > 0 && reaches(run, body)) apply(run, body);
      }
    };
  },

  /** One pulse of the damage of the status `code`. */
  pulse(attack: Attack, amount: Expression, code: number): EffectStep {
    return (run) => {
      const bearer = run.viewOf(run.self);
      const stacks = bearer.isFighter ? stacksOf(bearer, code) : 0;
      run.requestDamage(run.side.fighter, run.self, attack, amount(run) * stacks, bearer.x).ignoresInvincibility = true;
    };
  },

  startReaction(index: number): EffectStep {
    return (run) => {
      const { fighter, character } = run.side;
      const isBusy = fighter.state === State.Throwing || (fighter.move === index && !fighter.inOpponentState);
      if (!isBusy && canStart(fighter, at(character.moves, index)))
        run.affect(fighter, transition, index, REACTION_PRIORITY);
    };
  },
});

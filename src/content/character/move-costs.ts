import { hasOldBehaviour } from '../../core/definitions/edition.ts';
import { type Effect, LOCKS } from '../../core/definitions/effect.ts';
import type { Activation, Move } from '../../core/definitions/move.ts';
import { EffectSteps } from '../../core/effect/steps.ts';
import { NONE } from '../../core/units.ts';
import { compileEffects, type TriggerName, triggerBits, triggerNames, triggersOf } from '../effect/compile.ts';
import { listOf } from '../schema/fields.ts';
import type { MoveData } from '../schema/move.ts';
import { changesOwnState } from '../script/static-analysis.ts';
import { placeOf } from '../source/source-map.ts';
import { hasHits } from './normalize-move.ts';
import type { Scope } from './scope.ts';

// What a move costs, how often it may be used, and how it is activated.

const MOVE_TRIGGERS: readonly TriggerName[] = [
  'move',
  'active',
  'hit',
  'was_blocked',
  'whiff',
  'absorbed',
  'blocked',
  'parried',
  'was_parried',
  'reflected',
  'damaged',
  'land',
  'tick',
];

export function activationOf({ activation = 'quick' }: Pick<MoveData, 'activation'>): Activation {
  if (activation === 'full_tech') return 'full';
  return activation === 'quick_tech' || activation === 'invade' ? 'quick' : activation;
}

function lockOf(data: MoveData, isSpecial: boolean): number {
  if (data.type === 'super') return LOCKS.super;
  return (isSpecial ? LOCKS.special : 0) | (data.type === 'throw' || data.throw ? LOCKS.throw : 0) || LOCKS.normal;
}

type MoveCosts = Pick<
  Move,
  | 'cost'
  | 'activation'
  | 'buysTransition'
  | 'techRoll'
  | 'frequency'
  | 'uses'
  | 'useCost'
  | 'repairCost'
  | 'forms'
  | 'lock'
  | 'effects'
  | 'triggers'
>;

export function compileCosts(data: MoveData, name: string, isSpecial: boolean, scope: Scope): MoveCosts {
  const { report } = scope;
  const activation = activationOf(data);
  const canHit = hasHits(data) || listOf(data.shoot).length > 0;
  if ((data.repairs ?? 0) > (scope.data.repairs ?? 0)) {
    report.error(
      placeOf(data, 'repairs'),
      'the character never holds this many repairs',
      'raise "repairs" at the top of the character',
    );
  }
  if (activation !== 'reaction' && triggerNames(data.trigger).length > 0) {
    report.error(placeOf(data, 'trigger'), 'only a reaction has a trigger', 'add activation: reaction');
  } else if (activation === 'reaction' && data.trigger === undefined) {
    const message = 'this reaction has no "trigger", so it never starts by itself';
    report.warning(placeOf(data, 'activation'), message, 'name an event, such as trigger: was_hit');
  }
  if (activation === 'free' && canHit) {
    report.error(
      placeOf(data, 'activation'),
      'a free move has no frames to attack in',
      'use spawn_entity or project_hitbox in its script',
    );
  }
  const effects = compileEffects(data.effects, { usual: canHit ? 'hit' : 'active', possible: MOVE_TRIGGERS }, scope);
  const label = (data.hidden ?? data.hide_active) ? '' : name;
  return {
    cost: data.meter?.cost ?? 0,
    activation,
    buysTransition:
      activation === 'free' &&
      changesOwnState(data.script, scope.data) &&
      !hasOldBehaviour(scope.rules, 'lostTransitionIsPaid'),
    techRoll: ['quick_tech', 'full_tech', 'invade'].includes(data.activation ?? ''),
    frequency: scope.frequency(data.frequency, data, label),
    uses:
      data.uses === undefined ? NONE : scope.allowance(placeOf(data, 'uses'), label, data.uses, data.refill ?? 'round'),
    useCost: data.cost ?? 1,
    repairCost: data.repairs ?? 0,
    forms: scope.formsOf(data),
    lock: lockOf(data, isSpecial),
    effects,
    triggers: triggersOf(effects),
  };
}

/** Compiles a reaction's `trigger` as an unnamed character effect that starts the move. */
export function compileReaction(data: MoveData, move: Move, scope: Scope): Effect {
  return {
    name: '',
    detail: '',
    triggers: triggerBits(triggerNames(data.trigger)),
    forms: move.forms,
    condition: undefined,
    allowance: NONE,
    script: scope.addStep(placeOf(data, 'trigger'), EffectSteps.startReaction(move.index)),
  };
}

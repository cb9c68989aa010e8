import { type Effect, TRIGGERS } from '../../core/definitions/effect.ts';
import { EffectSteps } from '../../core/effect/steps.ts';
import type { Scope } from '../character/scope.ts';
import { listOf } from '../schema/fields.ts';
import { compileScript } from '../script/compile.ts';
import { compileCondition } from '../script/expression.ts';
import { placeOf } from '../source/source-map.ts';
import { reachOf } from './areas.ts';
import type { EffectData } from './schema.ts';
import { withSentencesAsText } from './sentences.ts';
import { saveStat, stepsOf } from './steps.ts';

export type TriggerName = keyof typeof TRIGGERS;

/** The triggers named. A COMP/CON trigger written as an English sentence gives none. */
export function triggerNames(written: EffectData['trigger']): TriggerName[] {
  return listOf(written).filter((name): name is TriggerName => Object.hasOwn(TRIGGERS, name));
}

export function triggerBits(names: readonly TriggerName[]): number {
  return names.reduce((bits, name) => bits | TRIGGERS[name], 0);
}

/** What an effect is attached to (a character, move or attack) sets its default trigger and the triggers allowed. */
export interface EffectHost {
  readonly usual: TriggerName;
  readonly possible?: readonly TriggerName[];
}

function compileEffect(written: EffectData, host: EffectHost, scope: Scope): Effect {
  const effect = withSentencesAsText(written, scope.report);
  const reaches = reachOf(effect.range);
  scope.writtenEffects.add(written);
  const forms = scope.formsOf(effect);
  // A passive effect that is limited to some forms starts and ends with those forms.
  const followsForm = effect.trigger === undefined && host.usual === 'round_start' && forms !== scope.formsOf({});
  const names = triggerNames(effect.trigger ?? (followsForm ? 'form_start' : host.usual));
  for (const name of names) {
    if (host.possible?.includes(name) === false) {
      scope.report.error(
        placeOf(effect, 'trigger'),
        `"${name}" never reaches an effect that hangs here`,
        `use ${host.possible.join(', ')}`,
      );
    }
  }
  const triggers = triggerBits(names);
  const steps = stepsOf({
    effect,
    usualDuration: followsForm ? 'form' : 'match',
    onHit: triggers === TRIGGERS.hit,
    scope,
  });
  const script = compileScript(effect.script, scope);
  const save = saveStat(typeof effect.save === 'object' ? effect.save.stat : effect.save);
  return {
    name: effect.name ?? '',
    detail: effect.detail ?? '',
    triggers,
    forms,
    condition: compileCondition(effect, 'condition', scope),
    allowance: scope.frequency(effect.frequency, effect, ''),
    script: scope.addStep(placeOf(effect), EffectSteps.effect(reaches, save, effect.attack, steps, script)),
  };
}

export function compileEffects(effects: readonly EffectData[] | undefined, host: EffectHost, scope: Scope): Effect[] {
  return (effects ?? []).map((effect) => compileEffect(effect, host, scope));
}

export function triggersOf(effects: readonly Effect[]): number {
  return effects.reduce((bits, { triggers }) => bits | triggers, 0);
}

import { at } from '../../util/lists.ts';
import { keepInside } from '../body/walls.ts';
import { hasOldBehaviour } from '../definitions/edition.ts';
import { type Expiry, TRIGGERS } from '../definitions/effect.ts';
import { emit } from '../match.ts';
import type { BodyOperation } from '../script/runner.ts';
import { RoundPhase } from '../state/match.ts';
import { clamp } from '../units.ts';
import { addStatus, expireForm, removeStatus } from './statuses.ts';

// Operations on a fighter's statuses, health, overshield, repairs and form.

const EXPIRY_BITS = 4;

/** Packs an expiry and its `until` into one integer, since an operation takes only three arguments. */
export function packDuration(expiry: Expiry, until: number): number {
  return (clamp(until, 0, 1 << 24) << EXPIRY_BITS) | expiry;
}

export const giveStatus: BodyOperation = (body, kind, duration, amount, by) => {
  if (!body.isFighter) return;
  const expiry = (duration & ((1 << EXPIRY_BITS) - 1)) as Expiry;
  addStatus(
    body,
    by,
    at(by.character.statuses, kind),
    expiry,
    duration >> EXPIRY_BITS,
    clamp(amount, -1_000_000, 1_000_000),
  );
};

export const takeStatus: BodyOperation = (body, code, stacks) => {
  if (body.isFighter) removeStatus(body, code, Math.max(0, stacks));
};

/** A fighter with no health left is healed only when `revives` is 1. */
export const heal: BodyOperation = (body, amount, revives) => {
  if (!body.isFighter || body.owner.match.round.phase !== RoundPhase.Fight) return;
  if (body.health === 0 && !revives && !hasOldBehaviour(body.owner.match.rules, 'healingPreventsKnockout')) return;
  const healed = clamp(amount, 0, body.character.health - body.health);
  body.health += healed;
  body.greyHealth = Math.min(body.greyHealth, body.character.health - body.health);
  if (healed > 0) emit(body, 'heal').value = healed;
};

/** Overshields do not add up: the larger one stays. */
export const giveOvershield: BodyOperation = (body, amount) => {
  if (!body.isFighter || amount <= body.overshield) return;
  body.overshield = amount;
  emit(body, 'overshield').value = amount;
};

export const giveRepairs: BodyOperation = (body, amount) => {
  if (body.isFighter) body.repairs = clamp(body.repairs + amount, 0, body.character.repairs);
};

const leaveForm: BodyOperation = (body, _a, _b, _c, by) => {
  if (body.isFighter) expireForm(body, by);
};

export const changeForm: BodyOperation = (body, form, _b, _c, by) => {
  if (!body.isFighter || body.form === form) return;
  expireForm(body, by);
  by.runner.defer(body.opponent, leaveForm);
  body.form = form;
  body.triggered |= TRIGGERS.form_start;
  keepInside(body);
  emit(body, 'form').name = at(body.character.forms, form).id;
};

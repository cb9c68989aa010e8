import { at } from '../../util/lists.ts';
import { Expiry, STAT_NAMES, type StatusKind } from '../definitions/effect.ts';
import { emit, type Fighter, type Side } from '../match.ts';
import { reportLimit } from '../script/report-limit.ts';
import type { Status } from '../state/fighter.ts';
import { LIMITS } from '../state/limits.ts';
import { NONE } from '../units.ts';

/** Each expiry from the opponent's point of view, which swaps whose turn it means. */
const FOR_OPPONENT: Readonly<Record<Expiry, Expiry>> = {
  [Expiry.Never]: Expiry.Never,
  [Expiry.Ticks]: Expiry.Ticks,
  [Expiry.OwnTurnStart]: Expiry.OtherTurnStart,
  [Expiry.OtherTurnStart]: Expiry.OwnTurnStart,
  [Expiry.OwnTurnEnd]: Expiry.OtherTurnEnd,
  [Expiry.OtherTurnEnd]: Expiry.OwnTurnEnd,
  [Expiry.RoundStart]: Expiry.RoundStart,
  [Expiry.RoundEnd]: Expiry.RoundEnd,
  [Expiry.Form]: Expiry.Form,
};

export function kindOfStatus(bearer: Fighter, status: Status): StatusKind {
  return at((status.fromOpponent ? bearer.opponent : bearer).character.statuses, status.kind);
}

function slotOf(bearer: Fighter, code: number): number {
  for (let slot = 0; slot < bearer.statusCount; slot++) {
    if (kindOfStatus(bearer, at(bearer.statuses, slot)).code === code) return slot;
  }
  return NONE;
}

export function stacksOf(bearer: Fighter, code: number): number {
  const slot = slotOf(bearer, code);
  return slot === NONE ? 0 : at(bearer.statuses, slot).stacks;
}

/** Caches the statuses' combined effect on the fighter, so that the rules need not loop over them. */
export function recomputeStatusTotals(bearer: Fighter): void {
  const { statChanges } = bearer;
  statChanges.fill(0);
  bearer.pulses = bearer.locks = bearer.resistant = bearer.vulnerable = bearer.immune = bearer.cover = 0;
  for (let slot = 0; slot < bearer.statusCount; slot++) {
    const status = at(bearer.statuses, slot);
    const kind = kindOfStatus(bearer, status);
    for (let stat = 0; stat < STAT_NAMES.length; stat++) {
      statChanges[stat] =
        at(statChanges, stat) + at(kind.stats, stat) * status.stacks + (stat === kind.attribute ? status.amount : 0);
    }
    if (kind.every > 0) bearer.pulses = 1;
    bearer.locks |= kind.locks;
    bearer.resistant |= kind.resistant;
    bearer.vulnerable |= kind.vulnerable;
    bearer.immune |= kind.immune;
    bearer.cover = Math.max(bearer.cover, kind.cover);
  }
}

function removeAt(bearer: Fighter, slot: number): void {
  const kind = kindOfStatus(bearer, at(bearer.statuses, slot));
  if (kind.badge !== 'none') emit(bearer, 'status_end').name = kind.name;
  bearer.statusCount--;
  for (let next = slot; next < bearer.statusCount; next++)
    at(bearer.statuses, next).words.set(at(bearer.statuses, next + 1).words);
  at(bearer.statuses, bearer.statusCount).words.fill(0);
  recomputeStatusTotals(bearer);
}

/** `stacks` of 0 removes them all. */
export function removeStatus(bearer: Fighter, code: number, stacks: number): void {
  const slot = slotOf(bearer, code);
  if (slot === NONE) return;
  const status = at(bearer.statuses, slot);
  status.stacks -= stacks;
  if (stacks === 0 || status.stacks <= 0) removeAt(bearer, slot);
  else recomputeStatusTotals(bearer);
}

function isImmuneTo(bearer: Fighter, kind: StatusKind): boolean {
  for (let slot = 0; slot < bearer.statusCount; slot++) {
    if (kindOfStatus(bearer, at(bearer.statuses, slot)).immuneToStatus === kind.code) return true;
  }
  return false;
}

/** `expiry` names turns from `by`'s point of view. `amount` is the stacks to add, or an attribute's change. */
export function addStatus(
  bearer: Fighter,
  by: Side,
  kind: StatusKind,
  expiry: Expiry,
  until: number,
  amount: number,
): void {
  if (isImmuneTo(bearer, kind)) return;
  if (kind.immuneToStatus !== 0) removeStatus(bearer, kind.immuneToStatus, 0);
  let slot = slotOf(bearer, kind.code);
  if (slot === NONE && bearer.statusCount === LIMITS.statuses) {
    reportLimit(by.fighter, 'statuses');
    return;
  }
  if (slot === NONE) slot = bearer.statusCount++;
  const status = at(bearer.statuses, slot);
  const before = status.stacks;
  status.kind = kind.index;
  status.fromOpponent = by === bearer.owner ? 0 : 1;
  status.expiry = status.fromOpponent ? FOR_OPPONENT[expiry] : expiry;
  status.until = status.length = until;
  status.amount = kind.attribute === NONE ? 0 : amount;
  status.stacks = Math.min(kind.maxStacks, before + (kind.attribute === NONE ? Math.max(1, amount) : 1));
  recomputeStatusTotals(bearer);
  if (kind.badge === 'none' || status.stacks === before) return;
  const event = emit(bearer, 'status');
  event.name = kind.name;
  event.value = status.stacks;
}

/** Ends the statuses with this expiry whose `until` has been reached. */
export function expire(bearer: Fighter, expiry: Expiry, reached: number): void {
  for (let slot = bearer.statusCount - 1; slot >= 0; slot--) {
    const status = at(bearer.statuses, slot);
    if (status.expiry === expiry && status.until <= reached) removeAt(bearer, slot);
  }
}

/** Ends the statuses that `source` applied to last until it changes form. */
export function expireForm(bearer: Fighter, source: Side): void {
  const fromOpponent = source === bearer.owner ? 0 : 1;
  for (let slot = bearer.statusCount - 1; slot >= 0; slot--) {
    const status = at(bearer.statuses, slot);
    if (status.expiry === Expiry.Form && status.fromOpponent === fromOpponent) removeAt(bearer, slot);
  }
}

/** Takes one off `until` for the statuses with this expiry. */
export function countDown(bearer: Fighter, expiry: Expiry): void {
  for (let slot = 0; slot < bearer.statusCount; slot++) {
    const status = at(bearer.statuses, slot);
    if (status.expiry === expiry && status.until > 0) status.until--;
  }
}

/** Not called in hitstop, so statuses freeze with their bearer. */
export function ageStatuses(bearer: Fighter): void {
  if (bearer.statusCount === 0) return;
  for (let slot = bearer.statusCount - 1; slot >= 0; slot--) {
    const status = bearer.statuses[slot] as Status;
    status.age++;
    if (status.expiry === Expiry.Ticks && status.until-- <= 0) removeAt(bearer, slot);
  }
}

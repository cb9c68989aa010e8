import type { HitNumbers } from '../../core/definitions/attack.ts';
import { NONE, scale } from '../../core/units.ts';
import type { NumbersData } from '../schema/attack.ts';
import { listOf } from '../schema/fields.ts';
import { length } from '../schema/geometry.ts';
import { suggest } from '../source/diagnostics.ts';
import { placeOf } from '../source/source-map.ts';
import type { Scope } from './scope.ts';

/** An expression stands in the fixed numbers as 1: not 0, so that an override to 0 is seen to differ. */
function plain(value: number | string | undefined): number | undefined {
  return typeof value === 'string' ? 1 : value;
}

function stunOf(data: NumbersData, on: 'hit' | 'block', busy: number | undefined, scope: Scope): number {
  const advantage = data.advantage?.[on];
  if (!data.advantage || advantage === undefined) return plain(data[`${on}stun`]) ?? 0;
  const place = placeOf(data.advantage, on);
  if (busy === undefined) {
    scope.report.error(place, "this attack's advantage depends on when it lands", `give "${on}stun" in its place`);
  }
  // A first estimate: `measure/advantage.ts` corrects it by playing the move.
  return Math.max(1, advantage + (busy ?? 0));
}

function fallOf(
  data: NumbersData,
  scope: Scope,
): Pick<HitNumbers, 'knockdown' | 'riseFrom' | 'riseBy' | 'groundBounce' | 'wallBounceX' | 'wallBounceY'> {
  const { falls } = scope.rules;
  const rising = typeof data.knockdown === 'object' ? data.knockdown : {};
  const riseFrom = rising.rise_from ?? Math.min(falls.rise_from, rising.rise_by ?? falls.rise_from);
  const wallBounce = data.wall_bounce === true ? falls.wall_bounce : data.wall_bounce || {};
  return {
    knockdown: Boolean(data.knockdown),
    riseFrom,
    riseBy: rising.rise_by ?? Math.max(riseFrom, falls.rise_by),
    groundBounce: length(data.ground_bounce === true ? falls.ground_bounce : data.ground_bounce || 0),
    wallBounceX: length(wallBounce.x ?? 0),
    wallBounceY: length(wallBounce.y ?? 0),
  };
}

/** `data` already includes the weight's defaults. For `busy`, see `AttackSetting`. */
export function numbersOf(data: NumbersData, busy: number | undefined, scope: Scope): HitNumbers {
  const { falls, meter } = scope.rules;
  const { momentum = {}, proration = {} } = data;
  const hit = data.launch ?? momentum.hit ?? {};
  const airHit = momentum.air_hit ?? data.launch ?? (momentum.hit?.y ? momentum.hit : falls.air_hit);
  const airBlock = momentum.air_block ?? falls.air_block;
  const ignored = listOf(data.ignore_scale);
  return {
    damage: plain(data.damage) ?? 0,
    damageBonus: plain(data.damage_bonus) ?? 0,
    minDamage: plain(data.min_damage) ?? 1,
    chip: plain(data.chip) ?? 0,
    postureDamage: plain(data.guard_damage ?? data.posture_damage) ?? 0,
    hitstun: stunOf(data, 'hit', busy, scope),
    extraHitstun: plain(data.extra_hitstun) ?? 0,
    minHitstun: data.min_hitstun ?? 1,
    blockstun: stunOf(data, 'block', busy, scope),
    extraBlockstun: plain(data.extra_blockstun) ?? 0,
    hitstop: plain(data.hitstop) ?? 0,
    blockstop: plain(data.blockstop ?? data.hitstop) ?? 0,
    attackerHitstop: plain(data.attacker_hitstop) ?? NONE,
    attackerBlockstop: plain(data.attacker_blockstop ?? data.attacker_hitstop) ?? NONE,
    recoverable: data.recoverable ?? NONE,
    hitPushback: length(data.pushback?.hit ?? 0),
    blockPushback: length(data.pushback?.block ?? 0),
    damageFirst: proration.damage?.first ?? 0,
    damageNext: proration.damage?.next ?? 0,
    hitstunFirst: proration.hitstun?.first ?? 0,
    hitstunNext: proration.hitstun?.next ?? 0,
    ignoresDamageScale: ignored.includes('damage'),
    ignoresHitstunScale: ignored.includes('hitstun'),
    hitX: length(hit.x ?? 0),
    hitY: length(hit.y ?? 0),
    airHitX: length(airHit.x ?? 0),
    airHitY: length(airHit.y ?? 0),
    blockX: length(momentum.block?.x ?? 0),
    blockY: length(momentum.block?.y ?? 0),
    airBlockX: length(airBlock.x ?? 0),
    airBlockY: length(airBlock.y ?? 0),
    inheritX: momentum.inherit?.x ?? 0,
    inheritY: momentum.inherit?.y ?? 0,
    float: data.float === undefined ? NONE : length(data.float),
    launches: data.launch !== undefined,
    ...fallOf(data, scope),
    juggleCost: data.juggle?.cost ?? 1,
    victimState: data.victim_state === undefined ? NONE : stateIndex(data.victim_state, data, scope),
    hitMeter: data.meter?.hit ?? 0,
    blockMeter: data.meter?.block ?? scale(data.meter?.hit ?? 0, meter.block_share),
  };
}

function stateIndex(name: string, holder: object, scope: Scope): number {
  const states = Object.keys(scope.data.states ?? {});
  if (states.includes(name)) return scope.moves.find(name, placeOf(holder));
  scope.report.error(
    placeOf(holder, 'victim_state'),
    `unknown state "${name}"`,
    suggest(name, states) ?? 'add it under "states"',
  );
  return NONE;
}

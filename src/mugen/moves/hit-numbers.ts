import type { Firing } from '../states/moment.ts';
import { lettersOf } from '../states/state-files.ts';
import { parameterOf } from '../states/trace.ts';
import { bounded, type Data, meterOf } from './units.ts';
import { fateOf } from './victim.ts';
import type { Workings } from './workings.ts';

// Converts the parameters that a HitDef and a Projectile share into attack keys.

/** MUGEN's defaults. The gravity is in the pixels of a screen 320 wide. */
const POWER_PER_DAMAGE = 0.7;
const AIR_HIT_TIME = 20;
const HIT_GRAVITY = 0.35;
const SLIDE_FRICTION = 0.85;

const MOST_TICKS = 600;
const MOST_DAMAGE = 100_000;

/** `N`ormal, `S`pecial or `H`yper. */
export function classOf({ controller }: Firing): string {
  return /,([NSH])/.exec(lettersOf(controller, 'attr') ?? '')?.[1] ?? 'N';
}

export function damageOf(amount: number): number {
  return bounded(amount, 0, MOST_DAMAGE);
}

/** Undefined for `light`, which is the default. */
export function weightOf(hit: Firing): string | undefined {
  if (classOf(hit) === 'H') return 'super';
  const reaction = lettersOf(hit.controller, 'animtype')?.[0] ?? 'L';
  return reaction === 'L' ? undefined : reaction === 'M' ? 'medium' : 'heavy';
}

function blockingOf({ controller }: Firing): Data {
  const guard = lettersOf(controller, 'guardflag') ?? '';
  const reaches = lettersOf(controller, 'hitflag') ?? 'MAF';
  const [high, low] = [/[HM]/.test(guard), /[LM]/.test(guard)];
  const mid = /[LM]/.test(reaches) || !reaches.includes('H') ? undefined : 'high';
  return {
    height: high && low ? mid : high ? 'overhead' : low ? 'low' : 'unblockable',
    unblockable: (high || low) && !guard.includes('A') ? 'air' : undefined,
    hits_downed: reaches.includes('D') || undefined,
  };
}

/** The hit's sounds and shake, for `on_hit` or `on_block`. */
export function impactOf(
  hit: Firing,
  soundKey: 'hitsound' | 'guardsound',
  { assets, units }: Workings,
): Data[] | undefined {
  const sound = assets.sound(hit, soundKey, 'f');
  const ticks = soundKey === 'hitsound' ? bounded(parameterOf(hit, 'envshake.time') ?? 0, 0, MOST_TICKS) : 0;
  const distance = bounded(Math.abs(units.whole(parameterOf(hit, 'envshake.ampl') ?? 4)), 1, 40);
  const actions = [...(sound ? [{ play_sound: sound }] : []), ...(ticks > 0 ? [{ shake: { distance, ticks } }] : [])];
  return actions.length > 0 ? actions : undefined;
}

/** How far a victim slides, as its speed dies away. */
function slideOf(speed: number, ticks: number): number {
  return (-speed * (1 - SLIDE_FRICTION ** Math.max(0, ticks))) / (1 - SLIDE_FRICTION);
}

/** A hit that puts its victim in the attacker's states keeps their damage, and the speed at which they send it off. */
function customFlightOf(
  hit: Firing,
  { omissions, notes }: Workings,
): { speed?: number[]; damage: number; bounces: boolean } {
  const parameter = hit.controller.parameters.get('p2stateno');
  if (!parameter || (parameterOf(hit, 'p2stateno') ?? -1) < 0) return { damage: 0, bounces: false };
  notes.push(omissions.add(parameter, 'p2stateno', "only the damage and the launch of the victim's states are kept"));
  const { poses, damage, bouncesOffWall } = fateOf(hit, []);
  const flying = poses.find(({ vy }) => vy < 0);
  return { ...(flying && { speed: [-flying.vx * hit.moment.facing, flying.vy] }), damage, bounces: bouncesOffWall };
}

/** `bonus` is power that the move gains whether or not it hits. */
export function hitNumbersOf(hit: Firing, workings: Workings, bonus = 0): Data {
  const { units, omissions } = workings;
  const number = (key: string, index = 0): number | undefined => parameterOf(hit, key, index);
  const ticks = (value: number): number => bounded(value, 0, MOST_TICKS);
  const away = ([x = 0, y = 0]: readonly (number | undefined)[]): Data => ({ x: units.speed(-x), y: units.speed(-y) });
  omissions.carry(hit.controller);

  const custom = customFlightOf(hit, workings);
  const speed = custom.speed ?? [number('ground.velocity') ?? 0, number('ground.velocity', 1) ?? 0];
  const [speedX = 0, speedY = 0] = speed;
  const falls = Boolean(number('fall') || custom.speed) || lettersOf(hit.controller, 'ground.type')?.[0] === 'T';
  const rises = units.speed(-speedY) > 0;
  const airSpeed = custom.speed ?? [number('air.velocity'), number('air.velocity', 1)];
  const blocking = blockingOf(hit);
  const canBeBlocked = blocking.height !== 'unblockable';
  const hitTime = number('ground.hittime') ?? 0;
  const guardSlide = number('guard.slidetime') ?? number('guard.hittime') ?? hitTime;
  const [ownStop = 0, stop = 0] = [number('pausetime'), number('pausetime', 1)];
  const [ownBlockStop = ownStop, blockStop = stop] = [number('guard.pausetime'), number('guard.pausetime', 1)];
  const damage = number('damage') ?? 0;
  const power = number('getpower') ?? damage * POWER_PER_DAMAGE;
  const gain = (amount: number): number => Math.max(0, meterOf(amount + bonus));
  const ifBlocked = <T>(value: T): T | undefined => (canBeBlocked ? value : undefined);
  const gravity = number('yaccel') ?? HIT_GRAVITY * hit.moment.program.constants.pixel;
  const hasOwnAirSpeed = hit.controller.parameters.has('air.velocity') && String(airSpeed) !== String(speed);

  return {
    weight: weightOf(hit),
    ...blocking,
    damage: damageOf(damage + custom.damage + (falls ? (number('fall.damage') ?? 0) : 0)),
    chip: ifBlocked(damageOf(number('damage', 1) ?? 0) || undefined),
    // The game counts the tick of contact as stun, and MUGEN does not.
    hitstun: falls ? undefined : ticks((rises ? (number('air.hittime') ?? AIR_HIT_TIME) : hitTime) + 1),
    blockstun: ifBlocked(ticks((number('guard.ctrltime') ?? guardSlide) + 1)),
    hitstop: ticks(stop),
    attacker_hitstop: ownStop === stop ? undefined : ticks(ownStop),
    blockstop: ifBlocked(blockStop === stop ? undefined : ticks(blockStop)),
    attacker_blockstop: ifBlocked(
      ownBlockStop === (ownStop === stop ? blockStop : ownStop) ? undefined : ticks(ownBlockStop),
    ),
    pushback:
      canBeBlocked || !(falls || rises)
        ? {
            hit: falls || rises ? undefined : units.whole(slideOf(speedX, number('ground.slidetime') ?? 0)),
            block: ifBlocked(units.whole(slideOf(number('guard.velocity') ?? speedX, guardSlide))),
          }
        : undefined,
    launch: falls && rises ? away(speed) : undefined,
    momentum: withSomething({
      hit: rises && !falls ? away(speed) : undefined,
      air_hit: hasOwnAirSpeed ? away(airSpeed) : undefined,
      air_block:
        canBeBlocked && !blocking.unblockable && number('airguard.velocity') !== undefined
          ? away([number('airguard.velocity'), number('airguard.velocity', 1)])
          : undefined,
    }),
    float: rises || number('yaccel') ? bounded(units.speed(gravity), 0.2, 100, 2) : undefined,
    knockdown: falls || undefined,
    wall_bounce: custom.bounces || undefined,
    overrides: !falls && number('air.fall') ? { airborne: { knockdown: true } } : undefined,
    meter: { hit: gain(power), block: ifBlocked(gain(number('getpower', 1) ?? power / 2)) },
    on_hit: impactOf(hit, 'hitsound', workings),
    on_block: canBeBlocked ? impactOf(hit, 'guardsound', workings) : undefined,
  };
}

export function withSomething(data: Data): Data | undefined {
  return Object.values(data).some((value) => value !== undefined) ? data : undefined;
}

/** The animation keys for a hit's own sparks. */
export function sparksOf(hit: Firing | undefined, { assets }: Workings): Record<string, string> {
  const spark = hit && assets.ownEffect(hit, 'sparkno', 'spark');
  const blockSpark = hit && assets.ownEffect(hit, 'guard.sparkno', 'spark');
  return { ...(spark && { spark }), ...(blockSpark && { block_spark: blockSpark }) };
}

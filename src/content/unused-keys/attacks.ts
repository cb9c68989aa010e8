import { type Attack, AttackKind, Height } from '../../core/definitions/attack.ts';
import { type AttackData, attackFields } from '../schema/attack.ts';
import { entriesOf, placeOfKey } from '../source/source-map.ts';
import type { Advice, Finding, KeyUsage } from './usage.ts';

/** The keys that mean nothing without an attack. `weight`, `meter` and `effects` also serve a move that has none. */
export const ATTACK_KEYS: readonly string[] = [
  ...Object.keys(attackFields).filter((key) => !['weight', 'meter', 'effects'].includes(key)),
  'meter.hit',
  'meter.block',
];

const ON_BLOCK = [
  ...['chip', 'blockstun', 'blockstop', 'guard_damage', 'posture_damage', 'advantage.block', 'pushback.block'],
  ...['momentum.block', 'momentum.air_block', 'extra_blockstun', 'attacker_blockstop'],
];
const ON_HIT = [
  ...['damage', 'damage_bonus', 'min_damage', 'hitstun', 'extra_hitstun', 'min_hitstun', 'advantage.hit', 'proration'],
  ...['ignore_scale', 'pushback.hit', 'momentum.hit', 'momentum.air_hit', 'launch', 'float', 'knockdown'],
  ...['ground_bounce', 'wall_bounce', 'juggle', 'victim_state'],
];
const AFTER_A_HIT = ['hit', 'counter', 'punish', 'first_hit', 'later_hit', 'downed'];
const EXCLUSIVE = [
  ['counter', 'punish'],
  ['first_hit', 'later_hit'],
  ['airborne', 'grounded', 'downed'],
  ...AFTER_A_HIT.map((situation) => ['block', situation]),
];

function whyNeverBlocked({ kind, height, unblockableInAir, unblockableOnGround }: Attack): Advice | false {
  if (kind === AttackKind.Throw) return ['a throw cannot be blocked', 'remove it'];
  const isUnblockable = height === Height.Unblockable || (unblockableInAir && unblockableOnGround);
  return isUnblockable && ['the attack cannot be blocked', 'remove it, or make the attack blockable'];
}

function checkOverrides(attack: Attack, overrides: NonNullable<AttackData['overrides']>, usage: KeyUsage): void {
  for (const [key, numbers] of entriesOf(overrides)) {
    const words = key.split('+').map((word) => word.trim().toLowerCase());
    const pair = EXCLUSIVE.map((set) => set.filter((word) => words.includes(word))).find(({ length }) => length > 1);
    const advice: Advice | false | undefined =
      (pair && [`${pair.join(' and ')} never hold together`, 'write an override for each']) ||
      (words.includes('block') && whyNeverBlocked(attack)) ||
      (words.includes('downed') &&
        !attack.hitsDowned && ['the attack misses a fighter who is lying down', 'add hits_downed: true']);
    usage.record(placeOfKey(overrides, key), `the override "${key}"`, advice);
    usage.check(numbers, [
      [ON_HIT, words.includes('block') && ['this override is for a block', 'move it to the attack, or to "hit"']],
      [
        ON_BLOCK,
        words.some((word) => AFTER_A_HIT.includes(word)) && [
          'this override is for a hit',
          'move it to the attack, or to "block"',
        ],
      ],
    ]);
  }
}

/** Checks an attack for unused keys. `data` includes all that it inherits. */
export function checkAttack(attack: Attack, data: AttackData, usage: KeyUsage): void {
  const { knockdown, launches, hitY, victimState } = attack.numbers;
  const isAlways = (key: 'knockdown' | 'launches' | 'hitY' | 'victimState'): boolean =>
    attack.overrides.every(({ numbers }) => !(key in numbers) || numbers[key]);
  const knocksDown = knockdown && isAlways('knockdown');
  const flies = knocksDown || launches || (hitY > 0 && isAlways('hitY'));
  const rising = typeof data.knockdown === 'object' ? data.knockdown : {};
  const isThrow = attack.kind === AttackKind.Throw;
  const findings: Finding[] = [
    [ATTACK_KEYS, false],
    // `advantage.block` is left out, because `measure/advantage.ts` warns of it.
    [
      [...ON_BLOCK.filter((key) => key !== 'advantage.block'), 'on_block', 'must_block', 'miss_if_blocked'],
      whyNeverBlocked(attack),
    ],
    [['meter.block', 'breaks_armor', 'unblockable'], isThrow && ['a throw beats blocking and armor', 'remove it']],
    [
      ['hitstun', 'extra_hitstun', 'min_hitstun'],
      knocksDown && [
        'a knockdown stuns until the victim is up',
        'set that time with advantage: { hit: ... }, or with "rise_by" in "knockdown"',
      ],
    ],
    [
      ['hitstun', 'extra_hitstun', 'min_hitstun'],
      victimState >= 0 &&
        isAlways('victimState') && ['the victim goes into "victim_state"', 'set the "ticks" of that state'],
    ],
    ['pushback.hit', flies && ['the victim flies instead of sliding', 'set the x of "launch" or of "momentum"']],
    ['pushback.hit', attack.knockback && ['"knockback" takes its place', 'remove one of them']],
    ['momentum.hit', launches && ['"launch" takes its place', 'remove one of them']],
    [
      'knockdown.rise_from',
      (rising.rise_from ?? 0) > (rising.rise_by ?? Infinity) && [
        'the victim has risen by then',
        'make it "rise_by" at most',
      ],
    ],
  ];
  usage.check(data, findings);
  checkOverrides(attack, data.overrides ?? {}, usage);
}

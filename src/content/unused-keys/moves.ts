import type { Character, EntityKind } from '../../core/definitions/character.ts';
import { type Move, type Route, WINDOW_NAMES, Window } from '../../core/definitions/move.ts';
import { NONE } from '../../core/units.ts';
import type { FullMove } from '../character/inherit.ts';
import { leavesFloor } from '../character/normalize-move.ts';
import type { Scope } from '../character/scope.ts';
import { triggerNames } from '../effect/compile.ts';
import { listOf } from '../schema/fields.ts';
import type { MoveData } from '../schema/move.ts';
import { actionsIn } from '../script/static-analysis.ts';
import { isMap, placeOf } from '../source/source-map.ts';
import { ATTACK_KEYS } from './attacks.ts';
import { checkCancel } from './cancels.ts';
import type { Advice, Finding, KeyUsage } from './usage.ts';

const SPAN_KEYS = [
  ...['hurtbox', 'body', 'pushbox', 'invincible', 'armor', 'autoguard', 'travel', 'cancels', 'parry', 'reflect'],
  ...['no_gravity', 'no_friction', 'no_terminal_velocity'],
] as const;
/** What a free move, which has no frames, cannot use. */
const FRAME_KEYS = [
  ...SPAN_KEYS.filter((key) => key !== 'parry' && key !== 'reflect'),
  ...['frames', 'phases', 'ticks', 'stance', 'animation', 'armor_hits', 'leap', 'landing', 'input_flags'],
  ...['cancelable', 'chain', 'reversal', 'repeat', 'throw', 'meter.whiff', 'whiff_recovery', 'from', 'cancel_from'],
  ...['parry.recovery'],
];
const TOUCHING_ACTIONS = ['deal_damage', 'explode', 'spawn_entity'];

/**
 * Suggests the hitstun and blockstun that give a projectile the `wanted` advantage at point-blank range. `busy` is the
 * number of frames left in the move when it fires.
 */
function stunsFor(
  { attack: { numbers }, hits, hitInterval }: EntityKind,
  busy: number,
  wanted: MoveData['advantage'],
): string[] {
  const flies = numbers.knockdown || numbers.launches || numbers.hitY > 0;
  return (['hit', 'block'] as const).flatMap((side) => {
    const advantage = wanted?.[side];
    if (advantage === undefined || (side === 'hit' && flies)) return [];
    // A projectile's hitstop freezes its victim but not its owner.
    const stun = advantage + busy - hits * numbers[`${side}stop`] - (hits - 1) * hitInterval;
    return stun > 0 ? `${side}stun: ${stun}` : [];
  });
}

/** Finds unused keys in moves and states. */
export class MoveChecker {
  private readonly character: Character;
  private readonly written: readonly FullMove[];
  private readonly scope: Scope;
  private readonly usage: KeyUsage;
  private readonly fromNeutral: ReadonlySet<number>;
  private readonly fromStun: ReadonlySet<number>;
  private readonly byCancel: ReadonlySet<number>;

  constructor(character: Character, written: readonly FullMove[], scope: Scope, usage: KeyUsage) {
    const movesOf = (routes: readonly Route[]): Set<number> => new Set(routes.map(({ move }) => move));
    this.character = character;
    this.written = written;
    this.scope = scope;
    this.usage = usage;
    this.fromNeutral = movesOf(character.forms.flatMap(({ routes, freeRoutes }) => [...routes.all, ...freeRoutes.all]));
    this.fromStun = movesOf(character.forms.flatMap(({ busyRoutes }) => busyRoutes.all));
    this.byCancel = movesOf(character.moves.flatMap(({ cancels }) => cancels.all));
  }

  check(move: Move, data: MoveData): void {
    const { character, written, usage } = this;
    const touching = actionsIn([data.script, data.effects], this.scope.data).find(({ name }) =>
      TOUCHING_ACTIONS.includes(name),
    );
    const canTouch = move.hits.length + move.shots.length > 0 || touching !== undefined;
    const isFree = move.activation === 'free' && move.performer === NONE;
    usage.check(data, [
      [
        FRAME_KEYS,
        isFree && [
          'a free move has no frames',
          'do it in the script, or in a move that the script starts with "transition"',
        ],
      ],
      ['advantage', this.whyNoAttack(move, touching?.name, data.advantage)],
      // If the move has hits, `checkAttack` checks their keys.
      [[...(move.hits.length > 0 ? [] : ATTACK_KEYS), 'throw'], this.whyNoAttack(move, touching?.name)],
      ...this.timingFindings(move, data),
      ...this.startFindings(move, data),
    ]);
    if (isFree) return;
    for (const key of SPAN_KEYS)
      for (const span of listOf<unknown>(data[key as keyof MoveData])) this.checkSpan(move, span, data, key);
    for (const cancel of move.activation === 'full' ? [] : (data.cancels ?? []))
      checkCancel(cancel, { move, canTouch, character, written }, usage);
    for (const effect of data.effects ?? []) {
      const names = triggerNames(effect.trigger);
      const reasons = names.map((name) => this.whyNeverTriggered(name, move, canTouch));
      usage.check(effect, [['trigger', reasons.every(Boolean) && reasons[0]]]);
    }
  }

  private whyNoAttack(move: Move, action: string | undefined, wanted?: MoveData['advantage']): Advice | false {
    const { id, hits, shots, duration } = move;
    if (hits.length > 0) return false;
    const why = `"${id}" has no hitbox of its own`;
    const [shot] = shots;
    if (!shot && !action) return [why, 'add a "hitbox", or remove the key'];
    if (action === 'deal_damage' || action === 'explode')
      return [why, `put it in the script's ${action}: as "amount", or under "hit"`];
    const kind = shot && this.character.entities[shot.entity];
    const entity = kind ? `the entity "${kind.id}"` : 'the entity that it makes';
    const stuns = kind && shots.length === 1 ? stunsFor(kind, duration - shot.frame + 1, wanted) : [];
    return [
      why,
      `put it on ${entity}${stuns.length > 0 ? `, where this advantage up close is ${stuns.join(', ')}` : ''}`,
    ];
  }

  private timingFindings(move: Move, data: MoveData): Finding[] {
    const isEmpty = (window: Window): boolean => move.ends[window] === (move.ends[window - 1] ?? 0);
    // A move that only a cancel or a script starts may be started in the air.
    const staysDown =
      this.fromNeutral.has(move.index) &&
      !this.fromStun.has(move.index) &&
      !this.scope.transitions.has(move.index) &&
      move.activation !== 'reaction' &&
      !leavesFloor(data, this.scope.data);
    return [
      [
        'ticks',
        !move.isState && data.frames && ['"frames" gives the length', 'remove it, or time the move with "phases"'],
      ],
      [
        ['cancelable', 'chain', 'cancels'],
        move.activation === 'full' && ['a full action is never cut short', 'remove one of the two keys'],
      ],
      [
        'cancelable',
        isEmpty(Window.Anticipation) && ['the move has no anticipation window', 'add "anticipation" to its timing'],
      ],
      ['chain', isEmpty(Window.Reset) && ['the move has no reset window', 'add "reset" to its timing']],
      ['armor_hits', move.armor.length === 0 && ['the move has no armor', 'say when it has, as in armor: [commit]']],
      [
        ['landing', 'no_gravity', 'no_terminal_velocity'],
        staysDown &&
          !this.byCancel.has(move.index) && ['the move never leaves the floor', 'add a "leap", or remove the key'],
      ],
      [
        'hitbox',
        data.hits?.every(({ hitbox }) => hitbox !== undefined) &&
          data.hits.length > 0 && ['each of "hits" has its own', 'remove it'],
      ],
    ];
  }

  private startFindings(move: Move, data: MoveData): Finding[] {
    const isChosen =
      [this.fromNeutral, this.fromStun, this.byCancel].some((moves) => moves.has(move.index)) ||
      data.cancel_from !== undefined;
    const isScripted = !isChosen && move.activation !== 'reaction' && this.scope.transitions.has(move.index);
    const [nearest = 0, farthest = 0] = data.cpu?.range ?? [];
    const revives = (this.scope.data.effects ?? []).some(({ trigger }) => triggerNames(trigger).includes('no_health'));
    return [
      [
        ['cost', 'refill'],
        data.uses === undefined && [
          'it is about "uses", and the move has none',
          'add "uses"; a cost in meter is meter: { cost: ... }',
        ],
      ],
      [
        ['condition', 'priority', 'fire_on'],
        isScripted && ['only a script starts this move', 'put a "condition" on that "transition"'],
      ],
      [
        'reversal',
        !this.fromNeutral.has(move.index) &&
          (isChosen || isScripted) && ['the move has no input from neutral', 'give it one'],
      ],
      [
        'repeat',
        !this.byCancel.has(move.index) &&
          !data.cancel_from && ['no cancel leads into the move', 'name it in a cancel, or remove the key'],
      ],
      [
        'hold',
        !move.inputs.some((input) => /\[\D+\]$/.test(input)) && ['the input holds no button', 'write it like "5[H]"'],
      ],
      [
        'fire_on',
        move.inputs.length > 0 &&
          move.inputs.every((input) => /[[\]\d]$/.test(input)) && [
            'the input says when it fires, or has no button',
            'remove it',
          ],
      ],
      ['from', data.follow_up && ['a follow-up starts only by a cancel', 'remove one of the two keys']],
      ['from', move.inputs.length === 0 && ['the move has no input', 'give it one']],
      [
        'cancel_from',
        move.activation !== 'quick' && [
          `a ${move.activation} move cannot be cancelled into`,
          'remove its "activation"',
        ],
      ],
      [
        'parry.recovery',
        move.parry !== undefined && move.parry.counter !== NONE && ['"counter" starts first', 'remove one of them'],
      ],
      ['pushbox.width', data.pushbox?.x && ['"x" takes its place', 'remove one of them']],
      ['cpu.range', nearest > farthest && ['no distance is in it', 'give the smaller number first']],
      [
        'trigger',
        triggerNames(data.trigger).join() === 'no_health' &&
          !revives && ['a fighter with no health starts no move', 'add an effect that heals on no_health'],
      ],
    ];
  }

  private checkSpan({ ends }: Move, span: unknown, data: MoveData, key: string): void {
    const during = isMap(span) ? span.during : span;
    const windows = listOf(during).map((name) => WINDOW_NAMES.indexOf(name as never));
    if (windows.length === 0 || windows.includes(-1)) return;
    const isEmpty = windows.every((window) => ends[window] === (ends[window - 1] ?? 0));
    const empty: Advice | false = isEmpty && [
      `the move has no ${listOf(during).join(' or ')} window`,
      'name another window, or give "frames"',
    ];
    if (!isMap(span)) this.usage.record(placeOf(data, key), `"${span}" in "${key}"`, empty);
    else this.usage.check(span, [['during', span.frames ? ['"frames" takes its place', 'remove one of them'] : empty]]);
  }

  private whyNeverTriggered(trigger: string, move: Move, canTouch: boolean): Advice | false {
    const lacking =
      ((trigger === 'hit' || trigger === 'was_blocked') && !canTouch && 'touches nobody') ||
      (trigger === 'whiff' && move.hits.length === 0 && 'has no hitbox to miss with') ||
      (trigger === 'was_parried' && !canTouch && 'touches nobody') ||
      (trigger === 'parried' && !move.parry && 'has no "parry"') ||
      (trigger === 'reflected' && !move.reflect && 'has no "reflect"') ||
      (trigger === 'absorbed' && move.armor.length === 0 && 'has no "armor"') ||
      (trigger === 'blocked' && move.autoguard.length === 0 && 'has no "autoguard"');
    return lacking && [`the move ${lacking}`, 'name another event, or move the effect to the character'];
  }
}

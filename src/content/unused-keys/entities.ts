import type { EntityKind } from '../../core/definitions/character.ts';
import type { EntityData } from '../schema/entity.ts';
import type { ParsedAction } from '../script/parsed-action.ts';
import { ATTACK_KEYS } from './attacks.ts';
import type { KeyUsage } from './usage.ts';

/** `actions` are all those of the character. */
export function checkEntity(
  kind: EntityKind,
  data: EntityData,
  actions: readonly ParsedAction[],
  usage: KeyUsage,
): void {
  const isHarmless = kind.boxes.length === 0;
  const isGivenSpeed = actions.some(
    ({ name, args }) => name === 'spawn_entity' && args.entity === kind.id && (args.velocity ?? args.on_spawn),
  );
  usage.check(data, [
    [
      isHarmless ? [...ATTACK_KEYS, 'weight', 'effects', 'hits', 'hit_interval', 'pierce'] : [],
      [
        `"${kind.id}" has no hitbox`,
        kind.shooter ? 'put it on the entity that this one fires' : 'add a "hitbox", or remove the key',
      ],
    ],
    [['weight', 'effects', 'hits'], false],
    [['hit_interval', 'pierce'], kind.hits === 1 && ['the entity hits once', 'add "hits"']],
    ['hurtbox', kind.health === 0 && ['only a summon can be hit', 'add "health"']],
    [['bounciness', 'on_bounce'], kind.bounces === 0 && ['the entity never ricochets', 'add "bounces"']],
    [
      'walls',
      kind.bounces + kind.remainTime === 0 &&
        !kind.rests && ['the entity flies through walls', 'add "bounces", "remain_time" or "rests"'],
    ],
    ['reflectable', !kind.reflectable && ['a summon, a partner or a follower is never sent back', 'remove it']],
    ['on_stick', kind.remainTime === 0 && ['the entity never sticks', 'add "remain_time"']],
    ['rests', kind.remainTime > 0 && ['the entity sticks instead', 'remove it, or remove "remain_time"']],
    [
      'aim',
      kind.speedX === 0 &&
        kind.speedY === 0 &&
        !isGivenSpeed &&
        !data.script && ['the entity has no speed to aim', 'add "speed"'],
    ],
  ]);
}

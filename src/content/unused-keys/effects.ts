import type { EffectData } from '../effect/schema.ts';
import { expandedItems, isForSelf } from '../effect/steps.ts';
import type { CharacterData } from '../schema/character.ts';
import { isGiven, type KeyUsage } from './usage.ts';

interface Item {
  readonly id?: string;
  readonly type?: string;
  readonly target?: string;
  readonly stacks?: unknown;
}

/** The default `target` of the items under each key. */
const DEFAULT_TARGETS = {
  damage: 'enemy',
  add_status: 'enemy',
  add_special: 'enemy',
  add_marker: 'enemy',
  add_resist: 'self',
  add_other: 'self',
} as const;

export function checkEffect(effect: EffectData, { statuses = {} }: CharacterData, usage: KeyUsage): void {
  const items = Object.entries(DEFAULT_TARGETS).flatMap(([key, usual]) =>
    expandedItems<Item>(effect, key as keyof EffectData, 'id').map((item) => ({
      key,
      item,
      isOwn: isForSelf(item, usual),
    })),
  );
  const isLasting = ({ key, item }: (typeof items)[number]): boolean =>
    key === 'add_other' ? item.type === 'cover' : key !== 'damage';
  const reachesEnemy =
    items.some(({ isOwn }) => !isOwn) || isGiven(effect.bonus_damage ?? effect.save ?? effect.attack);
  usage.check(effect, [
    ['attack', effect.save && ['"save" takes its place', 'remove one of them']],
    [
      'duration',
      !items.some(isLasting) &&
        effect.bonus_damage === undefined && [
          'the effect adds nothing that lasts',
          'add a status for it to time, or remove the key',
        ],
    ],
    [
      'range',
      !reachesEnemy && ['nothing in the effect is for the enemy', 'write a "condition" on target.distance instead'],
    ],
  ]);
  for (const entry of items) {
    const { key, item, isOwn } = entry;
    const most = statuses[item.id ?? '']?.stacks ?? 1;
    usage.check(item, [
      [['aoe', 'save'], isOwn && ['this is for the fighter itself', 'add target: enemy, or remove the key']],
      ['duration', !isLasting(entry) && ['only cover lasts for a time', 'remove it']],
      ['stacks', Number(item.stacks) > 1 && most === 1 && ['the status does not stack', 'give the status "stacks"']],
      [
        key === 'add_status' ? 'val' : [],
        String(item.id).toLowerCase() !== 'cover' && ['only cover has a value', 'write "stacks", or remove it'],
      ],
    ]);
  }
}

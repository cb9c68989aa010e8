import type { ParsedAction } from '../script/parsed-action.ts';
import { isMap } from '../source/source-map.ts';
import type { Finding, KeyUsage } from './usage.ts';

type Args = ParsedAction['args'];

function mapAt(args: Args, key: string): Args {
  const value = args[key];
  return isMap(value) ? value : {};
}

/** Keys given both in the nested map `key` and beside it. The nested ones win. */
function shadowed(args: Args, key: string): Finding {
  return [Object.keys(mapAt(args, key)), [`"${key}" gives it too`, 'remove one of them']];
}

function damageFindings(args: Args): Finding[] {
  const all = { ...args, ...mapAt(args, 'damage_source') };
  return [
    [
      ['equip', 'damage_source.equip'],
      ['fighters hold no items here', 'remove it'],
    ],
    shadowed(args, 'damage_source'),
    [
      ['crit_damage', 'damage_source.crit_damage'],
      all.crit === undefined && ['there is no "crit" condition', 'add one'],
    ],
    [
      ['knockback', 'hit.knockback', 'hit.launch', 'hit.momentum'],
      all.typing === 'true' && ['true damage moves nobody', 'use typing: magical'],
    ],
    ['knockback', mapAt(args, 'hit').knockback !== undefined && ['"hit" gives it too', 'remove one of them']],
    [
      'blockable',
      mapAt(args, 'hit').height === 'unblockable' && ['the "height" in "hit" is unblockable', 'remove one of them'],
    ],
  ];
}

function selectorFindings(args: Args): Finding[] {
  const { shape = 'none', range } = { ...args, ...mapAt(args, 'selector') } as Args;
  const both = (key: string): string[] => [key, `selector.${key}`];
  return [
    shadowed(args, 'selector'),
    [
      both('vector'),
      (shape === 'none' || shape === 'circle') && [`the shape "${shape}" points nowhere`, 'use a line, cone or cleave'],
    ],
    [both('width'), shape === 'none' && ['the shape "none" has no width', 'give a "shape"']],
    [
      both('width'),
      shape === 'circle' && range !== undefined && ['"range" is the radius of this circle', 'remove one of them'],
    ],
    [
      'hit_cooldown',
      args.max_time === undefined && Number(args.hit_cooldown) > 0 && ['the scan lasts one tick', 'add "max_time"'],
    ],
  ];
}

const FINDINGS: Readonly<Record<string, (args: Args) => Finding[]>> = {
  deal_damage: damageFindings,
  explode: damageFindings,
  project_hitbox: selectorFindings,
  spawn_entity: ({ count = 1 }) => [['spread', count === 1 && ['one entity makes no fan', 'add "count"']]],
  add_velocity: ({ max_time }) => [
    [['tick', 'on_land'], max_time === undefined && ['the action takes no time', 'add "max_time"']],
  ],
};

/** Actions that do nothing without at least one of the listed keys. */
const NEEDS: Readonly<Record<string, readonly string[]>> = {
  ...Object.fromEntries(
    ['move', 'set_momentum', 'add_momentum', 'turn_momentum', 'brake_momentum', 'cap_momentum', 'place'].map((name) => [
      name,
      ['x', 'y'],
    ]),
  ),
  project_hitbox: ['actions'],
};

export function checkAction({ name, args, place }: ParsedAction, usage: KeyUsage): void {
  const needs = NEEDS[name];
  const listed = needs?.map((key) => `"${key}"`).join(' or ');
  if (needs?.every((key) => args[key] === undefined))
    usage.record(place, `this ${name}`, [`it has no ${listed}`, 'add what is missing']);
  usage.check(args, FINDINGS[name]?.(args) ?? []);
}

/** Checks a script's top-level actions, where it is known whether `self` is a fighter or an entity. */
export function checkSelf(
  actions: readonly ParsedAction[],
  self: 'fighter' | 'entity' | 'partner',
  usage: KeyUsage,
): void {
  for (const { name, args, place } of actions) {
    if (name === 'despawn' && (args.who ?? 'self') === 'self')
      usage.record(
        place,
        'this despawn',
        self === 'fighter' && ['"self" is the fighter here', 'name a stored entity in "who"'],
      );
    if (name === 'play_animation')
      usage.record(
        place,
        'this animation',
        self === 'entity' && ['"self" is an entity here, which has none', "play it from the move's script"],
      );
  }
}

import { WINDOW_NAMES } from '../../../core/definitions/move.ts';
import { BUTTON_NAMES } from '../../../core/motion/buttons.ts';
import { ATTACK_PROPERTIES, BODY_PROPERTIES } from '../../../core/script/properties.ts';
import { NONE } from '../../../core/units.ts';
import { formsOf } from '../../character/forms.ts';
import { BONE_NAMES } from '../../look/skeleton.ts';
import { STOCK_SOUNDS } from '../../sound-names.ts';
import { SHIPPED_SYSTEMS } from '../../system/find.ts';
import type { EditableCharacter } from '../moves/editable-character.ts';
import type { Path } from '../text/data.ts';
import { canonicalNameOf } from './aliases.ts';

const INPUTS = [
  '5L',
  '5M',
  '5H',
  '5S',
  '2L',
  '2M',
  '2H',
  'j.L',
  'j.M',
  'j.H',
  'L+M',
  '5Z',
  'j.Z',
  '"5[H]"',
  '236S',
  '214S',
  '623S',
  '41236S',
  '360S',
  '"[4]6H"',
  '236236S',
];
const BODIES = ['self', 'target', 'owner', 'opponent'];
const SITUATIONS = ['hit', 'block', 'counter', 'punish', 'first_hit', 'later_hit', 'airborne', 'grounded', 'downed'];

function keysOf(map: object | undefined): string[] {
  return Object.keys(map ?? {});
}

/** The character's own names that fit at a path. `beside` holds its files, and `roster` the fighters' ids. */
export function namesAt(
  path: Path,
  { data, moves, loaded }: EditableCharacter,
  beside: readonly string[],
  roster: readonly string[],
): string[] {
  const { puppets } = loaded.look;
  const place = path.flatMap((step) => (typeof step === 'string' ? (canonicalNameOf(step) ?? step) : [])).join('.');
  const ofPartners = loaded.character.moves.filter(({ performer }) => performer !== NONE).map(({ id }) => id);
  const ids = keysOf(data.moves).filter((id) => !ofPartners.includes(id));
  const countable = [
    ...keysOf(data.statuses).map((id) => `status.${id}`),
    ...moves.filter((move) => move.data.uses !== undefined).map(({ id }) => `uses.${id}`),
    ...keysOf(data.entities).map((id) => `health.${id}`),
    'repairs',
  ];
  const groups = [...keysOf(data.groups), ...moves.flatMap((move) => [...move.groups])];
  const animations = puppets.flatMap((puppet) => [...puppet.animations.keys()]);
  const bones = [...BONE_NAMES, ...puppets.flatMap((puppet) => puppet.bones.map(({ name }) => name))];
  const variants = (part: string): string[] =>
    puppets
      .flatMap(({ parts }) => parts.filter(({ names }) => names.includes(part)))
      .flatMap((found) => found.variants.map(({ name }) => name));
  const choices: [RegExp, readonly string[]][] = [
    [/^extend$/, roster],
    [/^system$/, [...SHIPPED_SYSTEMS, ...beside]],
    [/^remove$/, ids],
    [/^include$|\.(file|image)$|^sounds\./, beside],
    [/animations\.[^.]+\.like$|\.(play_)?animation$/, animations],
    [/^entities\.[^.]+\.like$|\.((spawn_)?entity|projectile)$/, keysOf(data.entities)],
    [/^entities\..+\.like$/, [...ofPartners, ...ids]],
    [/\.like$/, ids],
    [/\.perform(\.move)?$/, ofPartners],
    [/\.cancel_from(\.moves)?$/, ['any', ...ids, ...groups]],
    [/\.parry\.counter$/, [...ids, ...keysOf(data.states)]],
    [/\.gauge$/, keysOf(data.gauges)],
    [/^gauges\.[^.]+\.counts$/, countable],
    [/\.camera\.who$/, [...BODIES, 'both']],
    [/cancels\.into$/, [...ids, ...groups, 'jump', 'dash']],
    [/\.group$/, groups],
    [/\.input$/, INPUTS],
    [/\.victim_state$/, keysOf(data.states)],
    [/\.transition(\.to)?$/, [...ids, ...keysOf(data.states), 'neutral']],
    [/\.(call|(attach_)?script)$/, keysOf(data.scripts)],
    [/\.(play_)?sound$/, [...keysOf(data.sounds), ...STOCK_SOUNDS]],
    [/\.(add|remove)_status(\.id)?$|\.status$/, keysOf(data.statuses)],
    [/[._]form$/, keysOf(data.forms)],
    [/\.(who|source|from)$/, BODIES],
    [/\.must_block$/, keysOf(data.blocks)],
    [/\.pose$/, puppets.flatMap(({ poses }) => [...poses.keys()])],
    [/\.(strike|on)$/, bones],
    [/throw\.at$/, ['hold', 'release']],
    [/keys\.at$/, ['startup', ...WINDOW_NAMES, 'air', 'landing', 'hit1', 'gap2']],
    [/\.(face|frame)$/, variants(String(path.at(-1)))],
    [/\.hands$/, variants('hand')],
    [/\.show\.[^.]+$/, variants(String(path.at(-1)))],
    [/look\.hide$/, puppets.flatMap(({ parts }) => parts.flatMap(({ names }) => names))],
    [/\.(fill|stroke)$/, puppets.flatMap(({ palettes }) => [...(palettes[0]?.keys() ?? [])])],
  ];
  return [...new Set(choices.find(([pattern]) => pattern.test(place))?.[1])];
}

/** Names worth offering as keys, in a map whose keys the schema leaves open. */
export function keyNamesAt(path: Path, { data, loaded }: EditableCharacter): string[] {
  const { puppets } = loaded.look;
  const choices: Record<string, string[]> = {
    overrides: SITUATIONS,
    spend: keysOf(data.gauges),
    animations: keysOf(data.moves),
    poses: puppets.flatMap(({ poses }) => [...poses.keys()]),
    bones: formsOf(data).flatMap((form) => keysOf(form.data.look?.bones)),
    show: puppets.flatMap(({ parts }) => parts.flatMap(({ names }) => names)),
    colors: puppets.flatMap(({ palettes }) => [...(palettes[0]?.keys() ?? [])]),
  };
  return [...new Set(new Map(Object.entries(choices)).get(String(path.at(-1))))];
}

/** What an expression can read, with what each gives. */
export function expressionNames({ data, loaded }: EditableCharacter): [string, string][] {
  const members = (
    owners: readonly string[],
    properties: Readonly<Record<string, { readonly doc: string }>>,
  ): [string, string][] =>
    owners.flatMap((owner) =>
      Object.entries(properties).map(([name, { doc }]): [string, string] => [`${owner}.${name}`, doc]),
    );
  const gauges = loaded.character.gauges.map(({ id, name, max }) => [
    `gauge.${id}`,
    { doc: `The ${name} gauge, from 0 to ${max}.` },
  ]);
  const held = [...BUTTON_NAMES, 'up', 'down', 'forward', 'back'];
  return [
    ...keysOf(data.variables).map((name): [string, string] => [name, 'One of `variables`.']),
    ['frame', 'The frame of `self`.'],
    ['round', "The round's number."],
    ['timer', "The seconds left on the round's timer."],
    ...BUTTON_NAMES.map((name): [string, string] => [`since.${name}`, 'Ticks since it was pressed.']),
    ...members(BODIES, Object.fromEntries(gauges)),
    ...held.map((name): [string, string] => [`held.${name}`, 'Whether it is held.']),
    ...members(BODIES, BODY_PROPERTIES),
    ...members(['given', 'taken'], ATTACK_PROPERTIES),
  ];
}

import type { FullEntity } from '../character/entities.ts';
import { formsOf } from '../character/forms.ts';
import type { FullMove } from '../character/inherit.ts';
import type { Scope } from '../character/scope.ts';
import { expandedItems } from '../effect/steps.ts';
import { listOf } from '../schema/fields.ts';
import type { ParsedAction } from '../script/parsed-action.ts';
import { entriesOf, placeOfKey } from '../source/source-map.ts';
import type { Advice, KeyUsage } from './usage.ts';

// Checks a character's top-level keys for definitions that nothing uses and movement settings that have no effect.

export interface Uses {
  readonly moves: readonly FullMove[];
  readonly entities: readonly FullEntity[];
  readonly actions: readonly ParsedAction[];
}

type Section = 'groups' | 'states' | 'entities' | 'scripts' | 'statuses' | 'forms';

function namesUsed({ moves, entities, actions }: Uses, scope: Scope): Record<Section, unknown[]> {
  const argument = (key: string, ...names: string[]): unknown[] =>
    actions.filter(({ name }) => names.includes(name)).map(({ args }) => args[key]);
  const attacks = [...scope.writtenAttacks.values(), ...scope.writtenOverrides.values()];
  const cancels = [...moves.map(({ data }) => data), ...Object.values(scope.data.states ?? {})].flatMap(
    ({ cancels = [] }) => cancels,
  );
  return {
    groups: moves.flatMap(({ groups }) => [...groups]),
    states: [
      ...argument('to', 'transition'),
      ...attacks.map(({ victim_state }) => victim_state),
      ...[...scope.transitions].map((index) => scope.moves.all[index]),
      ...cancels.flatMap(({ into }) => into),
    ],
    entities: [
      ...argument('entity', 'spawn_entity'),
      ...moves.flatMap(({ data }) => listOf(data.shoot).map(({ entity }) => entity)),
      ...entities.flatMap(({ data }) => [data.like, data.shooter?.projectile]),
    ],
    scripts: argument('script', 'call', 'attach_script').map((name) => String(name).replace(/^parent\./, '')),
    statuses: [
      ...argument('id', 'add_status', 'remove_status'),
      ...[...scope.writtenEffects].flatMap((effect) =>
        expandedItems<{ id: string }>(effect, 'add_status', 'id').map(({ id }) => id),
      ),
      // A status may be declared only so that conditions and immunities can name another character's.
      ...scope.namedStatuses,
    ],
    forms: [scope.forms.all[0], ...argument('form', 'change_form')],
  };
}

const UNUSED: Readonly<Record<Section, readonly [noun: string, ...Advice]>> = {
  groups: ['group', 'no move is in it', 'name it in a move\'s "group"'],
  states: ['state', 'nothing leads to it', 'name it in a "transition", a cancel or a "victim_state"'],
  entities: ['entity', 'nothing makes it', 'name it in a move\'s "shoot", or in "spawn_entity"'],
  scripts: ['script', 'nothing runs it', 'name it in a "call"'],
  statuses: ['status', 'nothing applies it', 'name it in "add_status"'],
  forms: ['form', 'nothing changes into it', 'name it in "change_form"'],
};

export function checkDefinitions(uses: Uses, scope: Scope, usage: KeyUsage): void {
  for (const [section, used] of Object.entries(namesUsed(uses, scope)) as [Section, unknown[]][]) {
    const [noun, ...advice] = UNUSED[section];
    const defined: Readonly<Record<string, unknown>> = scope.data[section] ?? {};
    for (const [id] of entriesOf(defined)) {
      const place = placeOfKey(defined, id);
      // A system's groups are for the moves of characters.
      const isUsed = used.includes(id) || (section === 'groups' && scope.origins.systemFiles.has(place.file));
      usage.record(place, `the ${noun} "${id}"`, !isUsed && advice);
    }
  }
}

export function checkMovement({ data, rules }: Scope, usage: KeyUsage): void {
  for (const form of formsOf(data)) {
    const { movement = {} } = form.data;
    const { run, air_dashes } = { ...rules.character.movement, ...movement };
    const isGone = (key: 'dash' | 'backdash' | 'air_dash'): boolean =>
      (movement[key]?.ticks ?? rules.character.movement[key].ticks) === 0;
    usage.check(movement, [
      ['dash', Boolean(run) && !isGone('dash') && ['"run" takes the place of the dash', 'remove one of them']],
      ['air_dash', !air_dashes && !isGone('air_dash') && ['the fighter has no air dashes', 'add air_dashes: 1']],
      [
        'air_dashes',
        Boolean(air_dashes) && isGone('air_dash') && ['the air dash takes 0 ticks', 'give "air_dash" its "ticks"'],
      ],
      ['air_dash.throw_invincible', ['only dashes on the floor have it', 'remove it']],
    ]);
  }
}

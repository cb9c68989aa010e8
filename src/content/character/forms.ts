import type { Form } from '../../core/definitions/character.ts';
import { STAT_NAMES } from '../../core/definitions/effect.ts';
import type { Move, Route } from '../../core/definitions/move.ts';
import { StartsFrom } from '../../core/definitions/move.ts';
import { LIMITS } from '../../core/state/limits.ts';
import { at } from '../../util/lists.ts';
import type { CharacterData } from '../schema/character.ts';
import type { Report } from '../source/diagnostics.ts';
import { entriesOf, merge, placeOf, placeOfKey, without, writtenAt } from '../source/source-map.ts';
import { titleOf } from './names.ts';
import { compilePhysique } from './physique.ts';
import { sortRoutes } from './routes.ts';
import type { Scope } from './scope.ts';

/** Moves a form's own moves and effects up to the character, each marked as belonging to it. */
export function hoistForms(data: CharacterData, report: Report): CharacterData {
  const forms = entriesOf(data.forms);
  if (forms.length > LIMITS.forms)
    report.error(placeOf(data, 'forms'), `a character has ${LIMITS.forms} forms at most`, 'remove some');
  let moves = data.moves ?? {};
  const effects = [...(data.effects ?? []), ...(data.active_effects ?? [])];
  for (const [id, form] of forms) {
    const belonging = <T extends object>(item: T): T => merge(writtenAt(placeOf(item), { form: id } as T), item);
    const own = merge({}, form.moves ?? {});
    for (const [name, move] of entriesOf(own)) {
      if (Object.hasOwn(moves, name))
        report.error(
          placeOfKey(own, name),
          `there is already a move "${name}"`,
          `ids are shared by all forms: rename one, or change this one under forms.${id}.moves`,
        );
      own[name] = belonging(move);
    }
    moves = merge(moves, own);
    effects.push(...[...(form.effects ?? []), ...(form.active_effects ?? [])].map(belonging));
  }
  return Object.assign(without(data, []), { moves, effects });
}

/** Each form's data merged over the character's. A character without `forms` has one form, `default`. */
export function formsOf(data: CharacterData): { id: string; data: CharacterData }[] {
  const forms = entriesOf(data.forms).map(([id, form]) => ({
    id,
    data: merge<CharacterData>(without(data, ['name', 'moves', 'effects']), without(form, ['moves', 'effects'])),
  }));
  return forms.length > 0 ? forms : [{ id: 'default', data }];
}

type FormRoutes = Pick<Form, 'routes' | 'freeRoutes' | 'busyRoutes' | 'busyStarts' | 'hasPresslessRoutes'>;

export function compileBodies(scope: Scope): Omit<Form, keyof FormRoutes>[] {
  const defaults = scope.rules.character;
  return formsOf(scope.data).map(({ id, data }) => ({
    id,
    name: data.name ?? titleOf(id),
    physique: compilePhysique(data.body, data.movement, defaults),
    stats: STAT_NAMES.map((name) => data.stats?.[name] ?? defaults.stats[name] ?? 0),
  }));
}

export function routesOfForm(form: number, routes: readonly Route[], moves: readonly Move[]): FormRoutes {
  const own = routes.filter((route) => at(moves, route.move).forms & (1 << form));
  const isFree = (route: Route): boolean => at(moves, route.move).activation === 'free';
  const startsOf = (route: Route): number => (isFree(route) ? 0 : at(moves, route.move).startsFrom);
  const busy = own.filter((route) => startsOf(route) & ~StartsFrom.neutral);
  return {
    routes: sortRoutes(own.filter((route) => startsOf(route) & StartsFrom.neutral)),
    freeRoutes: sortRoutes(own.filter(isFree)),
    busyRoutes: sortRoutes(busy),
    hasPresslessRoutes: sortRoutes(own).pressless.length > 0,
    busyStarts: busy.reduce((bits, route) => bits | startsOf(route), 0),
  };
}

import type { CharacterData } from '../schema/character.ts';
import type { EntityData } from '../schema/entity.ts';
import type { Report } from '../source/diagnostics.ts';
import { entriesOf, merge, placeOfKey, without } from '../source/source-map.ts';

/** A character's data with its partners' moves among its own, and the id of the entity that does each. */
export interface Hoisted {
  readonly data: CharacterData;
  readonly performers: ReadonlyMap<string, string>;
}

/** A partner's moves are compiled as the character's are, so they share its ids, groups and events. */
export function hoistPartnerMoves(data: CharacterData, report: Report): Hoisted {
  const performers = new Map<string, string>();
  let moves = data.moves ?? {};
  for (const [entity, { moves: own = {} }] of entriesOf(data.entities)) {
    for (const [id] of entriesOf(own)) {
      if (Object.hasOwn(moves, id))
        report.error(
          placeOfKey(own, id),
          `there is already a move "${id}"`,
          'a fighter and its partners share ids: rename one',
        );
      else performers.set(id, entity);
    }
    moves = merge(moves, without(own, Object.keys(moves)));
  }
  return { data: Object.assign(without(data, []), { moves }), performers };
}

export function isPartner({ moves, body }: EntityData): boolean {
  return moves !== undefined || body !== undefined;
}

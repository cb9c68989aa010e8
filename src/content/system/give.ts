import { layer, layerCharacter } from '../character/merge-data.ts';
import type { CharacterData } from '../schema/character.ts';
import { entriesOf, merge, without } from '../source/source-map.ts';

/** A character's data with the system's laid under it. */
export interface Given {
  readonly data: CharacterData;
  /** The ids of the moves and states that came from the system. */
  readonly systemMoves: ReadonlySet<string>;
}

type Section = 'moves' | 'states' | 'gauges' | 'entities' | 'statuses';

/** Every name by which one of the character's own moves or states goes. */
function moveNamesOf({ moves, states, entities }: CharacterData): string[] {
  const partners = entriesOf(entities).flatMap(([, entity]) => entriesOf(entity.moves));
  const named = [...entriesOf(moves), ...partners].flatMap(([id, move]) => [id, move.id ?? id]);
  return [...named, ...Object.keys(states ?? {})];
}

/** The character's own entries, and after them those of the system's whose ids are not `taken`. */
function joined<Key extends Section>(
  key: Key,
  own: CharacterData,
  system: CharacterData,
  taken: readonly string[],
): Pick<CharacterData, Key> {
  const theirs = system[key] && without(system[key], taken);
  return { [key]: theirs && own[key] ? merge(own[key], theirs) : (own[key] ?? theirs) } as Pick<CharacterData, Key>;
}

/**
 * What a character names for itself replaces the system's of that name whole, since it may have been written with no
 * system in mind. A move that is `like` its own id changes the system's instead.
 */
export function giveSystem(own: CharacterData, system: CharacterData, removed: readonly string[]): Given {
  const changes = entriesOf(own.moves).filter(([id, { like }]) => like === id && Object.hasOwn(system.moves ?? {}, id));
  const changedIds = changes.map(([id]) => id);
  const rest = Object.assign(without(own, []), { moves: without(own.moves ?? {}, changedIds) });
  const moves = merge({}, system.moves ?? {});
  for (const [id, change] of changes) moves[id] = layer(moves[id] ?? {}, without(change, ['like']));

  const taken = [...moveNamesOf(rest), ...removed];
  const ownIds = (key: Section): string[] => Object.keys(own[key] ?? {});
  const data = Object.assign(layerCharacter(without(system, ['look', 'animations']), rest), {
    ...joined('moves', rest, { moves }, taken),
    ...joined('states', rest, system, taken),
    ...joined('gauges', rest, system, ownIds('gauges')),
    ...joined('entities', rest, system, ownIds('entities')),
    ...joined('statuses', rest, system, ownIds('statuses')),
    input_flags: [...(own.input_flags ?? []), ...(system.input_flags ?? [])],
    effects: [...(own.effects ?? []), ...(system.effects ?? [])],
  });
  const given = [...Object.keys(moves), ...Object.keys(system.states ?? {})].filter((id) => !taken.includes(id));
  const ofPartners = entriesOf(system.entities && without(system.entities, ownIds('entities'))).flatMap(([, entity]) =>
    Object.keys(entity.moves ?? {}),
  );
  return { data, systemMoves: new Set([...given, ...ofPartners]) };
}

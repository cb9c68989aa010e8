import type { LoadedCharacter } from '../../content/character/load.ts';
import type { MatchEvent } from '../../core/events.ts';
import type { Match } from '../../core/match.ts';
import { seatOf } from '../../core/seat.ts';
import { NONE } from '../../core/units.ts';
import { at } from '../../util/lists.ts';

function kindNamed({ character }: LoadedCharacter, name: string | undefined): number {
  return character.entities.findIndex(({ id }) => id === name);
}

/** The kind of the entity that struck a blow. One that was spent by it has left its slot, and only its `vanish` tells. */
function kindThatStruck(blow: Readonly<MatchEvent>, match: Match, loaded: LoadedCharacter): number {
  const entity = match.sides.find(({ player }) => player === blow.player)?.entities[blow.slot];
  if (entity?.alive) return entity.kind;
  const [nearest] = [...match.events]
    .filter(({ type, player }) => type === 'vanish' && player === blow.player)
    .sort((one, other) => Math.abs(one.x - blow.x) - Math.abs(other.x - blow.x));
  return kindNamed(loaded, nearest?.name);
}

/** A projectile's look comes first, then the move's animation, then a partner's look, and last the fighter's. */
function sparkOf(
  blow: Readonly<MatchEvent>,
  key: 'hit' | 'block',
  match: Match,
  loaded: LoadedCharacter,
  form: number,
): string | undefined {
  const { character, look, entityLooks } = loaded;
  const kind = blow.slot === NONE ? NONE : kindThatStruck(blow, match, loaded);
  const [fighter, partner] = [at(look.puppets, form), look.partners[kind]?.puppets[0]];
  const { animations, moves, sparks } = partner ?? fighter;
  const animation = animations.get(moves[character.moves.findIndex(({ id }) => id === blow.move)] ?? '');
  const ofProjectile = partner ? undefined : entityLooks[kind]?.[key === 'hit' ? 'spark' : 'block_spark'];
  return ofProjectile ?? animation?.sparks?.[key] ?? sparks[key] ?? fighter.sparks[key];
}

/** The particle that a character has chosen for one of its own events, if any. */
export function particleNameOf(event: Readonly<MatchEvent>, match: Match, loaded: LoadedCharacter): string | undefined {
  const { type, name, player } = event;
  if (type === 'particle') return name;
  if (type === 'vanish') {
    const kind = kindNamed(loaded, name);
    return loaded.look.partners[kind] ? undefined : loaded.entityLooks[kind]?.vanish;
  }
  if (player === 0 || (type !== 'hit' && type !== 'block')) return undefined;
  return sparkOf(event, type, match, loaded, at(match.fighters, seatOf(player)).form);
}

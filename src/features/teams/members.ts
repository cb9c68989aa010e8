import type { AppContext } from '../../app/context.ts';
import { loadChosen } from '../../app/flow/choose.tsx';
import { paletteCount } from '../../content/look/palette-count.ts';
import type { Place, TeamLobby } from '../../lab/teams/lobby.ts';
import { at } from '../../util/lists.ts';
import type { Member } from './session.ts';

/** A fighter's second and later appearances get its other colours. */
export function paletteAt(ids: readonly (string | undefined)[], index: number): number {
  return ids.slice(0, index).filter((id) => id === ids[index]).length;
}

/** Loads both teams. A random fighter is one that nobody else has, while there are any. Undefined if that fails. */
export async function loadMembers(app: AppContext, lobby: TeamLobby): Promise<[Member[], Member[]] | undefined> {
  const { fighters } = app.content;
  const { places, teams } = lobby;
  const taken = new Set(places.map(({ fighter }) => fighter));
  const items = places.map(({ fighter }) => {
    const item = fighters.find(fighter) ?? fighters.random(({ id }) => !taken.has(id));
    taken.add(item.id);
    return item;
  });
  const loaded = await loadChosen(app, items);
  if (!loaded) return undefined;
  const ids = loaded.map(({ id }) => id);
  const memberAt = (place: Place): Member => {
    const index = places.indexOf(place);
    const fighter = at(loaded, index);
    return { fighter, palette: paletteAt(ids, index) % paletteCount(fighter), control: place.control };
  };
  return [teams[0].map(memberAt), teams[1].map(memberAt)];
}

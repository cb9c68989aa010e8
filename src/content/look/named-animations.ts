import { NONE } from '../../core/units.ts';
import { parseAction } from '../script/parsed-action.ts';
import { describePlace, type Place, type Report, suggest } from '../source/diagnostics.ts';
import { placeOf } from '../source/source-map.ts';
import type { Look, LookRequest } from './load.ts';
import type { Puppet } from './puppet.ts';

/** An animation that a move or a script asks for, and where. */
export interface NamedAnimation {
  readonly name: string;
  readonly place: Place;
  /** For a move's `animation`: the entity that does the move, or NONE for the fighter. */
  readonly performer?: number;
}

/** Who runs each `play_animation` at the top of a move's or an entity's script, by its place. Deeper ones can be anyone's. */
function scriptRunners({ character, moveScripts, entities }: LookRequest): Map<string, number> {
  const runners = new Map<string, number>();
  const note = (script: readonly unknown[] | undefined, runner: number): void => {
    for (const action of (script ?? []).flatMap((item) => parseAction(item) ?? [])) {
      const place = describePlace(placeOf(action.args, 'animation'));
      if (action.name === 'play_animation' && !runners.has(place)) runners.set(place, runner);
    }
  };
  for (const { index, performer } of character.moves) note(moveScripts[index], performer);
  for (const [kind, { data }] of entities.entries()) note(data.script, kind);
  return runners;
}

/** Reports each named animation that whoever is to play it lacks. */
export function checkNamedAnimations(request: LookRequest, { puppets, partners }: Look, report: Report): void {
  const runners = scriptRunners(request);
  const everyone = [...puppets, ...partners.flatMap((partner) => partner?.puppets ?? [])];
  for (const { name, place, performer = runners.get(describePlace(place)) } of request.namedAnimations) {
    const isPartners = performer !== undefined && performer !== NONE;
    const players: readonly Puppet[] | undefined = isPartners
      ? partners[performer]?.puppets
      : performer === NONE
        ? puppets
        : everyone;
    const entity = isPartners ? request.character.entities[performer] : undefined;
    if (!players) {
      const fix = 'remove its "style", "paths" or "tag", so that it is drawn as a fighter is';
      if (entity?.isPartner) report.warning(place, `"${entity.id}" is not drawn with animations`, fix);
      continue;
    }
    // A move that only one form can do needs an animation in that form alone.
    if (players.some(({ animations }) => animations.has(name))) continue;
    const known = new Set(players.flatMap(({ animations }) => [...animations.keys()]));
    if (!entity) report.error(place, `there is no animation "${name}"`, suggest(name, known));
    else {
      const isOwners = puppets.some(({ animations }) => animations.has(name));
      const fix = `put it under the entity's "animations", or give the entity look: { puppet: owner }`;
      report.error(
        place,
        `the partner "${entity.id}" has no animation "${name}"`,
        isOwners ? fix : suggest(name, known),
      );
    }
  }
}

import { at } from '../util/lists.ts';
import { Contact } from './combat/contact.ts';
import type { Character } from './definitions/character.ts';
import type { Pushbox } from './definitions/move.ts';
import { EventLog } from './events.ts';
import type { Match, MatchSetup, Side } from './match.ts';
import { Pool } from './pool.ts';
import { startMatch } from './round.ts';
import { ScriptRunner } from './script/runner.ts';
import { matchRecord } from './state/match.ts';

function pushReachOf({ forms, moves }: Character): number {
  const sets = [
    ...forms.map(({ physique }) => physique.pushboxes),
    ...moves.flatMap(({ pushbox }) => pushbox.map(({ boxes }) => boxes)),
  ];
  return Math.max(...sets.flatMap(Object.values<Pushbox>).map(({ halfWidth, offset }) => halfWidth + Math.abs(offset)));
}

/** Zeroed state, plus the references between match, sides, fighters and entities. */
function blankMatch(setup: MatchSetup): Match {
  const match = matchRecord.open(new Int32Array(matchRecord.size));
  const fighters = match.sides.map((side) => side.fighter);
  match.sides.forEach((owner, index) => {
    const character = at(setup.characters, index);
    Object.assign(owner, { player: index + 1, match, character, other: at(match.sides, 1 - index) });
    const pushReach = pushReachOf(character);
    const openFloor = setup.rules.arena.wall - setup.rules.arena.corner - pushReach;
    Object.assign(owner.fighter, {
      isFighter: true,
      owner,
      character,
      opponent: at(fighters, 1 - index),
      pushReach,
      openFloor,
    });
    for (const [slot, entity] of owner.entities.entries()) Object.assign(entity, { isFighter: false, owner, slot });
  });
  const contacts = new Pool(() => new Contact());
  const links = { setup, rules: setup.rules, fighters, events: new EventLog(), contacts };
  return Object.assign(match, links) as unknown as Match;
}

export function createMatch(setup: MatchSetup): Match {
  const match = blankMatch(setup);
  const snapshots = blankMatch(setup);
  match.sides.forEach((side, index) => {
    const links: Partial<Side> = { runner: new ScriptRunner(side, at(snapshots.sides, 1 - index)) };
    Object.assign(side, links);
  });
  startMatch(match);
  return match;
}

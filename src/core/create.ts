import { at } from '../util/lists.ts';
import { Contact } from './combat/contact.ts';
import { EventLog } from './events.ts';
import type { Match, MatchSetup } from './match.ts';
import { Pool } from './pool.ts';
import { startMatch } from './round.ts';
import { Run } from './script/run.ts';
import { matchRecord } from './state/match.ts';

/** Zeroed state with the links that tie its parts together. */
function blankMatch(setup: MatchSetup): Match {
  const match = matchRecord.open(new Int32Array(matchRecord.size));
  const fighters = match.sides.map((side) => side.fighter);
  match.sides.forEach((owner, index) => {
    const character = at(setup.characters, index);
    Object.assign(owner, { player: index + 1, match, character, other: at(match.sides, 1 - index) });
    Object.assign(owner.fighter, { isFighter: true, owner, character, opponent: at(fighters, 1 - index) });
    for (const [slot, entity] of owner.entities.entries()) Object.assign(entity, { isFighter: false, owner, slot });
  });
  const contacts = new Pool(() => new Contact());
  const links = { setup, rules: setup.rules, fighters, events: new EventLog(), contacts };
  return Object.assign(match, links) as unknown as Match;
}

export function createMatch(setup: MatchSetup): Match {
  const match = blankMatch(setup);
  const seen = blankMatch(setup);
  match.sides.forEach((side, index) => {
    Object.assign(side, { run: new Run(side, at(seen.sides, 1 - index)) });
  });
  startMatch(match);
  return match;
}

import { type Entity, type Fighter, type Match, moveOf } from '../../core/match.ts';
import { State } from '../../core/state/fighter.ts';
import { RoundPhase } from '../../core/state/match.ts';
import { at } from '../../util/lists.ts';

// This checksum is part of the replay format, specified in docs/replay-format.md: any change breaks every saved replay.
// So it hashes only what a player can see, and depends on neither the state's layout nor the core's own hash.

export const FIRST_CHECK = 0x811c9dc5 | 0;

function fold(check: number, value: number): number {
  const spread = Math.imul(check ^ value, 0x01000193);
  return spread ^ (spread >>> 15);
}

function codeOf(text: string): number {
  let code = FIRST_CHECK;
  for (let index = 0; index < text.length; index++) code = fold(code, text.charCodeAt(index));
  return code;
}

/** Enum values are hashed by name, so that the core is free to renumber them. */
function codesOf(names: Readonly<Record<string, number>>): ReadonlyMap<number, number> {
  return new Map(Object.entries(names).map(([name, value]) => [value, codeOf(name)]));
}

const STATES = codesOf(State);
const PHASES = codesOf(RoundPhase);

function foldBody(check: number, { x, y, facing, health }: Fighter | Entity): number {
  return fold(fold(fold(fold(check, x), y), facing), health);
}

function foldFighter(before: number, fighter: Fighter): number {
  let check = foldBody(before, fighter);
  check = fold(fold(fold(check, fighter.meter), fighter.guard), fighter.wins);
  check = fold(fold(check, STATES.get(fighter.state) ?? 0), codeOf(moveOf(fighter)?.id ?? ''));
  // Entities are summed, so that their slot order does not affect the checksum.
  let entities = 0;
  for (let slot = 0; slot < fighter.owner.entityCount; slot++) {
    const entity = at(fighter.owner.entities, slot);
    if (entity.alive) entities = (entities + foldBody(FIRST_CHECK, entity)) | 0;
  }
  return fold(check, entities);
}

/** Adds the tick just stepped to the running checksum. Every tick counts, so even a brief desync is detected. */
export function nextCheck(check: number, { round, fighters }: Match): number {
  const clocked = fold(fold(fold(check, round.number), PHASES.get(round.phase) ?? 0), round.timer);
  return foldFighter(foldFighter(clocked, fighters[0]), fighters[1]);
}

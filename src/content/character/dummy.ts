import type { Character } from '../../core/definitions/character.ts';
import type { Ruleset } from '../ruleset.ts';
import { Report } from '../source/diagnostics.ts';
import { compileCharacter } from './compile.ts';
import { Scope } from './scope.ts';

/** A fighter of the default size with no moves, who stays where it is put and outlasts any move. */
export function dummyCharacter(ruleset: Ruleset): Character {
  const data = { name: 'Dummy', health: 10_000_000, guard: 10_000_000, movement: { walk_back: 0 } };
  return compileCharacter(
    { moves: [], entities: [], removed: new Map() },
    new Scope(data, ruleset.rulesData, new Report()),
  );
}

import type { Character } from '../../core/definitions/character.ts';
import { NONE } from '../../core/units.ts';
import { at } from '../../util/lists.ts';
import type { CharacterParts } from '../character/compile.ts';
import { isPartner } from '../character/partners.ts';
import type { Scope } from '../character/scope.ts';
import { type ParsedAction, parseAction } from '../script/parsed-action.ts';
import { actionsIn } from '../script/static-analysis.ts';
import { entriesOf } from '../source/source-map.ts';
import { checkAction, checkSelf } from './actions.ts';
import { checkAttack } from './attacks.ts';
import { checkDefinitions, checkMovement } from './definitions.ts';
import { checkEffect } from './effects.ts';
import { checkEntity } from './entities.ts';
import { checkGauges } from './gauges.ts';
import { MoveChecker } from './moves.ts';
import { KeyUsage } from './usage.ts';

function topLevelActions(script: readonly unknown[] = []): ParsedAction[] {
  return script.flatMap((item) => parseAction(item) ?? []);
}

/** Warns of each key in `ownFiles` that has no effect where it is written, and says where it belongs. */
export function warnOfUnusedKeys(
  character: Character,
  { moves, entities }: CharacterParts,
  scope: Scope,
  ownFiles: ReadonlySet<string>,
): void {
  const usage = new KeyUsage();
  const { data } = scope;
  const { look: _look, animations: _animations, forms: _forms, ...played } = data;
  const actions = actionsIn(played, data);

  const moveChecker = new MoveChecker(character, moves, scope, usage);
  const bodies = [...moves.map((move) => move.data), ...entriesOf(data.states).map(([, state]) => state)];
  for (const [index, keys] of bodies.entries()) {
    moveChecker.check(at(character.moves, index), keys);
    checkSelf(
      topLevelActions(keys.script),
      at(character.moves, index).performer === NONE ? 'fighter' : 'partner',
      usage,
    );
  }
  for (const [index, entity] of entities.entries()) {
    checkEntity(at(character.entities, index), entity.data, actions, usage);
    checkSelf(topLevelActions(entity.data.script), isPartner(entity.data) ? 'partner' : 'entity', usage);
  }
  const harmless = new Set(character.entities.filter(({ boxes }) => boxes.length === 0).map(({ attack }) => attack));
  for (const [attack, keys] of scope.writtenAttacks) if (!harmless.has(attack)) checkAttack(attack, keys, usage);
  for (const effect of scope.writtenEffects) checkEffect(effect, data, usage);
  for (const action of actions) checkAction(action, usage);
  checkDefinitions({ moves, entities, actions }, scope, usage);
  checkMovement(scope, usage);
  checkGauges(character, scope, usage);
  usage.warn(scope.report, ownFiles);
}

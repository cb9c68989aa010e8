import type { Character } from '../../core/definitions/character.ts';
import { at } from '../../util/lists.ts';
import type { Parts } from '../character/compile.ts';
import type { Scope } from '../character/scope.ts';
import { actionsIn } from '../script/survey.ts';
import { unpack, type Written } from '../script/written.ts';
import { entriesOf } from '../source/origins.ts';
import { judgeAction, judgeSelf } from './actions.ts';
import { judgeAttack } from './attacks.ts';
import { judgeDefinitions, judgeMovement } from './definitions.ts';
import { judgeEffect } from './effects.ts';
import { judgeEntity } from './entities.ts';
import { MoveJudge } from './moves.ts';
import { KeyUsage } from './usage.ts';

function topOf(script: readonly unknown[] = []): Written[] {
  return script.flatMap((item) => unpack(item) ?? []);
}

/** Warns of each key in `ownFiles` that has no effect where it is written, and says where it belongs. */
export function warnOfIdleKeys(
  character: Character,
  { moves, entities }: Parts,
  scope: Scope,
  ownFiles: ReadonlySet<string>,
): void {
  const usage = new KeyUsage();
  const { data } = scope;
  const { look: _look, animations: _animations, forms: _forms, ...played } = data;
  const actions = actionsIn(played, data);

  const judge = new MoveJudge(character, moves, scope, usage);
  const bodies = [...moves.map((move) => move.data), ...entriesOf(data.states).map(([, state]) => state)];
  for (const [index, keys] of bodies.entries()) {
    judge.judge(at(character.moves, index), keys);
    judgeSelf(topOf(keys.script), 'fighter', usage);
  }
  for (const [index, entity] of entities.entries()) {
    judgeEntity(at(character.entities, index), entity.data, actions, usage);
    judgeSelf(topOf(entity.data.script), 'entity', usage);
  }
  const harmless = new Set(character.entities.filter(({ boxes }) => boxes.length === 0).map(({ attack }) => attack));
  for (const [attack, keys] of scope.writtenAttacks) if (!harmless.has(attack)) judgeAttack(attack, keys, usage);
  for (const effect of scope.writtenEffects) judgeEffect(effect, data, usage);
  for (const action of actions) judgeAction(action, usage);
  judgeDefinitions({ moves, entities, actions }, scope, usage);
  judgeMovement(scope, usage);
  usage.warn(scope.report, ownFiles);
}

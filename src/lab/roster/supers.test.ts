import { expect, test } from 'vitest';
import { parseInputs } from '../../content/scenario/inputs.ts';
import { createMatch } from '../../core/create.ts';
import { moveOf } from '../../core/match.ts';
import { step } from '../../core/step.ts';
import { CM } from '../../core/units.ts';
import { ruleset, shippedRoster } from '../testing/spar.ts';

const roster = await shippedRoster();
const TICKS = 300;

/** Lands a super on Kaiya. Phase is tapped from the start of its cinematic until the tick `lastHit`. */
function landSuper(character, lastHit = 0) {
  const starts = [{ x: -110 * CM, meter: ruleset.rules.meter.max }, { x: 0 }];
  const characters = [character, roster[0].character];
  const match = createMatch({ rules: ruleset.rules, characters, seed: 1, sparring: true, starts });
  const [[start], [phase]] = ['5SE', '5Z'].map((text) => parseInputs(text, 1).value);
  const landed = { damage: 0, lastHit: 0, isShown: false, moves: [] };
  for (let tick = 1; tick <= TICKS; tick++) {
    const isPressing = landed.isShown && landed.damage > 0 && tick < lastHit && tick % 2 === 0;
    step(match, tick === 1 ? start : isPressing ? phase : 0, 0);
    for (const { type, player, damage, visual } of match.events) {
      if (visual?.kind === 'camera') landed.isShown = true;
      if (type === 'move' && player === 1) landed.moves.push(moveOf(match.fighters[0])?.id);
      if (player !== 1 || (type !== 'hit' && type !== 'slam')) continue;
      landed.damage += damage;
      landed.lastHit = tick;
    }
  }
  return landed;
}

test.each(roster)("Break cannot cut short the cinematic of $id's super", ({ character }) => {
  const whole = landSuper(character);
  expect(whole).toMatchObject({ isShown: true });
  expect(whole.damage).toBeGreaterThan(200);
  expect(landSuper(character, whole.lastHit)).toEqual(whole);
});

test.each([
  ['a blocked super', '5SE 5*70 5Z 5 5Z 5 5Z 5 5Z', '4*300'],
  ['a shot fired after a super has landed', '5SE 5*330 2 3 6S 5*22 5Z', '5'],
])('%s can be broken', (_, inputs, answer) => {
  const starts = [{ x: -110 * CM, meter: ruleset.rules.meter.max }, { x: 0 }];
  const characters = [roster[0].character, roster[0].character];
  const match = createMatch({ rules: ruleset.rules, characters, seed: 1, sparring: true, starts });
  const answers = parseInputs(answer, -1).value;
  const moves = parseInputs(`${inputs} 5*4`, 1).value.map((word, tick) => {
    step(match, word, answers[tick] ?? 0);
    return moveOf(match.fighters[0])?.id;
  });
  expect(moves).toContain('break');
});

import { expect, test } from 'vitest';
import { createMatch } from '../../core/create.ts';
import { RoundPhase } from '../../core/state/match.ts';
import { step } from '../../core/step.ts';
import { build, ruleset } from '../../lab/testing/spar.ts';
import { paceOf } from '../effects/ko-slow-motion.ts';
import { announcementOf } from './announcement.ts';

const characters = [await build({ name: 'One' }), await build({ name: 'Two' })];

/** Each round is left with the two healths given, a second in. */
function watch(rounds, toWin = 2) {
  const rules = { ...ruleset.rules, rounds: { ...ruleset.rules.rounds, toWin, time: 120 } };
  const match = createMatch({ rules, characters, seed: 1 });
  const [said, paces] = [[], []];
  while (match.round.number <= rounds.length && match.round.phase !== RoundPhase.MatchOver) {
    if (match.round.phase === RoundPhase.Fight && match.round.frame === 60)
      [match.fighters[0].health, match.fighters[1].health] = rounds[match.round.number - 1];
    step(match, 0, 0);
    const text = announcementOf(match)?.text;
    if (text && text !== said.at(-1)) said.push(text);
    paces.push(paceOf(match));
  }
  return { said: said.join(', '), paces };
}

test('a whole match is called', () => {
  expect(
    watch([
      [1000, 0],
      [300, 400],
      [0, 0],
    ]).said,
  ).toBe(
    'ROUND 1, FIGHT, K.O., PERFECT, ONE WINS, ROUND 2, FIGHT, TIME, TWO WINS, FINAL ROUND, FIGHT, DOUBLE K.O., DRAW',
  );
});

test('a match of one round has no round number', () => {
  expect(watch([[500, 0]], 1).said).toBe('GET READY, FIGHT, K.O., ONE WINS');
});

test('a KO slows time for a moment, and a time-out does not', () => {
  const { paces } = watch([[500, 0]]);
  expect(Math.min(...paces)).toBeLessThan(0.4);
  expect(paces.filter((pace) => pace < 1).length).toBeLessThan(60);
  expect(Math.min(...watch([[500, 400]]).paces)).toBe(1);
});

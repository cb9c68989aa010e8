import { describe, expect, test } from 'vitest';
import { build, jab, ruleset } from '../lab/testing/spar.ts';
import { createMatch } from './create.ts';
import { Input } from './motion/buttons.ts';
import { RoundPhase } from './state/match.ts';
import { step } from './step.ts';

const killer = await build({
  moves: { jab: { ...jab, damage: 5000, hitbox: { x: [0, 700], y: [0, 300] }, meter: { hit: 100 } } },
});

/** `plan` gives the buttons that each player presses once a round's fight begins. */
function play(plan, characters = [killer, killer], changes = {}) {
  const match = createMatch({
    rules: { ...ruleset.rules, rounds: { ...ruleset.rules.rounds, ...changes } },
    characters,
    seed: 1,
  });
  const events = [];
  while (match.round.phase !== RoundPhase.MatchOver && match.tick < 40_000) {
    const begins = match.round.phase === RoundPhase.Fight && match.round.frame === 0;
    const [one = 0, two = 0] = begins ? (plan[match.round.number - 1] ?? []) : [];
    step(match, one, two);
    for (const event of match.events) events.push({ ...event });
  }
  const players = (type) => events.filter((event) => event.type === type).map(({ player }) => player);
  return { match, events, rounds: players('round_end'), winner: players('match_end') };
}

const [ONE, TWO, BOTH] = [
  [Input.L, 0],
  [0, Input.L],
  [Input.L, Input.L],
];

describe('rounds', () => {
  test.each([
    [[ONE, ONE], [1, 1], 1],
    [[ONE, TWO, TWO], [1, 2, 2], 2],
    [[BOTH, TWO], [0, 2], 2],
    [[BOTH, ONE], [0, 1], 1],
    [[ONE, TWO, BOTH, TWO], [1, 2, 0, 2], 2],
    [[BOTH, BOTH, BOTH, BOTH], [0, 0, 0], 0],
  ])('%j ends rounds for %j and the match for %i', (plan, rounds, winner) => {
    expect(play(plan)).toMatchObject({ rounds, winner: [winner] });
  });

  test('a round lasts 99 seconds, and endless draws still end the match', () => {
    const { events, winner } = play([]);
    const tickOf = (type) => events.find((event) => event.type === type).tick;
    expect([tickOf('time_up') - tickOf('fight'), winner]).toEqual([99 * 60, [0]]);
  });

  test('time-out goes to the greater share of health, not the greater number', async () => {
    const poke = (damage) => ({ jab: { ...jab, damage, hitbox: { x: [0, 700], y: [0, 300] } } });
    const big = await build({ health: 2000, moves: poke(40) });
    const small = await build({ health: 500, moves: poke(200) });
    expect(play([BOTH], [big, small], { time: 60, toWin: 1 }).rounds).toEqual([2]);
  });

  test('meter carries across rounds; health and places do not', () => {
    const { match } = play([ONE], undefined, { time: 30 });
    expect(match.fighters.map(({ meter, health, x }) => [meter, health, x])).toEqual([
      [100, 1000, -13_000],
      [1000, 1000, 13_000],
    ]);
  });

  test('nobody acts before the fight begins', () => {
    const match = createMatch({ rules: ruleset.rules, characters: [killer, killer], seed: 1 });
    while (match.round.phase === RoundPhase.Intro) step(match, Input.Right | (match.tick % 2 ? Input.L : 0), 0);
    expect([match.fighters[0].x, match.fighters[0].moveSerial]).toEqual([-13_000, 0]);
  });
});

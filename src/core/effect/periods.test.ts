import { describe, expect, test } from 'vitest';
import { having, jabbing } from '../../lab/testing/effects.ts';
import { build, pose, ruleset, spar } from '../../lab/testing/spar.ts';
import { createMatch } from '../create.ts';
import { Input } from '../motion/buttons.ts';
import { RoundPhase } from '../state/match.ts';
import { step } from '../step.ts';
import { statusBadgesOf, useCountersOf } from './hud-data.ts';
import { missionOf } from './limited-uses.ts';

const mark = { add_special: { attribute: 'Mark', target: 'self' } };

/** Plays rounds of one second, with L pressed twice in each, and counts the events of a type in each round. */
async function byRound(character, type, starts) {
  const fighter = await build(character);
  const rounds = { ...ruleset.rules.rounds, time: 60, entrance: 0, announce: 1, finish: 1, result: 2 };
  const match = createMatch({
    rules: { ...ruleset.rules, rounds },
    characters: [fighter, await build({})],
    seed: 1,
    starts,
  });
  const counts = [0, 0, 0];
  const chips = [];
  while (match.round.phase !== RoundPhase.MatchOver) {
    step(match, match.round.phase === RoundPhase.Fight && [5, 30].includes(match.round.frame) ? Input.L : 0, 0);
    for (const event of match.events) if (event.type === type) counts[match.round.number - 1]++;
    if (match.round.frame === 1 && [RoundPhase.Fight, RoundPhase.Result].includes(match.round.phase))
      chips.push(statusBadgesOf(match.fighters[0]).length);
  }
  return { counts, chips: chips.join(''), match };
}

describe('frequency', () => {
  const table = [
    ['unlimited', [2, 2, 2]],
    ['1/turn', [2, 2, 2]],
    ['1/round', [1, 1, 1]],
    ['1/scene', [1, 0, 0]],
    ['1/encounter', [1, 0, 0]],
    ['1/mission', [1, 0, 0]],
  ];

  test.each(table)('%s: an effect fires, and a move starts, %j times in three rounds', async (frequency, counts) => {
    expect(
      (await byRound({ moves: { a: pose('5L') }, ...having({ trigger: 'move', frequency }) }, 'effect')).counts,
    ).toEqual(counts);
    expect((await byRound({ moves: { a: pose('5L', { frequency }) } }, 'move')).counts).toEqual(counts);
  });

  test('1/turn is once however many hits the turn has', async () => {
    const hits = [{ frames: [4, 4] }, { frames: [6, 6] }];
    expect(
      (await spar({ ...jabbing('5L 5*30 5L', { hits }), ...having({ trigger: 'hit', frequency: '1/turn' }) })).ticks(
        'effect',
      ),
    ).toEqual([4, 35]);
  });

  test.each([
    ['1/scene', [1, 0, 0]],
    ['1/mission', [0, 0, 0]],
  ])('%s in the mission’s second match: %j', async (frequency, counts) => {
    const character = { moves: { a: pose('5L', { frequency }) } };
    const { match } = await byRound(character, 'move');
    expect((await byRound(character, 'move', [{ mission: missionOf(match.sides[0]) }, {}])).counts).toEqual(counts);
  });

  test('limited uses have a cost, are shared through `like`, and are shown', async () => {
    const moves = { a: pose('5L', { uses: 3, cost: 2 }), b: { like: 'a', input: '5M', cost: 1 } };
    expect((await spar({ moves, inputs: '5L 5*12 5L 5*12 5M 5*12 5M' })).moves()).toEqual(['a', 'b']);
    const { match, counts } = await byRound({ moves: { a: pose('5L', { uses: 3, refill: 'match' }) } }, 'move');
    expect([counts, useCountersOf(match.fighters[0])]).toEqual([[2, 1, 0], [{ name: 'A', left: 0, most: 3 }]]);
  });
});

describe('duration', () => {
  // Player 1's turns are ticks 1-9 and 21-29; player 2's are 41-49.
  const lasts = async (duration, target = 'self') => {
    const effect = { trigger: 'active', frequency: '1/round', duration, add_special: { attribute: 'Mark', target } };
    const fight = await spar(
      { moves: { a: pose('5L') }, inputs: '5L 5*19 5L', ...having(effect) },
      { moves: { a: pose('5L') }, inputs: '5*40 5L' },
    );
    return fight.ticks('status_end');
  };

  test.each([
    [10, [13]],
    ['next_turn_start_self', [21]],
    ['next_turn_end_self', [30]],
    ['next_turn_start_target', [41]],
    ['next_turn_end_target', [50]],
    [undefined, []],
  ])('%s, from tick 2, ends on %j whoever bears it', async (duration, ticks) => {
    expect([await lasts(duration), await lasts(duration, 'enemy')]).toEqual([ticks, ticks]);
  });

  // One digit for each round's fight and result.
  test.each([
    ['round_start_2', '110000'],
    ['round_end_1', '100000'],
    ['round_end_2', '111000'],
    ['round', '100000'],
    [undefined, '111111'],
  ])('%s: %s', async (duration, chips) => {
    expect((await byRound(having({ frequency: '1/scene', duration, ...mark }), 'status')).chips).toBe(chips);
  });
});

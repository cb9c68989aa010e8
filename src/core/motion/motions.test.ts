import { describe, expect, test } from 'vitest';
import { parseInputs } from '../../content/scenario/inputs.ts';
import { build, frames, jab, pose, ruleset, spar } from '../../lab/testing/spar.ts';
import { createMatch } from '../create.ts';
import { restore, save } from '../snapshot.ts';
import { step } from '../step.ts';
import { Input } from './buttons.ts';

const set = (...inputs) => Object.fromEntries(inputs.map((input) => [input, pose(input)]));
/** The moves that come out, for a fighter whose moves are named after their inputs. */
const typed = async (inputs, moves, rules, more = {}) =>
  (await spar({ moves, inputs, x: -200, ...more }, { x: 200 }, { rules: rules && { input: rules } })).moves();

describe('the press buffer', () => {
  test.each([
    [12, [1, 14]],
    [11, [1]],
  ])('a press on tick %i of a 13-tick move starts moves on %j', async (tick, ticks) => {
    expect((await spar({ moves: { jab }, inputs: `5L 5*${tick - 2} 5L` }, { x: 300 })).ticks('move')).toEqual(ticks);
  });

  test('a press starts one move at most, however long it is held', async () => {
    expect(await typed('5L*40', { a: pose('5L', frames(1, 1, 0)) })).toEqual(['a']);
  });

  test('a cancel typed during hitstop is kept, motion and all', async () => {
    const moves = { jab: { ...jab, hitstop: 40, cancels: [{ into: '236M' }] }, ...set('236M') };
    expect((await spar({ moves, inputs: '5L 5*4 2 3 6M' })).ticks('move')).toEqual([1, 45]);
  });

  test('hitstop does not age a motion begun before it', async () => {
    const moves = { jab: { ...jab, hitstop: 40, cancels: [{ into: '236M' }] }, ...set('236M') };
    expect((await spar({ moves, inputs: '5L 2 3 5*42 6M' })).ticks('move')).toEqual([1, 46]);
  });

  test('a cancel typed during the opponent’s super freeze is kept', async () => {
    const moves = { jab: { ...jab, cancels: [{ into: '236M', after: 'whiff' }] }, ...set('236M') };
    const fight = await spar(
      { moves, x: -200, inputs: '5L 5*9 2 3 6M' },
      { moves: { art: pose('5L', { type: 'super' }) }, inputs: '5*4 5L' },
    );
    expect(fight.ticks('move', 1)).toEqual([1, 46]);
  });

  test('a reversal typed during the opponent’s super freeze is kept', async () => {
    const fight = await spar(
      { moves: set('623M'), inputs: '5 6 2 3M' },
      { moves: { art: pose('5L', { type: 'super' }) }, inputs: '5L' },
    );
    expect(fight.ticks('move', 1)).toEqual([42]);
  });

  test('a pause loses neither a charge nor a press, since both are match state', async () => {
    const character = await build({ moves: set('[4]6H') });
    const setup = { rules: ruleset.rules, characters: [character, character], seed: 1, sparring: true };
    const before = createMatch(setup);
    for (const word of parseInputs('4*30', 1).value) step(before, word, 0);
    const after = createMatch(setup);
    restore(after, save(before));
    step(after, Input.Right | Input.H, 0);
    expect([...after.events].map(({ move }) => move)).toEqual(['[4]6H']);
  });
});

describe('matching', () => {
  test.each([
    ['236L', '2 3 6L', true],
    ['236L', '2*60 3 6L', true],
    ['236L', '2 1 3 5 6L', true],
    ['236L', '2 5*11 3 5*11 6 5*7 5L', true],
    ['236L', '2 5*12 3 6L', false],
    ['236L', '2 3 5*12 6L', false],
    ['236L', '2 3 6 5*8 5L', false],
    ['236L', '3 2 6L', false],
    ['236L', '2 6L', false],
    ['236L', '3*9 6L', false],
    ['236L', '2 3*9 3L', false],
    ['236L', '2 3 5*8 3 5*11 6L', true],
    ['623L', '3*20 3L', false],
    ['41236L', '4 5*7 1 2 3 6L', true],
    ['41236L', '4 5*8 1 2 3 6L', false],
    ['41236L', '4 1 2 6L', true],
    ['41236L', '4 2 3 6L', true],
    ['41236L', '4 2 6L', false],
    ['63214L', '6 3 2 4L', true],
    ['63214L', '6 2 1 4L', true],
    ['22L', '2 5 2L', true],
    ['22L', '2*9 2L', false],
    ['22L', '2 1 2L', false],
    ['1319L', '1 3 1 9L', true],
    ['66', '6 5 6', true],
    ['66', '6*9', false],
    ['360L', '6 3 2 1 4 7 8L', true],
    ['360L', '6 2 4L', false],
    ['[4]6L', '4*30 6L', true],
    ['[4]6L', '4*29 6L', false],
    ['[4]6L', '4*15 5 4*15 6L', false],
    ['[4]6L', '4*15 1*15 6L', true],
    ['[4]6L', '4*30 5*11 6L', true],
    ['[4]6L', '4*30 5*12 6L', false],
    ['[2]8L', '1*30 7L', true],
  ])('%s from "%s": %s', async (input, inputs, matches) => {
    expect(await typed(inputs, set(input))).toEqual(matches ? [input] : []);
  });

  test.each(['2684', '6842', '8426', '4268', '2486', '4862', '8624', '6248'])('360 is also %s', async (circle) => {
    expect(await typed(`${[...circle].join(' ')}L`, set('360L'))).toEqual(['360L']);
  });

  test('the strict rule keeps diagonals from charging', async () => {
    expect(await typed('1*30 6L', set('[4]6L'), { strict_charge: true })).toEqual([]);
    expect(await typed('4*30 6L', set('[4]6L'), { strict_charge: true })).toEqual(['[4]6L']);
  });

  test('motions can be switched off', async () => {
    expect(await typed('2 3 6L', set('236L', '6L'), { motions: false })).toEqual(['6L']);
  });

  test('a motion is read against the facing at the press, after the fighters have crossed', async () => {
    const crosser = {
      moves: { cross: pose('5L', { script: [{ place: { from: 'target', x: -100 } }] }) },
      inputs: '5 5L',
    };
    // The whole motion is typed towards where the opponent ends up.
    const fight = await spar({ moves: set('236M', '214M'), inputs: '2 1 4M' }, crosser);
    expect([fight.moves(), fight.p1.facing]).toEqual([['236M'], -1]);
  });
});

describe('when several moves match', () => {
  test.each([
    ['2 3 6 2 3 6L', '236236L', '623L'],
    ['6 2 3 6 8 4L', '360L', '623L'],
    ['6 2 3 6L', '623L', '236L'],
    ['6 4 2 1 4L', '421L', '63214L'],
    ['4 1 2 3 6L', '41236L', '236L'],
    ['4*30 2 3 6L', '236L', '[4]6L'],
    ['4*30 2 5 2 6L', '[4]6L', '22L'],
    ['2 5 2LM', '22L', 'L+M'],
    ['6LM', 'L+M', '6L'],
    ['3L', '3L', '2L'],
    ['2L', '2L', '5L'],
    ['5LH', '5H', '5L'],
  ])('"%s" gives %s, not %s', async (inputs, winner, loser) => {
    expect(await typed(inputs, set(loser))).toEqual([loser]);
    expect(await typed(inputs, set(loser, winner))).toEqual([winner]);
    expect(await typed(inputs, set(winner, loser))).toEqual([winner]);
  });

  test.each([
    ['2 3 6 3 2 1 4L', '214L', '236L'],
    ['2 1 4 1 2 3 6L', '236L', '214L'],
    ['2 1 4 1 2 3 6L 4', '236L', '214L'],
    ['4*30 6 4 6L', '[4]646L', '[4]6L'],
  ])('of one class, "%s" gives %s, not %s, whichever is written first', async (inputs, winner, loser) => {
    expect([await typed(inputs, set(winner, loser)), await typed(inputs, set(loser, winner))]).toEqual([
      [winner],
      [winner],
    ]);
  });

  test('an explicit priority comes first', async () => {
    expect(await typed('2 3 6L', { ...set('236L'), plain: pose('5L', { priority: 1 }) })).toEqual(['plain']);
  });

  test('2M answers to 1 and 3, and 5M to the rest', async () => {
    const results = [];
    for (const direction of '123456789') results.push(...(await typed(`${direction}M`, set('2M', '5M'))));
    expect(results.join(' ')).toBe('2M 2M 2M 5M 5M 5M 5M 5M 5M');
  });

  test('air and ground moves keep to their own', async () => {
    expect(await typed('5L 5*12 8 5*9 5L', set('5L', 'j.L'))).toEqual(['5L', 'j.L']);
  });

  test('pre-jump can be cancelled into a special, not a normal', async () => {
    expect(await typed('2 3 6 9 9L', set('236L'))).toEqual(['236L']);
    expect(await typed('9 9L', set('5L'))).toEqual([]);
  });
});

describe('two buttons', () => {
  test.each([
    ['5LM', ['L+M']],
    ['5L 5LM', ['5L', 'L+M']],
    ['5M 5 5L', ['5M', 'L+M']],
    ['5L 5L*2 5LM', ['5L']],
  ])('"%s" gives %j', async (inputs, moves) => {
    expect(await typed(inputs, set('5L', '5M', 'L+M'))).toEqual(moves);
  });

  test('the replaced move’s cost is given back', async () => {
    const moves = { one: pose('5L', { meter: { cost: 200 } }), two: pose('L+M', { meter: { cost: 300 } }) };
    expect((await spar({ moves, inputs: '5L 5M', start: { meter: 300 } })).p1.meter).toBe(0);
  });

  test.each([{ uses: 1 }, { frequency: '1/round' }, { repairs: 1 }])(
    'so is its %j, for a move that shares it',
    async (limit) => {
      const moves = { one: pose('5L', limit), both: { like: 'one', input: 'L+M' } };
      expect(await typed('5L 5LM 5*20 5LM', moves, undefined, { repairs: 1 })).toEqual(['one', 'both']);
    },
  );

  test('a leap that the first button began is taken back', async () => {
    const moves = { hop: pose('5L', { leap: { x: 5, y: 10 } }), ...set('L+M') };
    const fight = await spar({ moves, x: -200, inputs: '5L 5LM' });
    expect([fight.moves(), fight.at(2).p1]).toMatchObject([['hop', 'L+M'], { y: 0, vx: 0, vy: 0 }]);
  });

  test('a cancel is replaced only by a move that it could have cancelled into', async () => {
    const play = (into) =>
      spar({ moves: { jab: { ...jab, cancels: [{ into }] }, ...set('5M', 'M+H') }, inputs: '5L 5*4 5M 5H' });
    expect((await play(['5M'])).moves()).toEqual(['jab', '5M']);
    expect((await play(['5M', 'M+H'])).moves()).toEqual(['jab', '5M', 'M+H']);
  });
});

describe('releases, holds and flags', () => {
  test.each([
    ['press', [1]],
    ['release', [21]],
    ['either', [1]],
  ])('fire_on %s: a press and its release start moves on %j', async (fire_on, ticks) => {
    expect((await spar({ moves: { a: pose('5L', { fire_on }) }, inputs: '5L*20' })).ticks('move')).toEqual(ticks);
  });

  test('with either, the release finishes a motion begun after the press', async () => {
    expect(await typed('5L*20 2L 3L 6L 6', { ...set('5L'), ball: pose('236L', { fire_on: 'either' }) })).toEqual([
      '5L',
      'ball',
    ]);
  });

  test('a move can ask whether a button is held', async () => {
    const moves = { shifted: pose('5L', { condition: 'held.E', priority: 1 }), ...set('5L') };
    expect(await typed('5E*9 5EL 5*20 5L', moves)).toEqual(['shifted', '5L']);
  });

  test.each([
    [false, [6]],
    [true, [7]],
  ])('an input raises a flag in place of a move; next_tick %s', async (next_tick, ticks) => {
    const watch = pose('5L', {
      ...frames(20),
      cancels: [{ into: '5M', after: 'whiff', frames: [1, 20] }],
      input_flags: [{ input: '5M', flag: 'now', next_tick }],
    });
    watch.script = [{ wait: { max_time: 20, waiting: [{ debug: { condition: 'flags.now' } }] } }];
    const fight = await spar({ moves: { watch, ...set('5M') }, inputs: '5L 5*4 5M' });
    expect([fight.ticks('debug'), fight.moves()]).toEqual([ticks, ['watch']]);
  });

  test('a flag’s input leaves other presses alone', async () => {
    expect(await typed('5LE', set('5L', '5E'), undefined, { input_flags: [{ input: 'E', flag: 'up' }] })).toEqual([
      '5L',
    ]);
  });

  test('a script can fake a release', async () => {
    const script = [{ wait: 8 }, { press: { input: 'L', release: true } }];
    const moves = { a: pose('5L', { script }), b: pose('5L', { fire_on: 'release' }) };
    expect((await spar({ moves, inputs: '5L*15' }, {}, { ticks: 12 })).ticks('move')).toEqual([1, 10]);
  });

  test('a script can fake a press', async () => {
    const moves = { a: pose('5L', { script: [{ wait: 8 }, { press: '2M' }] }), ...set('2M', '5M') };
    expect(await typed('5L', moves)).toEqual(['a', '2M']);
  });
});

describe('opposite directions', () => {
  const { Left, Right, Up, Down } = Input;

  test.each([
    [{}, [Left, Left | Right], 0],
    [{}, [Down, Up | Down], Up],
    [{}, [Up, Up | Down], Up],
    [{ leftRight: 'last' }, [Left, Left | Right, Left | Right], Right],
    [{ leftRight: 'last' }, [Right, Left | Right], Left],
    [{ leftRight: 'last' }, [Left | Right], 0],
    [{ upDown: 'last' }, [Up, Up | Down], Down],
    [{ upDown: 'neutral' }, [Up, Up | Down], 0],
  ])('with %j, %j gives %i', async (changes, words, held) => {
    const character = await build({});
    const match = createMatch({
      rules: { ...ruleset.rules, input: { ...ruleset.rules.input, ...changes } },
      characters: [character, character],
      seed: 1,
    });
    for (const word of words) step(match, word, 0);
    expect(match.fighters[0].controls.held).toBe(held);
  });
});

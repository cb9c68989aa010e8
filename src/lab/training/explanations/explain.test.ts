import { describe, expect, it } from 'vitest';
import { build, frames, grab, jab, pose } from '../../testing/spar.ts';
import { practice } from '../testing/practice.ts';

const named = (moves) =>
  build({ moves: Object.fromEntries(Object.entries(moves).map(([name, move]) => [name, { ...move, name }])) });
const box = { x: [20, 110], y: [40, 150] };
const fighter = await named({
  Jab: jab,
  Smash: { ...jab, input: '5H', weight: 'heavy' },
  Slow: { ...jab, input: '5M', ...frames(8) },
  Toe: { ...jab, input: '2L', height: 'low', hitbox: box },
  Axe: { ...jab, input: '3M', height: 'overhead', hitbox: box },
  Hook: { ...jab, input: '3H', height: 'high', hitbox: box },
  Grab: { ...grab, ...frames(4, 2, 20) },
  Brace: pose('5S', { ...frames(20), armor: { frames: [1, 19] } }),
  Fade: pose('5E', { ...frames(20), invincible: { frames: [1, 19] } }),
});

describe('the judge', () => {
  it.each([
    ['5H', '5L', 'Heavy beats light: Smash and Jab connected on the same tick.'],
    ['5L', '5H', 'Heavy beats light: Smash and Jab connected on the same tick.'],
    ['5L', '5L', 'Trade: Both attacks are light, and came out on the same tick.'],
    ['5L', '5LM', 'Strike beats throw: Jab and Grab connected on the same tick.'],
    ['5LM', '5LM', 'Throw broken: Two throws at once break each other.'],
    ['5LM', '5*6 5LM', 'Throw broken: L+M came in time, on tick 3 of the 10 allowed.'],
    ['5L', '5M', 'Counter hit: Jab caught Slow in commit, on tick 4 of 17.'],
    ['5L', '5*3 5M', 'Counter hit: Jab caught Slow in commit, on tick 1 of 17.'],
    ['5*19 5L', '5E', 'Punish: Jab caught Fade in recovery, on tick 23 of 29.'],
    ['5L', '5S', "Armor: Brace takes Jab's damage and goes on."],
    ['5LM', '5S', 'Throw beats armor: Grab caught Brace in commit, on tick 4 of 29.'],
    ['5LM', '1*9', 'Throw beats blocking: Grab cannot be blocked.'],
    ['2L', '4*9', 'Low: Toe must be blocked crouching.'],
    ['3M', '1*9', 'Overhead: Axe must be blocked standing.'],
    ['3H', '2*9', 'Ducked: Hook missed: a high attack passes over a crouch.'],
    ['5L', '5E', 'Invincible: Jab missed: Fade is invincible to it.'],
    ['5LM', '5*2 8*3', 'Invincible: Grab missed: the start of a jump cannot be thrown.'],
    ['5L 5*12 5LM', '5', 'No throw: Grab missed: a stunned fighter cannot be thrown.'],
  ])('%s against %s: %s', async (mine, theirs, note) => {
    expect((await practice(fighter, fighter)).play(`${mine} 5*12`, theirs).notes().at(-1)).toBe(note);
  });

  it('says how much earlier the winner came out', async () => {
    const lunge = (startup, name, y) =>
      named({
        [name]: { ...jab, ...frames(startup, 30), hitbox: { x: [20, 110], y }, invincible: { frames: [1, 9] } },
      });
    const stay = await practice(await lunge(4, 'Quick', [110, 150]), await lunge(7, 'Late', [40, 80]));
    expect(stay.play('5L 5*10', '5L').notes()[0]).toBe(
      'Earlier beats later: Both are light, and Quick was out 3 ticks before Late.',
    );
  });

  it.each([
    ['5H', 'Clash: heavy beats light: Jab is spent, and Smash goes on.'],
    ['5L', 'Clash: The weights are equal, so both are spent.'],
  ])('explains a clash of %s with a jab', async (mine, note) => {
    expect((await practice(fighter, fighter, { gap: 200 })).play(`${mine} 5*8`, '5L').notes()).toEqual([note]);
  });

  it('says nothing of a plain hit, block or whiff, and forgets what is old', async () => {
    expect((await practice(fighter, fighter)).play('5L 5*60 5L 5*60', '5*60 4*30').notes()).toEqual([]);
    expect((await practice(fighter, fighter)).play('5H 5*320', '5L').notes()).toEqual([]);
  });
});

const stopper = await named({ Jab: { ...jab, hitstop: 9 } });

describe('links', () => {
  // The jab lasts 13 ticks and is +4, so a second must start on tick 14; a press waits for two.
  it.each(
    [
      [9, ['Link missed by 2 ticks: L came 2 ticks early, during Jab.']],
      [10, ['Link missed by 1 tick: L came 1 tick early, during Jab.']],
      [11, []],
      [12, []],
      [13, []],
      [14, ['Link missed by 1 tick: Jab came 1 tick late.']],
      [18, ['Link missed by 5 ticks: Jab came 5 ticks late.']],
      [40, []],
    ].flatMap(([delay, notes]) => [0, 9].map((hitstop) => [delay, hitstop, notes])),
  )('a jab %i ticks after a jab with hitstop %i', async (delay, hitstop, notes) => {
    const stay = await practice(hitstop === 0 ? fighter : stopper);
    stay.play(`5L 5*${delay - 1 + hitstop} 5L 5*30`);
    const isLinked = stay.of('hit').at(-1).combo === 2;
    expect([stay.notes(), isLinked]).toEqual([notes, notes.length === 0 && delay < 40]);
  });

  it('tells a link that cannot be made from one that was late', async () => {
    const note = 'No link: Even at the earliest, Slow is 4 ticks too slow to combo here.';
    for (const wait of [12, 15]) expect((await practice(fighter)).play(`5L 5*${wait} 5M 5*20`).notes()).toEqual([note]);
  });

  it('tells a late cancel from a link that needs one', async () => {
    const chainer = await named({
      Jab: { ...jab, cancels: [{ into: 'Slow' }] },
      Slow: { ...jab, input: '5M', ...frames(8) },
    });
    const notes = async (wait) => (await practice(chainer)).play(`5L 5*${wait} 5M 5*20`).notes();
    expect([await notes(8), await notes(10), await notes(12)]).toEqual([
      [],
      ['Cancel missed by 2 ticks: Slow came 2 ticks late.'],
      ['No link: Even at the earliest, Slow is 4 ticks too slow. Try a cancel.'],
    ]);
  });

  it('counts the ticks when the dummy blocks the late hit', async () => {
    const stay = (await practice(fighter, undefined, { block: 'after_hit' })).play('5L 5*14 5L 5*20');
    expect(stay.notes()).toEqual(['Link missed by 2 ticks: Jab came 2 ticks late.']);
  });

  it('measures a gap in a blockstring, and an early reversal', async () => {
    const stay = (await practice(fighter, undefined, { block: 'all' })).play('5L 5*12 5L 5*9');
    expect(stay.notes()).toEqual(['Gap of 5 ticks: The blocker could act before Jab.']);
    const blocker = (await practice(fighter, fighter)).play('4*7 4L 4*9', '5L');
    expect(blocker.notes()).toEqual(['Too early: L came 3 ticks early, during blockstun.']);
  });
});

const caster = await named({
  Ball: pose('236S'),
  Upper: pose('623S'),
  Boom: pose('[4]6H'),
  Stomp: pose('22M'),
  Super: pose('236236S', { meter: { cost: 250 } }),
  Easy: pose('5S'),
});

describe('motions', () => {
  const cast = async (inputs, settings) => (await practice(caster, undefined, { gap: 400, ...settings })).play(inputs);

  it.each([
    ['2 5*13 3 6S', 'No Ball (236S): 3 came 2 ticks late.', '2 5*11 3 6S', 'Ball'],
    ['2 3*30 6S', 'No Ball (236S): 6 came 7 ticks late.', '2 3*23 6S', 'Ball'],
    ['2 3 6 5*10 5S', 'No Ball (236S): S came 3 ticks late.', '2 3 6 5*7 5S', 'Ball'],
    ['2*3 6S', 'No Ball (236S): 3 was skipped.', '2*3 3 6S', 'Ball'],
    ['2 3S', 'No Ball (236S): S came before 6.', '2 3 6S', 'Ball'],
    ['6 5*12 2 3S', 'No Upper (623S): 2 came 1 tick late.', '6 5*11 2 3S', 'Upper'],
    ['4*22 6H', 'No Boom ([4]6H): 4 was charged for 22 ticks, 8 too few.', '4*30 6H', 'Boom'],
    ['2 5*14 2M', 'No Stomp (22M): The second 2 came 3 ticks late.', '2 5*11 2M', 'Stomp'],
    ['2 3 6 5*10 2 3 6S', 'No Super (236236S): The second 2 came 3 ticks late.', '2 3 6 5*7 2 3 6S', 'Super'],
  ])('%s: %s', async (failed, note, mended, move) => {
    const [before, after] = [await cast(failed), await cast(mended)];
    expect([before.notes(), before.moves(1).includes(move)]).toEqual([[note], false]);
    expect([after.notes(), after.moves(1)]).toEqual([[], [move]]);
  });

  it.each(['5S', '2*20 2S', '6*30 6S', '6*20 5*14 2 3 6S', '2 3 6 5*40 5S', '4*3 6H', '2 3 6L'])(
    'finds no fault in %s',
    async (inputs) => {
      expect((await cast(inputs)).notes()).toEqual([]);
    },
  );

  it('reads them for the way the player faces', async () => {
    const stay = await cast('5', { swap: true });
    stay.room.reset();
    expect(stay.play('2 5*13 1 4S').notes()).toEqual(['No Ball (236S): 3 came 2 ticks late.']);
  });

  it('blames the meter when the motion was right', async () => {
    const stay = await cast('2 3 6 2 3 6S', { meter: 'off' });
    expect(stay.notes()).toEqual(['No meter for Super: It costs 1 bar, and you had 0.']);
  });
});

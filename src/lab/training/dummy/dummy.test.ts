import { describe, expect, it } from 'vitest';
import { writeInputs } from '../../../content/scenario/inputs.ts';
import { State } from '../../../core/state/fighter.ts';
import { build, frames, grab, jab, pose } from '../../testing/spar.ts';
import { practice } from '../testing/practice.ts';
import { LONGEST_RECORDING, readRecordings, storedRecordings } from './recordings.ts';

const low = { ...jab, input: '2L', height: 'low', hitbox: { x: [20, 110], y: [0, 60] } };
const overhead = { ...jab, input: '5M', height: 'overhead', hitbox: { x: [20, 110], y: [40, 150] } };
const sweep = { ...low, input: '5H', knockdown: true };
const command = { ...grab, input: '5S', throw: { breakable: false } };
const attacker = await build({ moves: { jab, low, overhead, sweep, grab, command } });
const plain = await build({
  moves: {
    a: pose('5L'),
    b: pose('5M'),
    c: pose('6H'),
    flash: pose('[2]8S'),
    dear: pose('5E', { meter: { cost: 250 } }),
  },
});
const room = (settings) => practice(attacker, plain, settings);
const fates = (stay) => [stay.of('hit', 1).length, stay.of('block', 1).length];

describe('stance', () => {
  it.each([
    ['stand', State.Stand],
    ['crouch', State.Crouch],
    ['jump', State.Jump],
  ])('%s', async (stance, state) => {
    const { p2 } = (await room({ stance })).play('5*20');
    expect([p2.state, p2.x]).toEqual([state, 4000]);
  });

  it('jumps towards the player', async () => {
    expect((await room({ stance: 'jump_in', gap: 400 })).play('5*20').p2.x).toBeLessThan(20000);
  });
});

describe('blocking', () => {
  const mixUp = '5L 5*20 2L 5*20 5M 5*20';

  it.each([
    [{ block: 'none' }, [3, 0]],
    [{ block: 'all' }, [0, 3]],
    [{ block: 'all', switch_block: false }, [1, 2]],
    [{ block: 'after_hit' }, [1, 2]],
  ])('%o', async (settings, expected) => {
    expect(fates((await room(settings)).play(mixUp))).toEqual(expected);
  });

  it('does not walk away from a whiff, nor backdash from a string', async () => {
    expect((await room({ block: 'all', gap: 300 })).play(mixUp).p2.x).toBe(15000);
    const stay = (await room({ block: 'all' })).play('5L 5*13 5L 5*13 5L 5*20');
    expect([fates(stay), stay.of('dash')]).toEqual([[0, 3], []]);
  });

  it('after the first hit, lets a true combo through, blocks a dropped one, and then drops its guard', async () => {
    const stay = (await room({ block: 'after_hit' })).play('5L 5*12 5L 5*13 5L 5*90 5L 5*5');
    expect([stay.of('hit').map(({ combo }) => combo), stay.of('block').length]).toEqual([[1, 2, 1], 1]);
  });

  it('blocks about half at random', async () => {
    const [hits, blocks] = fates((await room({ block: 'random', guard: 'infinite' })).play('5L 5*60 '.repeat(24)));
    expect(hits + blocks).toBe(24);
    expect(Math.min(hits, blocks)).toBeGreaterThan(5);
  });

  it('blocks a cross-up from any distance', async () => {
    const kick = { ...jab, input: 'j.M', ...frames(4, 30), hitbox: { x: [-70, 30], y: [-20, 40] }, height: 'overhead' };
    const jumper = await build({ moves: { kick } });
    const sides = new Set();
    for (let gap = 70; gap <= 190; gap += 10) {
      const stay = (await practice(jumper, plain, { block: 'all', gap })).play('9*6 5*18 5M 5*30');
      expect(stay.of('hit')).toEqual([]);
      for (const { direction } of stay.of('block')) sides.add(direction);
    }
    expect(sides.size).toBe(2);
  });
});

it.each([
  ['off', 'none'],
  ['counter', 'counter'],
  ['punish', 'punish'],
])('with counter hit %s, only the first hit counts as %s', async (counter, opening) => {
  const stay = (await room({ counter })).play('5L 5*12 5L 5*10');
  expect(stay.of('hit').map((event) => event.opening)).toEqual([opening, 'none']);
});

it.each([
  ['off', '5LM', 0],
  ['on', '5LM', 1],
  ['on', '5S', 0],
])('with throw tech %s, breaks %s %i times', async (tech, input, breaks) => {
  const stay = (await room({ tech })).play(`${input} 5*60`);
  expect([stay.of('tech', 2).length, stay.of('slam').length, stay.moves(2)]).toEqual([breaks, 1 - breaks, []]);
});

it('gets up as early, as late or as variously as asked', async () => {
  const lying = async (wake_up, seed) => {
    const stay = (await room({ wake_up, seed })).play('5H 5*130');
    expect(stay.moves(2)).toEqual([]);
    return stay.ticks('rise')[0] - stay.ticks('knockdown')[0] + 1;
  };
  expect([await lying('early'), await lying('late')]).toEqual([13, 43]);
  const random = [];
  for (let seed = 1; seed <= 6; seed++) random.push(await lying('random', seed));
  expect(new Set(random).size).toBeGreaterThan(3);
  expect(random.every((ticks) => ticks >= 13 && ticks <= 43)).toBe(true);
});

describe('reversals', () => {
  it('come on the first free tick, a charge move too', async () => {
    expect((await room({ block: 'all', after_block: 'move:flash' })).play('5L 5*30').ticks('move', 2)).toEqual([4 + 9]);
    expect((await room({ after_hit: 'move:a' })).play('5L 5*30').ticks('move', 2)).toEqual([4 + 14]);
    const stay = (await room({ after_wake_up: 'move:b' })).play('5H 5*150');
    expect(stay.ticks('move', 2)).toEqual([stay.ticks('rise')[0] + stay.match.rules.falls.rising]);
  });

  it('wait out hitstop', async () => {
    const stay = await practice({ moves: { jab: { ...jab, hitstop: 9 } } }, plain, { after_hit: 'move:a' });
    expect(stay.play('5L 5*40').ticks('move', 2)).toEqual([4 + 9 + 14]);
  });

  it('can be a backdash, a jump or a recording', async () => {
    const after = async (after_block) =>
      (await room({ block: 'all', after_block, recordings: ['', '6H'] })).play('5L 5*12');
    expect((await after('backdash')).p2).toMatchObject({ state: State.Backdash, frame: 1 });
    expect((await after('jump')).p2).toMatchObject({ state: State.PreJump, frame: 1 });
    expect((await after('slot:2')).moves(2)).toEqual(['c']);
  });

  it.each(['move:dear', 'move:gone', 'slot:9', 'slot:x', 'nonsense'])('do nothing for %s', async (after_hit) => {
    const stay = (await room({ after_hit, meter: 'off' })).play('5L 5*30');
    expect([stay.moves(2), stay.p2.state]).toEqual([[], State.Stand]);
  });
});

describe('recordings', () => {
  it('start at the first input, and play the same from the other side', async () => {
    const stay = await room({ gap: 300 });
    stay.room.startRecording();
    stay.play('5*30 4*3 4H 5*12');
    expect([stay.room.stopRecording(), stay.moves(1), stay.moves(2)]).toEqual([true, [], ['c']]);
    expect(writeInputs(stay.storage.recordings[0], 1)).toBe('6*3 6H 5*12');
    stay.storage.change({ control: 'recordings', swap: true });
    stay.room.reset();
    expect([stay.play('5*25').moves(2), stay.p2.side]).toEqual([['c', 'c'], 1]);
  });

  it('keep the old take when nothing is recorded, and stop at ten seconds', async () => {
    const stay = await room({ recordings: ['5L'] });
    stay.room.startRecording();
    expect([stay.play('5*5').room.stopRecording(), stay.storage.recordings[0].length]).toEqual([false, 1]);
    stay.room.startRecording();
    stay.play('2*610');
    expect([stay.room.activeRecording, stay.storage.recordings[0].length]).toEqual([undefined, LONGEST_RECORDING]);
  });

  it('play one slot, all in turn, or at random, passing over empty ones', async () => {
    const played = async (settings) =>
      (await room({ control: 'recordings', recordings: ['5L', '', '5M'], ...settings }))
        .play('5*300')
        .moves(2)
        .join('');
    expect(await played({ slot: 3 })).toMatch(/^b{10,}$/);
    expect(await played({ slot: 2 })).toBe('');
    expect(await played({ playback: 'in_turn' })).toMatch(/^(ab){5,}a?$/);
    expect(await played({ playback: 'random' })).toMatch(/aa+b|bb+a/);
  });

  it('are cut short by a hit', async () => {
    const stay = (await room({ control: 'recordings', recordings: ['2 5*20 5M'] })).play('5*14 5L 5*25');
    expect([stay.of('hit').length, stay.moves(2)]).toEqual([1, []]);
  });

  it('are stored as text, which is checked', () => {
    expect(readRecordings(['6*2 5L', '', '2*9999']).map(({ length }) => length)).toEqual([3, 0, LONGEST_RECORDING]);
    expect(storedRecordings.safeParse({ slots: ['6*2 kick'] }).success).toBe(false);
  });
});

it('fights back as a CPU', async () => {
  const stay = await practice(plain, await build({ moves: { jab } }), { control: 'cpu', cpu_level: 5 });
  expect(stay.play('5*300').of('hit', 2).length).toBeGreaterThan(0);
});

import { describe, expect, test } from 'vitest';
import { frames, jab, pose, spar } from '../../lab/testing/spar.ts';

const tall = { ...jab, hitbox: { x: [20, 140], y: [0, 400] } };
const outcome = (fight) => (fight.of('hit').length > 0 ? 'hit' : fight.of('block').length > 0 ? 'block' : 'miss');
const against = async (move, defender, options) =>
  outcome(await spar({ moves: { move: { ...tall, ...move } }, inputs: '5L' }, defender, options));

describe('heights', () => {
  test.each([
    ['mid', 'block', 'block', 'hit'],
    ['low', 'hit', 'block', 'hit'],
    ['overhead', 'block', 'hit', 'hit'],
    ['high', 'block', 'miss', 'miss'],
    ['unblockable', 'hit', 'hit', 'hit'],
  ])('%s: back gives %s, down-back %s, down %s', async (height, ...expected) => {
    const outcomes = [];
    for (const held of ['4', '1', '2']) outcomes.push(await against({ height }, { inputs: `${held}*20` }));
    expect(outcomes).toEqual(expected);
  });

  test('back on the tick of contact blocks; a tick later does not', async () => {
    expect(await against({}, { inputs: '5*3 4*9' })).toBe('block');
    expect(await against({}, { inputs: '5*4 4*9' })).toBe('hit');
  });

  test.each([
    ['mid', '5', 12, 'block'],
    ['mid', '5', 13, 'hit'],
    ['low', '5', 12, 'hit'],
    ['low', '2', 12, 'block'],
  ])('after a block on 4, a %s while holding %s on tick %i is a %s', async (height, held, tick, expected) => {
    const move = { ...frames(4, 12), hits: [{ frames: [4, 4] }, { frames: [tick, tick], height }] };
    expect(await against(move, { inputs: `4*4 ${held}*20` })).toBe(expected);
  });
});

describe('cross-ups', () => {
  const crossUp = { input: 'j.L', ...frames(4, 8, 4), hitbox: { x: [-90, 20], y: [-60, 60] } };

  test.each([
    ['3', 'block'],
    ['1', 'hit'],
  ])('holding %s is a %s', async (held, expected) => {
    const fight = await spar({ moves: { crossUp }, x: -50, inputs: '9 5*31 5L' }, { inputs: `5*30 ${held}*30` });
    expect([fight.at(36).p1.x > fight.at(36).p2.x, outcome(fight)]).toEqual([true, expected]);
  });
});

describe('options', () => {
  const jumping = (air_block) => ({ movement: { air_block }, inputs: '8 5*6 4*30' });

  test('air blocking belongs to the character', async () => {
    expect(await against(frames(10), jumping(true))).toBe('block');
    expect(await against(frames(10), jumping(false))).toBe('hit');
  });

  test('an attack can be unblockable in the air or on the ground alone', async () => {
    expect(await against({ ...frames(10), unblockable: 'air' }, jumping(true))).toBe('hit');
    expect(await against({ ...frames(10), unblockable: 'ground' }, jumping(true))).toBe('block');
    expect(await against({ unblockable: 'ground' }, { inputs: '1*20' })).toBe('hit');
    expect(await against({ unblockable: 'air' }, { inputs: '1*20' })).toBe('block');
  });

  test('an attack can miss instead of being blocked', async () => {
    expect(await against({ miss_if_blocked: true }, { inputs: '1*20' })).toBe('miss');
    expect(await against({ miss_if_blocked: true }, {})).toBe('hit');
  });

  test('an author’s own block kind', async () => {
    const blocks = { barrier: 'held.E' };
    expect(await against({ must_block: 'barrier' }, { blocks, inputs: '1E*20' })).toBe('block');
    expect(await against({ must_block: 'barrier' }, { blocks, inputs: '1*20' })).toBe('hit');
    expect(await against({ must_block: 'barrier' }, { inputs: '1E*20' })).toBe('hit');
  });

  test('autoguard blocks and the move goes on', async () => {
    const guarded = (to) => ({
      moves: { parry: { ...jab, ...frames(12), autoguard: { frames: [1, to] } } },
      inputs: '5L',
    });
    const fight = await spar({ moves: { jab: { ...jab, height: 'low' } }, inputs: '5L' }, guarded(4));
    expect([fight.ticks('block', 1), fight.ticks('hit', 2)]).toEqual([[4], [12]]);
    expect(await against({}, guarded(3))).toBe('hit');
  });

  test('pre-jump cannot block, but an empty jump’s landing can', async () => {
    expect(await against({}, { inputs: '5*2 7*9' })).toBe('hit');
    const landing = (await spar({}, { inputs: '8' })).ticks('land')[0];
    expect(await against(frames(landing + 1, 1), { inputs: '8 4*60' })).toBe('block');
  });

  test('a move’s own landing recovery is punished', async () => {
    const dive = { moves: { dive: pose('j.L', { ...frames(2, 1, 60), landing: 12 }) }, inputs: '8 5*10 5L 4*70' };
    const fight = await spar({ moves: { move: { ...tall, ...frames(50, 1) } }, inputs: '5L' }, dive);
    expect(fight.of('hit')[0].opening).toBe('punish');
  });
});

describe('chip and the guard gauge', () => {
  test.each([
    [true, 0, 1],
    [false, 1, 0],
  ])('with chip_ko %s, chip leaves %i', async (chip_ko, health, knockouts) => {
    const fight = await spar(
      { moves: { jab: { ...jab, chip: 8 } }, inputs: '5L' },
      { inputs: '1*20', start: { health: 5 } },
      { rules: { chip_ko } },
    );
    expect([fight.p2.health, fight.of('ko').length]).toEqual([health, knockouts]);
  });

  test.each([
    [999, 0, 'Crouch'],
    [1000, 1, 'GuardBreak'],
  ])('blocking %i posture damage breaks the guard %i times', async (posture_damage, breaks, state) => {
    const fight = await spar({ moves: { jab: { ...jab, posture_damage } }, inputs: '5L' }, { inputs: '1*90' });
    expect([fight.of('guard_break').length, fight.at(40).p2.state]).toEqual([breaks, state]);
  });

  test('rest refills the gauge', async () => {
    const fight = await spar({ moves: { jab: { ...jab, posture_damage: 100 } }, inputs: '5L' }, { inputs: '1*20' });
    expect([fight.at(88).p2.guard, fight.at(89).p2.guard, fight.p2.guard]).toEqual([900, 904, 1000]);
  });
});

test('a fighter frozen standing blocks a high attack even with down held, having had no tick to crouch in', async () => {
  const ball = { hitbox: { x: [-9, 9], y: [-9, 9] }, hitstop: 20 };
  const moves = { jab: { ...jab, height: 'high', shoot: { entity: 'ball', frame: 1, x: 80 } } };
  const fight = await spar({ moves, entities: { ball }, inputs: '5L' }, { inputs: '4 1*20' });
  expect([fight.ticks('block'), fight.of('hit')]).toEqual([[1, 4], []]);
});

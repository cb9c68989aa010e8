import { describe, expect, test } from 'vitest';
import { having, jabbing } from '../../lab/testing/effects.ts';
import { frames, grab, jab, pose, spar } from '../../lab/testing/spar.ts';

describe('triggers', () => {
  const felling = jabbing('5L', { knockdown: true });

  test.each([
    ['round_start', {}, {}, [0]],
    ['turn_start', jabbing(), {}, [1]],
    ['turn_end', jabbing(), {}, [14]],
    ['turn_end', jabbing('5L', frames(20)), jabbing(), [4]],
    ['move', jabbing('5 5L'), {}, [2]],
    ['active', jabbing(), { x: 300 }, [4]],
    ['whiff', jabbing(), { x: 300 }, [7]],
    ['hit', jabbing(), {}, [4]],
    ['was_hit', {}, jabbing(), [4]],
    ['damaged', {}, jabbing(), [4]],
    ['blocked', { inputs: '1*9' }, jabbing(), [4]],
    ['was_blocked', jabbing(), { inputs: '1*9' }, [4]],
    ['absorbed', jabbing('5L', { ...frames(20), armor: ['commit'] }), jabbing(), [4]],
    ['guard_broken', { inputs: '1*9' }, jabbing('5L', { posture_damage: 1000 }), [4]],
    ['knocked_down', {}, felling, [23]],
    ['rise', {}, felling, [65]],
    ['jump', { inputs: '8' }, {}, [5]],
    ['land', { inputs: '8' }, {}, [47]],
    ['dash', { inputs: '4 5 4' }, {}, [3]],
    ['tech', { inputs: '5*7 5LM' }, { moves: { grab }, inputs: '5LM' }, [8]],
    ['no_health', { start: { health: 50 } }, jabbing(), [4]],
  ])('%s', async (trigger, one, two, ticks) => {
    expect((await spar({ ...one, ...having({ trigger }) }, two)).ticks('effect')).toEqual(ticks);
  });

  test('a condition is tested when it triggers', async () => {
    expect(
      (await spar({ inputs: '5*8 2', ...having({ trigger: 'tick', condition: 'self.crouching' }) })).ticks('effect'),
    ).toEqual([9]);
  });

  test('a move hears the landing or the whiff that ends it, and the next move does not', async () => {
    const hearing = (name) => ({ effects: [{ name, trigger: ['land', 'whiff'] }] });
    const heard = async (moves, inputs) =>
      (await spar({ moves, inputs, x: -300 })).of('effect').map(({ name, tick }) => `${name} ${tick}`);
    expect(await heard({ dive: { input: 'j.L', ...frames(3, 30), ...hearing('Dive') } }, '8 5*38 5L')).toEqual([
      'Dive 47',
    ]);
    const moves = { jab: { ...jab, ...frames(3, 2, 0), ...hearing('Jab') }, next: pose('5M', hearing('Next')) };
    expect(await heard(moves, '5L 5*3 5M')).toEqual(['Jab 5']);
  });

  test('a turn runs through its cancels', async () => {
    const fight = await spar({
      ...jabbing('5L 5*4 5L 5*30 5L', { repeat: 2, cancels: [{ into: 'jab' }] }),
      ...having({ trigger: 'turn_start' }),
    });
    expect([fight.ticks('move'), fight.ticks('effect')]).toEqual([
      [1, 6, 37],
      [1, 37],
    ]);
  });

  test('an effect on no_health can save the fighter', async () => {
    const fight = await spar(
      { start: { health: 50 }, ...having({ trigger: 'no_health', add_other: { type: 'hp', val: 5 } }) },
      jabbing(),
    );
    expect([fight.p1.health, fight.of('ko')]).toEqual([5, []]);
  });

  test('effects hang on moves, on hits and on a move’s projectiles', async () => {
    const hits = [{ frames: [4, 4] }, { frames: [6, 6], effects: [{ name: 'Second' }] }];
    const fight = await spar(jabbing('5L', { hits, effects: [{ name: 'Any' }] }));
    expect(fight.of('effect').map(({ name, tick }) => `${name} ${tick}`)).toEqual(['Any 4', 'Second 6', 'Any 6']);
    const shooter = {
      moves: { fire: pose('5L', { shoot: { entity: 'ball' }, effects: [{ name: 'Far' }] }) },
      entities: { ball: { hitbox: { x: [-9, 9], y: [-9, 9] }, speed: 5 } },
    };
    const shot = await spar({ ...shooter, inputs: '5L' }, { x: 200 });
    expect(shot.ticks('effect')).toEqual([shot.ticks('hit')[0]]);
  });
});

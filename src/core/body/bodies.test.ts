import { describe, expect, test } from 'vitest';
import { frames, jab, perform, pose, spar } from '../../lab/testing/spar.ts';

const alone = (inputs, more = {}, options = {}) => spar({ inputs, x: -200, ...more }, { x: 200 }, options);
const peak = (fight) => Math.max(...fight.trace.map(({ p1 }) => p1.y));
const WALL = 720;

describe('footwork', () => {
  test('walking and crouching', async () => {
    expect([(await alone('6*10')).p1.x, (await alone('4*10')).p1.x, (await alone('3*10')).p1.x]).toEqual([
      -162, -229, -200,
    ]);
    expect((await alone('2')).at(1).p1.state).toBe('Crouch');
  });

  test('a crouching fighter is 120 tall', async () => {
    const over = (bottom) =>
      spar(
        { moves: { jab: { ...jab, hitbox: { x: [20, 110], y: [bottom, 150] } } }, inputs: '5L' },
        { inputs: '2*20' },
      );
    expect([(await over(119.99)).combo(), (await over(120)).combo()]).toEqual([1, 0]);
  });

  test('a jump leaves after pre-jump, lasts about 45 ticks and has three arcs', async () => {
    const [up, forward, back] = [await alone('8'), await alone('9'), await alone('7')];
    expect([up.ticks('jump'), up.ticks('land')]).toEqual([[5], [47]]);
    expect([up.p1.x, forward.p1.x, back.p1.x]).toEqual([-200, 6.4, -372]);
  });

  test('landing delays a move', async () => {
    expect((await alone(`8 5*46 5L`, { moves: { jab } })).ticks('move')).toEqual([50]);
  });

  test.each([
    ['6 5 6', 1],
    ['4 5 4', 1],
    ['6 5*11 6', 1],
    ['6 5*12 6', 0],
    ['6*14 5 6', 1],
    ['6*15 5 6', 0],
    ['6 3 6', 0],
    ['6 5 2 3 6', 0],
    ['6 4 6', 0],
  ])('"%s" dashes %i times', async (inputs, dashes) => {
    expect((await alone(inputs)).of('dash')).toHaveLength(dashes);
  });

  test('a dash covers 115 and a backdash 95, after the first tap’s step', async () => {
    expect([(await alone('6 5 6')).p1.x, (await alone('4 5 4')).p1.x]).toEqual([-81.2, -297.9]);
  });

  test('a runner runs while forward is held', async () => {
    expect((await alone('6 5 6*10', { movement: { run: 8, walk: 0 } })).p1.x).toBe(-120);
  });

  test('air jumps and air dashes belong to the character, and come back on landing', async () => {
    const hops = '8 5*12 8 5*5 8 5*90 8 5*12 8';
    expect([
      (await alone(hops)).of('jump').length,
      (await alone(hops, { movement: { air_jumps: 1 } })).of('jump').length,
    ]).toEqual([2, 4]);
    const dashes = '8 5*10 6 5 6 5*18 6 5 6';
    expect([
      (await alone(dashes)).of('dash').length,
      (await alone(dashes, { movement: { air_dashes: 1 } })).of('dash').length,
    ]).toEqual([0, 1]);
  });

  test('holding up does not spend an air jump', async () => {
    expect((await alone('8*30', { movement: { air_jumps: 1 } })).of('jump')).toHaveLength(1);
  });
});

describe('forces', () => {
  const leaping = (leap, more, movement) =>
    alone('5L', { movement, moves: { leap: pose('5L', { ...frames(2, 1, 60), leap, ...more }) } });

  test('gravity, and a move that switches it off', async () => {
    expect((await leaping({ y: 5 })).at(3).p1.vy).toBe(2.15);
    expect((await leaping({ y: 5 }, { no_gravity: true })).at(20).p1.y).toBe(100);
  });

  test('friction on the ground and in the air', async () => {
    expect((await leaping({ x: 5 })).at(2).p1.vx).toBe(3.4);
    expect((await leaping({ x: 5, y: 9 }, {}, { air_friction: 0.5 })).at(2).p1.vx).toBe(4);
    expect((await leaping({ x: 5 }, { no_friction: { frames: [1, 9] } })).at(10).p1.vx).toBe(4.2);
  });

  test('terminal velocity', async () => {
    const fastest = async (more) =>
      Math.min(...(await leaping({ y: 20 }, more, { terminal_velocity: 10 })).trace.map(({ p1 }) => p1.vy));
    expect(await fastest({})).toBe(-10);
    expect(await fastest({ no_terminal_velocity: true })).toBeLessThan(-18);
  });

  test('nobody leaves by the ceiling', async () => {
    expect(peak(await leaping({ y: 200 }))).toBe(900);
  });

  test('travel covers its distance exactly', async () => {
    expect((await leaping(undefined, { travel: { frames: [2, 8], x: 100.01 } })).p1.x).toBe(-99.99);
  });
});

describe('scripts move bodies', () => {
  const LEFT = { x: 200 };
  const speeds = async (script, tick = 1) => {
    const moves = { act: { input: '5L', ...frames(30), no_friction: true, no_gravity: true, script } };
    const { vx, vy } = (await spar({ moves, inputs: '5L', ...LEFT }, { x: -200 })).at(tick).p1;
    return [vx, vy];
  };
  const going = { set_momentum: { x: 5, y: 3 } };

  test.each([
    ['set', [going, { set_momentum: { x: 2 } }], [-2, 3]],
    ['set, absolute', [{ set_momentum: { x: 2, absolute: true } }], [2, 0]],
    ['add', [going, { add_momentum: { x: -1.5, y: 1 } }], [-3.5, 4]],
    ['turn', [going, { turn_momentum: { x: -1, y: 1 } }], [1, 4]],
    ['brake', [going, { brake_momentum: { x: 2, y: 9 } }], [-3, 0]],
    ['cap', [going, { cap_momentum: { x: [-9, 4], y: [0, 1] } }], [-4, 1]],
  ])('%s momentum, facing left', async (_, script, expected) => {
    expect(await speeds(script)).toEqual(expected);
  });

  test.each([
    [{ move: { x: 25 } }, [175, -200]],
    [{ move: { x: 25, absolute: true } }, [225, -200]],
    [{ place: { from: 'target', x: 100 } }, [-100, -200]],
    [{ place: { who: 'target', x: 100 } }, [200, 100]],
    [{ place: { from: 'world', x: 300 } }, [-300, -200]],
    [{ place: { from: 'world', x: 300, absolute: true } }, [300, -200]],
  ])('%j', async (action, expected) => {
    const fight = await perform([action], LEFT, { x: -200 });
    expect([fight.p1.x, fight.p2.x]).toEqual(expected);
  });

  test.each([
    [[{ look_at: 'flip' }], [-1, 0]],
    [
      [{ look_at: 'left' }, { look_at: 'target' }],
      [1, 0],
    ],
    [[{ look_at: 'same' }], [-1, 0]],
    [[{ look_at: { toward: 'away', facing: 'drawn' } }], [1, 1]],
    [[{ look_at: { toward: 'away', facing: 'physical' } }], [-1, 1]],
  ])('facing: %j', async (script, expected) => {
    const { facing, drawnFlipped } = (await perform(script)).at(2).p1;
    expect([facing, drawnFlipped]).toEqual(expected);
  });

  test('scripts read the body’s situation', async () => {
    const watch = (condition) => ({ debug: { text: condition, condition, repeatable: false } });
    const waiting = ['self.grounded', 'self.airborne', 'self.at_wall', 'self.at_ceiling', 'self.landing'].map(watch);
    const script = [
      { debug: { text: 'dx', value: 'target.dx' } },
      { set_momentum: { x: -20, y: 200 } },
      { wait: { max_time: 600, waiting } },
    ];
    const moves = { act: { input: '5L', ...frames(600), script } };
    const fight = await spar({ moves, inputs: '5L', x: -660 }, { x: -500 }, { ticks: 600 });
    expect(fight.of('debug').map(({ name }) => name)).toEqual([
      'dx',
      'self.airborne',
      'self.at_wall',
      'self.at_ceiling',
      'self.grounded',
      'self.landing',
    ]);
    expect(fight.debug()[0]).toBe(160);
  });
});

describe('pushboxes', () => {
  test('split an overlap equally', async () => {
    const fight = await spar({ x: -10 }, { x: 20 });
    expect([fight.p1.x, fight.p2.x]).toEqual([-25, 35]);
  });

  const through = async (mine, theirs = {}) => {
    const moves = { pass: pose('5L', { ...frames(20), travel: { x: 200 }, pushbox: mine }) };
    const fight = await spar({ moves, inputs: '5L' }, { body: { pushbox: theirs } });
    return fight.p1.x > fight.p2.x;
  };

  test.each([
    [{}, {}, false],
    [{ phantom: true }, {}, true],
    [{ mode: 'own_layer' }, {}, true],
    [{ mode: 'own_layer', layer: 3 }, { layer: 3 }, false],
    [{ mode: 'other_layers' }, {}, false],
    [{ mode: 'other_layers', layer: 3 }, { layer: 3 }, true],
  ])('%j against %j passes through: %s', async (mine, theirs, passes) => {
    expect(await through(mine, theirs)).toBe(passes);
  });

  test('a phantom still meets walls', async () => {
    expect((await spar({ body: { pushbox: { phantom: true } }, x: 600, inputs: '6*90' }, { x: 650 })).p1.x).toBe(WALL);
  });

  test('a jump clears the opponent, and both turn round', async () => {
    const fight = await spar({ inputs: '9' });
    expect([fight.p1.x > fight.p2.x, fight.p1.facing, fight.p2.facing]).toEqual([true, -1, 1]);
  });
});

describe('the arena', () => {
  test.each([
    ['self', -700, [-580, 40]],
    ['self', 780, [660, 40]],
    ['target', 700, [-40, 580]],
  ])('a teleport of %s by %i stops at the greatest distance', async (who, x, places) => {
    const { p1, p2 } = (await perform([{ teleport: { who, position: { x } } }])).at(1);
    expect([p1.x, p2.x]).toEqual(places);
  });

  test('so does one made on a hit, after the bodies have moved', async () => {
    const fight = await spar({ moves: { jab: { ...jab, on_hit: [{ place: { x: -700 } }] } }, inputs: '5L' });
    expect([fight.at(5).p1.x, fight.at(5).p2.x]).toEqual([-580, 40]);
  });

  test('keeps the fighters within the greatest distance, without dragging the one who stands', async () => {
    const fight = await alone('4*200');
    expect([fight.p1.x, fight.p2.x]).toEqual([-420, 200]);
  });

  test.each([0, 10, 35, 50])(
    'with the victim %i from the wall, what it cannot slide of 50 goes to the attacker',
    async (room) => {
      const x = WALL - room;
      const fight = await spar({ moves: { jab: { ...jab, pushback: { hit: 50 } } }, inputs: '5L', x: x - 80 }, { x });
      expect([fight.p1.x, fight.p2.x]).toEqual([x - 80 - (50 - room), WALL]);
    },
  );

  for (const width of [40, 60, 100]) {
    test.each([1, -1])(
      `nobody ${width} wide lands behind a fighter cornered on side %i, as either player`,
      async (wall) => {
        const jumper = { inputs: '9', x: wall * 620, body: { width } };
        const cornered = { x: wall * WALL };
        const [a, b] = [await spar(jumper, cornered), await spar(cornered, jumper)];
        expect([a.p2.x, b.p1.x]).toEqual([wall * WALL, wall * WALL]);
        expect(a.p1.x).toBe(b.p2.x);
        expect(Math.abs(a.p1.x)).toBeLessThan(WALL);
      },
    );
  }

  test('nothing fast tunnels through a pushbox or a hurtbox', async () => {
    const lunge = await perform([{ move: { x: 400 } }]);
    expect(lunge.p1.x).toBeLessThan(lunge.p2.x);
    const entities = { shot: { hitbox: { x: [-2, 2], y: [-2, 2] }, speed: 170 } };
    for (const x of [60, 110, 160, 210, 260]) {
      const fight = await spar(
        { entities, moves: { fire: pose('5L', { shoot: { entity: 'shot' } }) }, inputs: '5L', x: -200 },
        { x },
      );
      expect(fight.of('hit')).toHaveLength(1);
    }
  });
});

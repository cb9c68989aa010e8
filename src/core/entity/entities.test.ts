import { describe, expect, test } from 'vitest';
import { frames, jab, perform, pose, spar } from '../../lab/testing/spar.ts';

const ball = { hitbox: { x: [-10, 10], y: [-10, 10] }, speed: 10, damage: 50, hitstop: 8, pushback: { hit: 0 } };
/** Fires on tick 2, from 140 left of the centre and 110 up. */
const firing = (entity, more = {}) => ({
  x: -200,
  inputs: '5L',
  ...more,
  moves: { fire: pose('5L', { shoot: { entity: 'ball' } }), ...more.moves },
  entities: { ball: { ...ball, ...entity }, ...more.entities },
});
const FAR = { x: 200 };

describe('projectiles', () => {
  test('fly, hit through the judge under their move’s name, and are gone', async () => {
    const fight = await spar(firing({}), FAR);
    expect([fight.at(12).p1.entities[0].x, fight.of('hit'), fight.ticks('vanish')]).toMatchObject([
      -40,
      [{ tick: 33, move: 'fire', damage: 50 }],
      [33],
    ]);
    expect((await spar(firing({}), { ...FAR, inputs: '1*60' })).of('block')).toHaveLength(1);
  });

  test('their hitstop freezes only themselves and the victim', async () => {
    const fight = await spar(firing({ hits: 2 }, { inputs: '5L 5*30 6*20' }), FAR);
    const [before, after] = [fight.at(33), fight.at(41)];
    expect([after.p1.x > before.p1.x, after.p1.entities[0].x, after.p2.frame]).toEqual([
      true,
      before.p1.entities[0].x,
      1,
    ]);
  });

  test('hit as often as they say, at their interval', async () => {
    expect((await spar(firing({ hits: 3, hitstop: 0, hit_interval: 2 }), FAR)).ticks('hit')).toEqual([33, 35, 37]);
  });

  test('last for their lifetime', async () => {
    expect((await spar(firing({ lifetime: 32 }), FAR)).of('hit')).toHaveLength(1);
    expect((await spar(firing({ lifetime: 31 }), FAR)).of('hit')).toHaveLength(0);
  });

  test('fall under gravity', async () => {
    expect((await spar(firing({ gravity: 1 }), FAR)).at(6).p1.entities[0]).toMatchObject({ y: 104, vy: -4 });
  });

  test('aim at the closest enemy', async () => {
    const high = {
      entities: { post: { health: 10, hurtbox: { x: [-5, 5], y: [-5, 5] } } },
      effects: [{ script: [{ spawn_entity: { entity: 'post', position: { x: 300, y: 140 } } }] }],
    };
    expect((await spar(firing({ aim: true }), { ...FAR, ...high })).at(2).p1.entities[0]).toMatchObject({
      vx: 8,
      vy: 6,
    });
  });

  test('ricochet off the floor and walls, then stick, harmless, for a time', async () => {
    const script = { on_bounce: [{ debug: { value: 'self.bounces' } }], on_stick: [{ debug: { value: 9 } }] };
    const fight = await spar(
      firing({ speed: { x: -20, y: -5 }, bounces: 2, gravity: 0.1, remain_time: 30, ...script }),
      FAR,
      { ticks: 300 },
    );
    const stuck = fight.trace.filter(({ p1 }) => p1.entities[0]?.stuck > 0);
    expect([
      fight.of('ricochet').length,
      fight.debug(),
      stuck.length,
      new Set(stuck.map(({ p1 }) => p1.entities[0].x)).size,
    ]).toEqual([2, [1, 2, 9], 30, 1]);
    const underfoot = await spar(firing({ speed: { y: -20 }, remain_time: 90 }), { ...FAR, inputs: '6*90' });
    expect(underfoot.of('hit')).toEqual([]);
  });

  test('a move gives way while its kind is at its cap', async () => {
    const twice = (limit) =>
      spar(firing({ limit, speed: 1 }, { inputs: '5L 5*15 5L', moves: { poke: pose('5L', { priority: -1 }) } }), FAR);
    expect([(await twice(1)).moves(), (await twice(2)).moves()]).toEqual([
      ['fire', 'poke'],
      ['fire', 'fire'],
    ]);
  });

  test('spawn_entity fans several out', async () => {
    const fight = await perform(
      [{ spawn_entity: { entity: 'ball', position: { y: 400 }, count: 3, spread: 60, velocity: { x: 20 } } }],
      { entities: { ball } },
    );
    expect(fight.at(1).p1.entities.map(({ vy }) => vy)).toEqual([-10, 0, 10]);
  });

  test('repeatable: false is once for the run of the move that made it, whatever its owner does next', async () => {
    const script = [{ wait: { max_time: 60, waiting: [{ debug: { value: 1, repeatable: false } }] } }];
    const moves = { lay: pose('5L', { shoot: { entity: 'trap' } }), wave: pose('5M') };
    expect(
      (await spar({ moves, entities: { trap: { script } }, inputs: '5L 5*20 5M 5*50 5L' })).ticks('debug'),
    ).toEqual([2, 74]);
  });

  test('each has its own variables, and can remove itself', async () => {
    const script = [
      { wait: { max_time: 'fuse', waiting: [{ store_number: { into: 'age', value: 'age + 1' } }] } },
      { debug: { value: 'age' } },
      { despawn: null },
    ];
    const entities = { dot: { variables: { age: 10, fuse: 3 }, script } };
    const fight = await perform(
      [
        { spawn_entity: 'dot' },
        { spawn_entity: { entity: 'dot', on_spawn: [{ store_number: { into: 'fuse', value: 5 } }] } },
      ],
      { entities },
    );
    expect([fight.debug(), fight.ticks('vanish')]).toEqual([
      [13, 15],
      [4, 6],
    ]);
  });
});

describe('knockback', () => {
  test('follows its curve away from the source', async () => {
    const fight = await spar({ moves: { jab: { ...jab, knockback: 2 } }, inputs: '5L' });
    expect([5, 6, 7, 8, 9, 10].map((tick) => fight.at(tick).p2.x)).toEqual([58, 74, 87, 96, 100, 100]);
  });

  test('a body sent flying damages what it hits, once', async () => {
    const foe = {
      entities: { post: { health: 100 } },
      effects: [{ script: [{ spawn_entity: { entity: 'post', position: { x: -100 } } }] }],
    };
    const knocked = (power) =>
      spar({ moves: { jab: { ...jab, knockback: { power, damage: 35 } } }, inputs: '5L' }, foe);
    expect([(await knocked(3)).p2.entities[0].health, (await knocked(1)).p2.entities[0].health]).toEqual([65, 100]);
  });
});

describe('summons', () => {
  const turret = (shooter = {}, more = {}) => ({
    health: 60,
    speed: 0,
    hitbox: undefined,
    shooter: { projectile: 'bolt', attack_speed: 3, ...shooter },
    ...more,
  });
  const summoning = (entity, inputs = '5L', more = {}) => firing(entity, { inputs, entities: { bolt: ball }, ...more });
  const shots = (fight) =>
    fight
      .of('spawn')
      .filter(({ name }) => name === 'bolt')
      .map(({ tick }) => tick);
  const BRIEF = { ticks: 70 };

  test('a shooter fires at its attack speed', async () => {
    expect(shots(await spar(summoning(turret()), FAR, BRIEF))).toEqual([21, 41, 61]);
    expect(shots(await spar(summoning(turret(), '5L', { stats: { attack_speed: 500 } }), FAR, BRIEF))).toEqual([41]);
  });

  test('moving interrupts the drawn shot, unless it is hit_and_run', async () => {
    expect(shots(await spar(summoning(turret(), '5L 5*18 4'), FAR, BRIEF))).toEqual([40, 60]);
    expect(shots(await spar(summoning(turret({ hit_and_run: true }), '5L 5*18 4'), FAR, BRIEF))).toEqual([21, 41, 61]);
  });

  test('set_aggressive turns it on and off', async () => {
    const script = [{ wait: 10 }, { set_aggressive: true }, { wait: 25 }, { set_aggressive: false }];
    expect(shots(await spar(summoning(turret({ aggressive: false }, { script })), FAR, BRIEF))).toEqual([31]);
  });

  test('shots already fired outlive it', async () => {
    const fight = await spar(summoning(turret({}, { lifetime: 25 })), FAR);
    expect([fight.ticks('vanish')[0], fight.ticks('hit')]).toEqual([26, [52]]);
  });

  test('it has health and can be destroyed, without using up the hit', async () => {
    const swing = {
      x: -60,
      moves: { jab: { ...jab, ...frames(5), hitbox: { x: [0, 200], y: [0, 200] } } },
      inputs: '5L 5*20 5L',
    };
    const fight = await spar(summoning(turret({ aggressive: false })), swing);
    expect([fight.at(20).p1.entities[0].health, fight.ticks('vanish'), fight.ticks('hit', 2)]).toEqual([
      30,
      [26],
      [5, 26],
    ]);
  });

  test('it can follow its owner, or fall with it', async () => {
    const drone = await spar(summoning({ speed: 0, hitbox: undefined, follow: { x: -50, y: 200 } }), FAR);
    expect([Math.round(drone.p1.entities[0].x), Math.round(drone.p1.entities[0].y)]).toEqual([-250, 200]);
    const sniper = { ...FAR, moves: { jab: { ...jab, hitbox: { x: [390, 420], y: [0, 50] } } }, inputs: '5L' };
    expect((await spar(summoning(turret({}, { ends_on_owner_hit: true })), sniper)).ticks('vanish')).toEqual([4]);
  });
});

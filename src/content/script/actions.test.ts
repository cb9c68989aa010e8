import { describe, expect, test } from 'vitest';
import { createMatch } from '../../core/create.ts';
import { restore, save } from '../../core/snapshot.ts';
import { step } from '../../core/step.ts';
import { frames, jab, perform, pose, spar } from '../../lab/testing/spar.ts';

const say = (value, more) => ({ debug: { value, ...more } });
const armored = { moves: { brace: pose('5L', { ...frames(40), armor: ['commit'] }) }, inputs: '5L' };
const gifted = (keys) => ({ effects: [{ trigger: 'round_start', ...keys }] });
const post = { post: { health: 100, lifetime: 200 } };
const posting = (...places) => ({
  entities: post,
  ...gifted({ script: places.map((position) => ({ spawn_entity: { entity: 'post', position } })) }),
});

describe('time and flow', () => {
  test('the format’s example deals 30 on the move’s frame 6', async () => {
    const fight = await perform([
      { store_number: { into: 'charge', value: 3 } },
      { wait: { max_time: 5 } },
      { deal_damage: { amount: 'charge * 10', condition: 'charge > 2' } },
    ]);
    expect([fight.at(5).p2.health, fight.at(6).p2.health, fight.at(6).p2.state]).toEqual([1000, 970, 'Stand']);
  });

  test('wait runs its list on each tick, and can wait for a window or a condition', async () => {
    expect((await perform([{ wait: { max_time: 3, waiting: [say('frame')] } }, say(0)])).ticks('debug')).toEqual([
      1, 2, 3, 4,
    ]);
    expect(
      (await perform([{ wait: { until: 'active' } }, say(0), { wait: { until: 'recovery' } }, say(0)])).ticks('debug'),
    ).toEqual([10, 15]);
    expect((await perform([{ wait: { until: 'not held.L' } }, say(0)], { inputs: '5L*7' })).ticks('debug')).toEqual([
      8,
    ]);
  });

  test('a script stands still in hitstop and ends with its move', async () => {
    const moves = { jab: { ...jab, hitstop: 10, script: [{ wait: 5 }, say(1), { wait: 20 }, say(2)] } };
    expect((await spar({ moves, inputs: '5L' })).ticks('debug')).toEqual([16]);
  });

  test('a script is cut short when its fighter is hit', async () => {
    expect((await perform([{ wait: 8 }, say(1)], {}, { moves: { jab }, inputs: '5L' })).debug()).toEqual([]);
  });

  test('saving and restoring covers a script in mid-wait', async () => {
    const { scenario } = await perform([{ store_number: { into: 'n', value: 7 } }, { wait: 9 }, { deal_damage: 'n' }]);
    const [match, copy] = [createMatch(scenario.setup), createMatch(scenario.setup)];
    for (let tick = 0; tick < 4; tick++) step(match, scenario.inputs[0][tick] ?? 0, 0);
    restore(copy, save(match));
    for (let tick = 4; tick < 10; tick++) step(copy, 0, 0);
    expect(copy.fighters[1].health).toBe(993);
  });

  test('repeatable: false is once for each run of the move', async () => {
    const script = [{ wait: { max_time: 5, waiting: [say(1, { repeatable: false })] } }];
    expect((await perform(script, { inputs: '5L 5*60 5L' })).ticks('debug')).toEqual([1, 62]);
  });

  test('jump_to goes to a label', async () => {
    const script = [
      { label: 'top' },
      { store_number: { into: 'n', value: 'n + 1' } },
      { jump_to: { label: 'top', condition: 'n < 4' } },
      say('n'),
    ];
    expect((await perform(script)).debug()).toEqual([4]);
  });

  test('call runs a named script, waits and all, and comes back', async () => {
    const fight = await perform([{ call: 'pause' }, say(2)], { scripts: { pause: [{ wait: 3 }, say(1)] } });
    expect([fight.debug(), fight.ticks('debug')]).toEqual([
      [1, 2],
      [4, 4],
    ]);
  });

  test('call reaches the extended character’s scripts', async () => {
    const base = {
      format: 1,
      name: 'Base',
      scripts: { greet: [say(1)] },
      moves: { act: { ...frames(9), script: [say(2)] } },
    };
    const script = [{ call: 'parent' }, { call: 'parent.greet' }, { call: 'greet' }];
    const fight = await perform(
      script,
      { extend: 'base.yaml', scripts: { greet: [say(3), { call: 'parent' }] } },
      {},
      { files: { 'base.yaml': base } },
    );
    expect(fight.debug()).toEqual([2, 1, 3, 1]);
  });

  test('transition changes state on the next tick, and the first of the highest priority wins', async () => {
    const moves = { a: frames(2), b: frames(2), c: frames(2) };
    const fight = await perform(
      [{ transition: 'a' }, { transition: { to: 'b', priority: 1 } }, { transition: { to: 'c', priority: 1 } }],
      { moves },
    );
    expect([fight.moves(), fight.ticks('move')]).toEqual([
      ['act', 'b'],
      [1, 2],
    ]);
    expect((await perform([{ transition: 'neutral' }])).at(2).p1.state).toBe('Stand');
  });

  test('a flag is up for this tick alone', async () => {
    expect((await perform([{ flag: 'go' }, say('flags.go'), { wait: 1 }, say('flags.go')])).debug()).toEqual([1, 0]);
  });

  test('variables last the round, and can be vectors and entities', async () => {
    const script = [
      { store_number: { into: 'n', value: 'n + 1' } },
      { store_vector: { into: 'v', value: { x: 'target.dx', y: 2.5 } } },
      { store_entity: { into: 'foe' } },
      ...['n', 'v.x', 'v.y', 'foe.health'].map((value) => say(value)),
    ];
    expect((await perform(script, { variables: { n: 10 }, inputs: '5L 5*60 5L' })).debug()).toEqual([
      11, 80, 2, 1000, 12, 80, 2, 1000,
    ]);
  });

  test('sounds, particles and animations are events', async () => {
    const fight = await perform([
      { play_sound: 'wind' },
      { play_particle: 'dust' },
      { swing_arm: null },
      { add_meter: 40 },
    ]);
    expect(fight.events.slice(1).map(({ type, name }) => `${type} ${name}`)).toEqual([
      'sound wind',
      'particle dust',
      'animation jab',
    ]);
    expect(fight.p1.meter).toBe(40);
  });
});

describe('travel', () => {
  test('add_velocity launches, ticks and lands', async () => {
    const fight = await perform([
      {
        add_velocity: {
          direction: { x: -1, y: 5 },
          max_time: 20,
          on_launch: [say(1)],
          tick: [say(2)],
          on_land: [say(3)],
        },
      },
      say(4),
    ]);
    const when = (value) =>
      fight
        .of('debug')
        .filter((event) => event.value === value)
        .map(({ tick }) => tick);
    expect([when(1), when(2).length, when(3), when(4)]).toEqual([[1], 20, [fight.ticks('land')[0] + 1], [21]]);
  });

  test.each([2, 2000])('move_to walks to a point at speed_modifier %i', async (speed_modifier) => {
    const fight = await perform([
      { move_to: { position: { x: -76 }, speed_modifier, on_start: [say(1)], tick: [say(2)] } },
      say(3),
    ]);
    expect([fight.at(5).p1.x, fight.p1.x, fight.debug().join(''), fight.ticks('debug').at(-1)]).toEqual([
      -78,
      -116,
      '122222222223',
      11,
    ]);
  });

  test('teleport crosses the opponent, and stays inside the arena', async () => {
    const fight = await perform([
      {
        teleport: {
          from: 'target',
          position: { x: -100 },
          on_start: [say('self.world_x')],
          on_land: [say('self.world_x')],
        },
      },
    ]);
    expect([fight.debug(), fight.p1.x, fight.p1.facing]).toEqual([[-40, 140], 140, -1]);
    expect((await perform([{ teleport: { position: { x: 9000 } } }], { x: 400 }, { x: 500 })).p1.x).toBe(720);
  });
});

describe('selectors', () => {
  // The opponent's hurtbox runs from 170 to 230 ahead, and from the floor to 180.
  const finds = async (selector) =>
    (await perform([{ project_hitbox: { selector, actions: [say(1)] } }], { x: -100 }, { x: 100 })).debug().length > 0;
  const above = { position: { y: 350 }, range: 900 };

  test.each([
    [{ shape: 'none' }, true],
    [{ shape: 'none', range: 169 }, false],
    [{ shape: 'line', position: { y: 50 }, range: 170 }, true],
    [{ shape: 'line', position: { y: 50 }, range: 169 }, false],
    [{ shape: 'line', position: { y: 200 }, range: 400, width: 40 }, true],
    [{ shape: 'line', position: { y: 200 }, range: 400, width: 38 }, false],
    [{ shape: 'line', position: { y: 50 }, range: 400, vector: { x: -1 } }, false],
    [{ shape: 'line', ...above, vector: { x: 1, y: -1 } }, true],
    [{ shape: 'circle', position: { x: 140, y: 220 }, range: 50 }, true],
    [{ shape: 'circle', position: { x: 140, y: 220 }, width: 49 }, false],
    [{ shape: 'cone', ...above, width: 74 }, true],
    [{ shape: 'cone', ...above, width: 72 }, false],
    [{ shape: 'cone', position: { y: 50 }, range: 169, width: 300 }, false],
    [{ shape: 'cleave', ...above, width: 90 }, false],
    [{ shape: 'cleave', ...above, vector: { y: -1 }, width: 27 }, true],
    [{ shape: 'cleave', ...above, vector: { y: -1 }, width: 25 }, false],
    [{ shape: 'cleave', position: { y: 100 }, range: 300, vector: { x: -1 }, width: 160 }, true],
    [{ shape: 'cleave', position: { y: 100 }, range: 300, vector: { x: -1 }, width: 150 }, false],
  ])('%j finds the opponent: %s', async (selector, expected) => {
    expect(await finds(selector)).toBe(expected);
  });

  test.each([
    [undefined, [1000, 100]],
    ['fighters', [1000]],
    ['summons', [100]],
    ['allies', [100]],
    ['all', [1000, 100, 100]],
  ])('filter %s finds bodies with health %j', async (filter, found) => {
    const scan = { project_hitbox: { shape: 'circle', range: 500, filter, actions: [say('target.health')] } };
    expect((await perform([scan], posting({ x: -90 }), posting({ x: -90 }))).debug()).toEqual(found);
  });

  test.each([
    [0, [1]],
    [3, [1, 4, 7]],
  ])('hit_cooldown %i finds the same body on ticks %j', async (hit_cooldown, ticks) => {
    expect(
      (await perform([{ project_hitbox: { max_time: 8, hit_cooldown, actions: [say(1)] } }])).ticks('debug'),
    ).toEqual(ticks);
  });
});

describe('deal_damage', () => {
  const deal = (args, foe, one) => perform([{ wait: 2 }, { deal_damage: { amount: 100, ...args } }], one, foe);
  const protectedFoe = gifted({
    add_resist: [{ resistance: 'kinetic' }],
    add_other: [{ type: 'overshield', val: 30 }],
  });

  test.each([
    [undefined, 980, 0],
    ['magical', 950, 30],
    [true, 900, 30],
  ])('typing %s leaves %i health and %i overshield behind resistance', async (typing, health, overshield) => {
    expect((await deal({ typing }, protectedFoe)).p2).toMatchObject({ health, overshield });
  });

  test('as a real hit, armor absorbs physical damage but not magical, and true has no knockback', async () => {
    expect((await deal({ hit: true }, armored)).of('armor')).toHaveLength(1);
    expect((await deal({ hit: true, damage_source: { typing: 'magical' } }, armored)).of('hit')).toHaveLength(1);
    expect([(await deal({ hit: true })).p2.x, (await deal({ hit: true, typing: 'true', knockback: 3 })).p2.x]).toEqual([
      72, 40,
    ]);
  });

  test('a crit multiplies damage and posture damage', async () => {
    expect((await deal({ crit: 'target.grounded', posture_damage: 100 })).at(3).p2).toMatchObject({
      health: 850,
      guard: 850,
    });
    expect((await deal({ crit: true, crit_damage: 2.5 })).p2.health).toBe(750);
    expect((await deal({ crit: 'target.airborne' })).p2.health).toBe(900);
  });

  test('it is not blocked unless it asks to be', async () => {
    expect([
      (await deal({}, { inputs: '1*9' })).p2.health,
      (await deal({ blockable: true }, { inputs: '1*9' })).p2.health,
    ]).toEqual([900, 1000]);
  });

  test.each([
    [0, [1]],
    [100, [1, 2]],
    [1000, [1, 2, 3]],
  ])('an amount of %i runs lists %j', async (amount, lists) => {
    expect((await deal({ amount, on_hit: [say(1)], on_damage: [say(2)], on_kill: [say(3)] })).debug()).toEqual(lists);
  });

  test('the source’s stats apply, and knockback points away from the proxy', async () => {
    const strong = { stats: { damage: 2000 } };
    expect([(await deal({}, {}, strong)).p2.health, (await deal({ source: 'target' }, {}, strong)).p2.health]).toEqual([
      800, 900,
    ]);
    const behind = {
      x: -300,
      entities: post,
      ...gifted({
        script: [
          {
            spawn_entity: {
              entity: 'post',
              position: { x: 500 },
              on_spawn: [{ store_entity: { into: 'it', value: 'self' } }],
            },
          },
        ],
      }),
    };
    expect((await deal({ proxy: 'it', knockback: 1 }, {}, behind)).p2.x).toBe(10);
  });

  test('explode hits everything in its radius, away from the centre', async () => {
    const fight = await perform(
      [{ explode: { amount: 40, position: { x: 180 }, range: 80, knockback: 0.5 } }],
      { x: -100 },
      posting({ x: -100 }, { x: -300 }),
    );
    expect([fight.p2.health, fight.p2.x, fight.p2.entities.map(({ health, x }) => [health, x])]).toEqual([
      960,
      25,
      [
        [60, 155],
        [100, 340],
      ],
    ]);
  });
});

describe('scripts on other bodies', () => {
  test('attach_action outlives the move, with its host as self', async () => {
    const scripts = { fuse: [{ wait: 70 }, { deal_damage: { amount: 50, who: 'self' } }, say('target.world_x')] };
    const fight = await perform([{ attach_action: 'fuse' }], { scripts });
    expect([fight.at(70).p2.health, fight.at(71).p2.health, fight.debug()]).toEqual([1000, 950, [-40]]);
  });

  test('two scripts on one tick each see the other as the tick began', async () => {
    const swap = { moves: { swap: pose('5L', { script: [{ place: { from: 'target', x: 0 } }] }) }, inputs: '5L' };
    const fight = await spar({ ...swap, x: -100 }, { ...swap, x: 200 });
    expect([fight.p1.x, fight.p2.x]).toEqual([200, -100]);
  });

  test('add_attribute replaces its own earlier change, and runs out', async () => {
    const boost = { add_attribute: { attribute: 'hull', amount: 'frame', duration: 5 } };
    const fight = await perform([
      { wait: { max_time: 3, waiting: [boost] } },
      say('self.hull'),
      { wait: 4 },
      say('self.hull'),
      { wait: 1 },
      say('self.hull'),
    ]);
    expect(fight.debug()).toEqual([3, 3, 0]);
  });

  test('add_effect and remove_effect', async () => {
    const script = [
      { add_effect: { id: 'chill', stacks: 3 } },
      { wait: 1 },
      { remove_effect: { id: 'chill', stacks: 1 } },
      { wait: 1 },
      say('target.status.chill'),
      { remove_effect: 'chill' },
      { wait: 1 },
      say('target.status.chill'),
    ];
    expect((await perform(script, { statuses: { chill: { stacks: 5 } } })).debug()).toEqual([2, 0]);
  });
});

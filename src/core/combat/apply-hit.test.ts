import { describe, expect, test } from 'vitest';
import { frames, jab, pose, spar } from '../../lab/testing/spar.ts';

const tall = { ...jab, hitbox: { x: [-400, 900], y: [0, 900] } };
const scales = (damage, hitstun = [1000, 1000]) => ({
  proration: { damage: { first: damage[0], next: damage[1] }, hitstun: { first: hitstun[0], next: hitstun[1] } },
});
const chained = (more) => ({
  moves: { jab: { ...jab, damage: 100, repeat: true, cancels: [{ into: 'jab' }], ...more } },
  inputs: '5L 5*4 '.repeat(4),
});
const once = (move, defender, options) =>
  spar({ moves: { move: { ...tall, ...move } }, inputs: '5L' }, defender, options);
const stunOf = (fight, state = 'Hitstun') => fight.trace.filter(({ p2 }) => p2.state === state).length;

describe('proration', () => {
  test('a hit takes the scale as it is, then lowers it by first or next', async () => {
    expect((await spar(chained(scales([800, 500])))).damages()).toEqual([100, 80, 40, 20]);
  });

  test('never goes under the minimum, and can be ignored', async () => {
    expect((await spar(chained({ ...scales([800, 500]), min_damage: 35 }))).damages()).toEqual([100, 80, 40, 35]);
    expect((await spar(chained({ ...scales([800, 500]), ignore_scale: 'damage' }))).damages()).toEqual([
      100, 100, 100, 100,
    ]);
  });

  test('starts again with the next combo', async () => {
    expect((await spar({ ...chained(scales([800, 500])), inputs: '5L 5*30 5L' })).damages()).toEqual([100, 100]);
  });

  test('shortens hitstun, but never blockstun', async () => {
    const twice = (more) => ({ ...chained({ ...scales([1000, 1000], [500, 500]), ...more }), inputs: '5L 5*4 5L' });
    expect(stunOf(await spar(twice()))).toBe(5 + 7);
    expect(stunOf(await spar(twice({ min_hitstun: 10 })))).toBe(5 + 10);
    expect(stunOf(await spar(twice({ ignore_scale: 'hitstun' })))).toBe(5 + 14);
    expect(stunOf(await spar(twice(), { inputs: '1*40' }), 'Blockstun')).toBe(5 + 9);
  });
});

describe('several hits', () => {
  const move = (rearm) => ({
    ...frames(4, 9),
    ...scales([500, 500]),
    hits: [{ frames: [4, 5] }, { frames: [8, 8], damage: 60, rearm }, { frames: [12, 12] }],
  });

  test('a move hits once, however long it is active', async () => {
    expect((await once(frames(4, 40))).ticks('hit')).toEqual([4]);
  });

  test('later hits share the first one’s scale unless they re-arm', async () => {
    expect((await once(move(false))).damages()).toEqual([30, 60, 30]);
    expect((await once(move(true))).damages()).toEqual([30, 30, 15]);
  });

  test('each has its own boxes', async () => {
    const hits = [{ frames: [4, 4], hitbox: { x: [0, 10], y: [0, 10] } }, { frames: [6, 6] }];
    expect((await once({ hits })).ticks('hit')).toEqual([6]);
  });
});

describe('overrides', () => {
  const busy = (timing) => ({ moves: { slow: pose('5L', timing) }, inputs: '5L' });
  const foes = {
    grounded: {},
    counter: busy(frames(20)),
    punish: busy(frames(1, 1, 30)),
    airborne: { movement: { pre_jump: 0 }, inputs: '8' },
  };

  test.each(['counter', 'punish', 'airborne'])('%s applies there and nowhere else', async (situation) => {
    const move = { overrides: { [situation]: { damage: 99 } } };
    for (const [name, foe] of Object.entries(foes))
      expect((await once(move, foe)).damages()).toEqual([name === situation ? 99 : 30]);
  });

  test('hit, block, grounded, first and later hits', async () => {
    expect((await once({ overrides: { hit: { damage: 1 }, block: { chip: 9 } } }, { inputs: '1*9' })).p2.health).toBe(
      991,
    );
    expect((await once({ overrides: { hit: { damage: 1 }, block: { damage: 9 } } })).damages()).toEqual([1]);
    expect((await once({ overrides: { grounded: { damage: 1 } } }, foes.airborne)).damages()).toEqual([30]);
    const overrides = { first_hit: { damage: 1 }, later_hit: { damage: 2 } };
    expect((await spar(chained({ ...scales([1000, 1000]), overrides }))).damages()).toEqual([1, 2, 2, 2]);
  });

  test('a combination is applied last, even when it restores the move’s own number', async () => {
    const overrides = { 'counter+grounded': { damage: 30 }, counter: { damage: 50, hitstun: 20 } };
    const fight = await once({ overrides }, foes.counter);
    expect([fight.damages(), stunOf(fight)]).toEqual([[30], 20]);
  });

  test('bonuses are relative, so a group can share them', async () => {
    const fight = await once({ overrides: { counter: { damage_bonus: 200, extra_hitstun: 2 } } }, foes.counter);
    expect([fight.damages(), stunOf(fight)]).toEqual([[36], 16]);
  });

  test('a flag that is up on the defender', async () => {
    const soaked = { moves: { splash: pose('5L', { script: [{ flag: { name: 'soaked', for: 9 } }] }) }, inputs: '5L' };
    const move = { overrides: { 'target.soaked': { damage: 99 } } };
    expect([(await once(move, soaked)).damages(), (await once(move)).damages()]).toEqual([[99], [30]]);
  });

  test('an author’s own flag', async () => {
    const move = {
      overrides: { charged: { damage: 99 } },
      script: [{ flag: { name: 'charged', for: 'move', condition: 'held.M' } }],
    };
    expect((await spar({ moves: { move: { ...jab, ...move } }, inputs: '5LM' })).damages()).toEqual([99]);
    expect((await once(move)).damages()).toEqual([30]);
  });
});

describe('momentum', () => {
  test('pushback is the distance slid, on hit and on block', async () => {
    const move = { pushback: { hit: 33.33, block: 51 } };
    expect((await once(move)).p2.x).toBe(73.33);
    expect((await once(move, { inputs: '1*30' })).p2.x).toBe(91);
  });

  test('each situation has its own', async () => {
    const momentum = { hit: { x: 1 }, air_hit: { x: 2, y: 5 }, block: { x: 3 }, air_block: { x: 4, y: 1 } };
    const air = (inputs) => ({ movement: { pre_jump: 0, air_block: true }, inputs });
    const speeds = [];
    for (const foe of [{}, air('8'), { inputs: '1*9' }, air('8 4*9')])
      speeds.push((await once({ momentum }, foe)).at(4).p2.vx);
    expect(speeds).toEqual([1, 2, 3, 4]);
  });

  test('a share of the attacker’s own is passed on', async () => {
    const move = { leap: { x: 4 }, no_friction: true, momentum: { hit: { x: 1 }, inherit: { x: 500 } } };
    expect((await once(move)).at(4).p2.vx).toBe(3);
  });

  test('float is the victim’s gravity until the next hit', async () => {
    const hits = [{ frames: [4, 4], float: 0.25 }, { frames: [10, 10] }];
    const fight = await once({ ...frames(4, 7), launch: { y: 10 }, hitstun: 60, hits });
    expect([fight.at(6).p2.vy, fight.at(12).p2.vy]).toEqual([9.5, 8.4]);
  });

  test('a juggled fighter recovers in the air when hitstun ends, unless knocked down', async () => {
    const launched = await once({ launch: { y: 20 } });
    expect([launched.ticks('air_recovery'), launched.ticks('knockdown')]).toEqual([[18], []]);
    const felled = await once({ launch: { y: 20 }, knockdown: true });
    expect([felled.of('air_recovery').length, felled.of('knockdown').length]).toEqual([0, 1]);
  });

  test('a juggle ends at the attack’s limit', async () => {
    const juggle = (limit) => ({
      ...chained({ ...tall, launch: { y: 6 }, knockdown: true, juggle: { limit } }),
      inputs: '5L 5*4 '.repeat(9),
    });
    expect((await spar(juggle(2))).combo()).toBe(3);
    expect((await spar(juggle(3))).combo()).toBe(4);
  });

  test.each([
    ['ground_bounce', { launch: { y: -10 }, ground_bounce: true }],
    ['wall_bounce', { launch: { x: 40, y: 10 }, wall_bounce: true }],
  ])('a %s happens once a combo', async (type, keys) => {
    const move = { ...frames(4, 30), knockdown: true, ...keys, hits: [{ frames: [4, 4] }, { frames: [24, 24] }] };
    const fight = await once(move);
    expect([fight.combo(), fight.of(type).length, fight.of('knockdown').length]).toEqual([2, 1, 1]);
  });

  test('a hit can send the victim into a named state', async () => {
    const states = { crumple: { ticks: 40, travel: { x: -20 }, script: [{ debug: { value: 'self.health' } }] } };
    const fight = await spar({ states, moves: { jab: { ...jab, victim_state: 'crumple' } }, inputs: '5L 5*35 5L' });
    expect([fight.combo(), fight.debug()[0], fight.at(30).p2.x > 50]).toEqual([2, 970, true]);
  });

  test('the victim reads the attack’s flags and parameters', async () => {
    const effects = [
      {
        trigger: 'was_hit',
        script: ['taken.flags.icy', 'taken.flags.hot', 'taken.params.chill', 'taken.damage', 'taken.light'].map(
          (value) => ({ debug: { value } }),
        ),
      },
    ];
    expect((await once({ flags: ['icy'], params: { chill: 7 } }, { effects })).debug()).toEqual([1, 0, 7, 30, 1]);
  });
});

describe('knockdown', () => {
  /** The tick on the floor on which the victim rises, with a press on the given one. */
  async function rises(press, knockdown = true, button = 'M') {
    const [fell] = (await once({ knockdown })).ticks('knockdown');
    const fight = await once({ knockdown }, { inputs: press ? `5*${fell + press - 2} 5${button}` : '' });
    return fight.ticks('rise')[0] - fell + 1;
  }

  test('the victim may rise with L, M or H from tick 13, and rises by itself at 43', async () => {
    expect([await rises(13), await rises(11), await rises(10), await rises(20, true, 'S'), await rises()]).toEqual([
      13, 13, 43, 43, 43,
    ]);
  });

  test('a move may set both', async () => {
    const times = { rise_from: 20, rise_by: 30 };
    expect([await rises(17, times), await rises(20, times)]).toEqual([30, 20]);
  });

  test('only attacks marked for it hit a downed fighter', async () => {
    const stomp = (more) =>
      spar({
        moves: {
          trip: { ...tall, knockdown: true },
          stomp: { ...tall, input: '5M', overrides: { downed: { damage: 10 } }, ...more },
        },
        inputs: '5L 5*30 5M',
      });
    expect((await stomp({})).damages()).toEqual([30]);
    expect((await stomp({ hits_downed: true })).damages()).toEqual([30, 8]);
  });
});

import { SeededRandom } from '../seeded-random.ts';

/** A seeded character that is valid but has no sense: every mechanic, in combinations nobody would write. */
export function generatedCharacter(seed) {
  const random = new SeededRandom(seed);
  const int = (least, most) => least + random.below(most - least + 1);
  const pick = (...items) => random.pick(items);
  const some = (odds, makers) =>
    Object.fromEntries(Object.entries(makers).flatMap(([key, make]) => (random.percent(odds) ? [[key, make()]] : [])));
  const times = (least, most, make) => Array.from({ length: int(least, most) }, (_, index) => make(index));
  const vector = (size = 25) => ({ x: int(-size, size), y: int(-size, size) });
  const box = () => ({ x: [int(-120, 30), int(40, 260)], y: [int(-20, 90), int(100, 260)] });
  const who = () => pick('self', 'target', 'owner', 'opponent', 'kept');
  const number = () =>
    pick(
      int(0, 30),
      'n',
      'n * n - 3',
      '2d6',
      'target.distance / 9',
      'self.vx',
      'kept.health % 7',
      'taken.damage',
      'target.status.rot',
      'self.gauge.fuel / 20',
      'target.edge_behind / 30',
      'target.grey_health',
    );
  const condition = () =>
    pick(
      'n > 2',
      'target.airborne',
      'held.M',
      'flags.go',
      'not self.grounded',
      'd4 > 1',
      'opponent.attacking',
      'not self.thrown',
      'self.count.dart < 3',
      'target.at_edge',
      'target.gauge.rot > 0',
      'since.Z < 30',
      'timer % 2',
    );
  const duration = () =>
    pick(int(1, 200), 'round', 'next_turn_end_self', 'next_turn_start_target', 'round_end_2', 'form', 'match');
  const position = () => ({ position: vector(150), from: pick(who(), 'world') });
  const ids = times(6, 12, (index) => `m${index}`);

  const numbers = () =>
    some(18, {
      damage: () => pick(int(0, 160), int(0, 160), number()),
      chip: () => int(0, 30),
      hitstun: () => int(0, 60),
      blockstun: () => int(0, 40),
      hitstop: () => int(0, 20),
      attacker_hitstop: () => pick(int(0, 20), 'd6'),
      extra_blockstun: () => int(-5, 9),
      recoverable: () => int(0, 1000),
      pushback: () => ({ hit: int(-80, 200), block: int(-80, 200) }),
      launch: () => vector(),
      momentum: () => ({ hit: vector(), block: vector(9), air_block: vector(9), inherit: { x: 700, y: 500 } }),
      float: () => int(2, 20) / 10,
      knockdown: () => true,
      ground_bounce: () => true,
      wall_bounce: () => true,
      victim_state: () => 'dazed',
      posture_damage: () => int(0, 700),
    });

  const script = (depth = 0) => times(1, 4, () => action(depth));
  function action(depth) {
    const inner = () => (depth < 2 ? script(depth + 1) : []);
    const blow = () => ({
      amount: number(),
      ...some(30, {
        hit: () => ({ ...numbers(), damage: undefined }),
        knockback: () => int(1, 5),
        blockable: () => true,
        typing: () => pick('magical', 'true'),
        on_hit: inner,
      }),
    });
    const actions = {
      wait: () => ({ max_time: number(), waiting: inner() }),
      store_number: () => ({ into: 'n', value: number() }),
      store_entity: () => ({ into: 'kept', value: who() }),
      [pick('move', 'set_momentum', 'add_momentum', 'turn_momentum', 'brake_momentum')]: () => ({
        ...vector(),
        who: who(),
      }),
      add_velocity: () => ({ direction: vector(), max_time: 9, on_land: inner() }),
      move_to: () => ({ ...position(), max_time: 20 }),
      teleport: () => ({ ...position(), who: who() }),
      look_at: () => ({
        toward: pick('target', 'away', 'flip', 'same'),
        facing: pick('both', 'drawn', 'physical'),
        who: who(),
      }),
      project_hitbox: () => ({
        shape: pick('none', 'line', 'circle', 'cone', 'cleave'),
        vector: vector(),
        range: 250,
        filter: pick('enemies', 'all'),
        max_time: 6,
        hit_cooldown: 2,
        actions: inner(),
      }),
      deal_damage: () => ({ ...blow(), who: who() }),
      explode: () => ({ ...blow(), filter: pick('enemies', 'all') }),
      spawn_entity: () => ({ entity: pick('dart', 'post', 'pal'), count: int(1, 3), spread: 50, position: { y: 90 } }),
      despawn: () => ({ who: who() }),
      attach_action: () => ({ script: 'curse', who: who() }),
      transition: () => ({
        to: pick('dazed', 'neutral', random.pick(ids)),
        who: pick('self', 'target'),
        condition: 'd4 == 1',
      }),
      flag: () => ({ name: 'go', for: pick(1, 9, 'move'), who: who() }),
      press: () => ({ input: pick('2M', 'L+M', '5H'), who: who() }),
      add_effect: () => ({ id: 'rot', who: who(), duration: duration() }),
      add_attribute: () => ({
        attribute: pick('damage', 'speed', 'jump'),
        amount: int(-1500, 1500),
        who: who(),
        duration: duration(),
      }),
      add_meter: () => ({ amount: int(-200, 400), who: who() }),
      add_gauge: () => ({ gauge: pick('fuel', 'rot', 'pal'), amount: int(-200, 300), who: who() }),
      recover_health: () => ({ amount: int(-20, 40), who: who() }),
      [pick('freeze', 'add_stun')]: () => ({ ticks: int(0, 6) }),
      slow: () => ({ ticks: int(0, 40), speed: int(0, 1000), who: who() }),
      perform: () => ({ move: pick('swipe', 'toss') }),
      [pick('tint', 'camera', 'afterimages')]: () => ({ who: who() }),
      change_form: () => ({ form: pick('big', 'small') }),
    };
    const name = random.pick(Object.keys(actions));
    return { [name]: { ...some(25, { condition }), ...actions[name]() } };
  }

  const effect = (trigger) => ({
    trigger,
    duration: duration(),
    ...some(25, {
      condition,
      frequency: () => pick('1/turn', '1/round', '1/scene'),
      damage: () => [{ val: number(), aoe: random.percent(30), target: pick('self', 'enemy') }],
      bonus_damage: number,
      add_status: () => ({ id: 'rot', target: pick('self', 'enemy') }),
      add_resist: () => ({ [pick('resistance', 'vulnerability')]: 'all' }),
      add_other: () => ({ type: pick('hp', 'overshield'), val: number(), target: pick('self', 'enemy') }),
      save: () => 'hull',
      script,
    }),
  });
  const attack = () => ({
    ...numbers(),
    weight: pick('light', 'medium', 'heavy'),
    height: pick('mid', 'mid', 'high', 'low', 'overhead', 'unblockable'),
    ...some(15, {
      on_hit: script,
      on_block: script,
      hits_downed: () => true,
      knockback: () => ({ power: 3, damage: 20 }),
      overrides: () => ({ counter: numbers() }),
      effects: () => [effect('hit')],
    }),
  });
  const INPUTS = ['5L', '5M', '5H', '2L', '2M', 'j.M', 'j.H', 'L+M', '236S', '623S', '5S', '5E'];
  const OTHER_INPUTS = ['5[H]', ']M[', 'L,M', 'j.9', '5Z', '6,6,S'];
  const move = (index) => ({
    input: index > 2 && random.percent(25) ? [INPUTS[index], random.pick(OTHER_INPUTS)] : INPUTS[index],
    frames: { startup: int(3, 14), active: int(1, 8), recovery: int(2, 20), anticipation: 2, reset: 2 },
    hitbox: { ...box(), ...some(25, { to: box }) },
    ...attack(),
    ...some(18, {
      parry: () => ({ during: ['anticipation', 'commit'], ...some(40, { recovery: () => 1, on_parry: script }) }),
      reflect: () => ({ ...some(40, { box, speed: () => 1500, on_reflect: script }) }),
      spend: () => ({ fuel: pick(int(0, 150), 'self.phase * 4') }),
      whiff_recovery: () => int(1, 12),
      from: () => ['neutral', pick('hitstun', 'blockstun', 'dash', 'knockdown')],
      cancel_from: () => ({ moves: 'any', after: ['hit', 'shot', 'parry'] }),
      throw: () => ({ catches: ['grounded', 'airborne', 'stunned'], path: [{ frame: 9, ...vector(200) }] }),
      type: () => pick('projectile', 'special', 'super'),
      armor: () => ['commit', 'active'],
      autoguard: () => ['commit'],
      invincible: () => ['active'],
      pushbox: () => pick({ phantom: true }, { x: [int(-60, 0), int(10, 90)] }),
      leap: () => vector(),
      landing: () => pick(0, int(1, 20), 'continue'),
      travel: () => vector(200),
      no_gravity: () => true,
      cancelable: () => true,
      chain: () => true,
      reversal: () => true,
      condition,
      fire_on: () => 'either',
      shoot: () => ({ entity: pick('dart', 'post') }),
      cancels: () => [{ into: [random.pick(ids), 'jump', 'dash'], after: ['hit', 'block', 'whiff'] }],
    }),
    ...some(60, { script }),
    ...(random.percent(15) && {
      advantage: { hit: int(-5, 50), block: int(-15, 5) },
      hitstun: undefined,
      blockstun: undefined,
    }),
    ...(index > 8 && some(30, { activation: () => pick('quick_tech', 'protocol', 'full') })),
  });
  const form = (width) => ({
    body: { width, height: int(100, 240) },
    movement: some(40, {
      run: () => 9,
      air_jumps: () => 2,
      air_dashes: () => 1,
      air_block: () => true,
      pre_jump: () => 0,
      landing: () => 0,
    }),
  });

  return {
    format: 1,
    name: `Generated ${seed}`,
    variables: { n: 0 },
    gauges: {
      fuel: { max: 400, start: 300, regen: pick(1, -1, number()), delay: 20, on_full: script(2), on_empty: script(2) },
      rot: { counts: 'status.rot' },
      pal: { counts: 'health.pal' },
    },
    grey_health: { hit: int(0, 500), block: 1000, armor: 1000, delay: 10 },
    forms: { big: form(110), small: form(36) },
    statuses: {
      rot: { stacks: 3, damage: { val: 2, every: 15 }, stats: { speed: -200 }, locks: pick('dash', 'block', 'jump') },
    },
    states: { dazed: { ticks: int(1, 40), script: script(1) } },
    scripts: { curse: script(2), names: [{ flag: 'go' }, { store_entity: { into: 'kept' } }] },
    entities: {
      dart: {
        hitbox: box(),
        speed: vector(40),
        lifetime: 90,
        ...attack(),
        ...some(35, {
          aim: () => true,
          bounces: () => 2,
          walls: () => 'screen',
          gravity: () => 0.4,
          remain_time: () => 20,
          hits: () => int(2, 5),
          hit_interval: () => int(1, 30),
          pierce: () => random.percent(50),
          on_vanish: () => script(2),
          on_bounce: () => script(2),
        }),
      },
      pal: {
        health: 120,
        limit: 2,
        ...some(50, { follow: () => ({ x: int(-90, 90), speed: 6 }), script: () => script(1) }),
        moves: {
          swipe: {
            input: pick(']L[', '3S'),
            frames: { startup: int(1, 9), active: 4, recovery: 6 },
            hitbox: box(),
            ...attack(),
            ...some(40, {
              leap: vector,
              travel: () => vector(200),
              script: () => script(1),
              invincible: () => 'commit',
            }),
          },
          toss: { frames: { startup: 3, active: 1, recovery: 4 }, shoot: { entity: 'dart' } },
        },
      },
      post: {
        health: 50,
        limit: 3,
        gravity: 1,
        shooter: { projectile: 'dart', attack_speed: 2 },
        ...some(40, { follow: () => vector(90), script: () => script(1) }),
      },
    },
    effects: times(1, 4, () =>
      effect(
        pick(
          'round_start',
          'hit',
          'was_hit',
          'blocked',
          'turn_start',
          'turn_end',
          'damaged',
          'land',
          'form_start',
          'no_health',
        ),
      ),
    ),
    input_flags: [{ input: '2S', flag: 'go' }],
    moves: {
      ...Object.fromEntries(ids.map((id, index) => [id, move(index)])),
      aside: { input: '2E', activation: 'free', script: script(1), effects: [effect(pick('move', 'hit'))] },
      tap: { input: '6', activation: 'free', [pick('parry', 'reflect')]: { frames: [1, 8] } },
      escape: {
        input: '4E',
        activation: 'free',
        meter: { cost: int(0, 100) },
        condition: pick('self.hitstun', 'self.thrown', true),
        script: [{ transition: pick('neutral', 'dazed') }],
      },
    },
  };
}

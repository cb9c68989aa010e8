import { describe, expect, test } from 'vitest';
import { parseDetail } from '../../content/effect/detail.ts';
import { build, frames, game, grab, jab, pose, spar } from '../../lab/testing/spar.ts';
import { createMatch } from '../create.ts';
import { Input } from '../motion/buttons.ts';
import { RoundPhase } from '../state/match.ts';
import { step } from '../step.ts';
import { missionOf } from './allowances.ts';
import { chipsOf, stocksOf } from './display.ts';

const having = (...effects) => ({ effects: effects.map((effect) => ({ name: 'It', ...effect })) });
const jabbing = (inputs = '5L', more = {}) => ({ moves: { jab: { ...jab, damage: 100, ...more } }, inputs });
const mark = { add_special: { attribute: 'Mark', target: 'self' } };

/** Plays rounds of one second, with L pressed twice in each, and counts the events of a type in each round. */
async function byRound(character, type, starts) {
  const fighter = await build(character);
  const rounds = { ...game.rules.rounds, time: 60, entrance: 0, announce: 1, finish: 1, result: 2 };
  const match = createMatch({
    rules: { ...game.rules, rounds },
    characters: [fighter, await build({})],
    seed: 1,
    starts,
  });
  const counts = [0, 0, 0];
  const chips = [];
  while (match.round.phase !== RoundPhase.MatchOver) {
    step(match, match.round.phase === RoundPhase.Fight && [5, 30].includes(match.round.frame) ? Input.L : 0, 0);
    for (const event of match.events) if (event.type === type) counts[match.round.number - 1]++;
    if (match.round.frame === 1 && [RoundPhase.Fight, RoundPhase.Result].includes(match.round.phase))
      chips.push(chipsOf(match.fighters[0]).length);
  }
  return { counts, chips: chips.join(''), match };
}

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

describe('frequency', () => {
  const table = [
    ['unlimited', [2, 2, 2]],
    ['1/turn', [2, 2, 2]],
    ['1/round', [1, 1, 1]],
    ['1/scene', [1, 0, 0]],
    ['1/encounter', [1, 0, 0]],
    ['1/mission', [1, 0, 0]],
  ];

  test.each(table)('%s: an effect fires, and a move starts, %j times in three rounds', async (frequency, counts) => {
    expect(
      (await byRound({ moves: { a: pose('5L') }, ...having({ trigger: 'move', frequency }) }, 'effect')).counts,
    ).toEqual(counts);
    expect((await byRound({ moves: { a: pose('5L', { frequency }) } }, 'move')).counts).toEqual(counts);
  });

  test('1/turn is once however many hits the turn has', async () => {
    const hits = [{ frames: [4, 4] }, { frames: [6, 6] }];
    expect(
      (await spar({ ...jabbing('5L 5*30 5L', { hits }), ...having({ trigger: 'hit', frequency: '1/turn' }) })).ticks(
        'effect',
      ),
    ).toEqual([4, 35]);
  });

  test.each([
    ['1/scene', [1, 0, 0]],
    ['1/mission', [0, 0, 0]],
  ])('%s in the mission’s second match: %j', async (frequency, counts) => {
    const character = { moves: { a: pose('5L', { frequency }) } };
    const { match } = await byRound(character, 'move');
    expect((await byRound(character, 'move', [{ mission: missionOf(match.sides[0]) }, {}])).counts).toEqual(counts);
  });

  test('limited uses have a cost, are shared through `like`, and are shown', async () => {
    const moves = { a: pose('5L', { uses: 3, cost: 2 }), b: { like: 'a', input: '5M', cost: 1 } };
    expect((await spar({ moves, inputs: '5L 5*12 5L 5*12 5M 5*12 5M' })).moves()).toEqual(['a', 'b']);
    const { match, counts } = await byRound({ moves: { a: pose('5L', { uses: 3, refill: 'match' }) } }, 'move');
    expect([counts, stocksOf(match.fighters[0])]).toEqual([[2, 1, 0], [{ name: 'A', left: 0, most: 3 }]]);
  });
});

describe('duration', () => {
  // Player 1's turns are ticks 1-9 and 21-29; player 2's are 41-49.
  const lasts = async (duration, target = 'self') => {
    const effect = { trigger: 'active', frequency: '1/round', duration, add_special: { attribute: 'Mark', target } };
    const fight = await spar(
      { moves: { a: pose('5L') }, inputs: '5L 5*19 5L', ...having(effect) },
      { moves: { a: pose('5L') }, inputs: '5*40 5L' },
    );
    return fight.ticks('status_end');
  };

  test.each([
    [10, [13]],
    ['next_turn_start_self', [21]],
    ['next_turn_end_self', [30]],
    ['next_turn_start_target', [41]],
    ['next_turn_end_target', [50]],
    [undefined, []],
  ])('%s, from tick 2, ends on %j whoever bears it', async (duration, ticks) => {
    expect([await lasts(duration), await lasts(duration, 'enemy')]).toEqual([ticks, ticks]);
  });

  // One digit for each round's fight and result.
  test.each([
    ['round_start_2', '110000'],
    ['round_end_1', '100000'],
    ['round_end_2', '111000'],
    ['round', '100000'],
    [undefined, '111111'],
  ])('%s: %s', async (duration, chips) => {
    expect((await byRound(having({ frequency: '1/scene', duration, ...mark }), 'status')).chips).toBe(chips);
  });
});

describe('what an effect does', () => {
  test('the format’s example: resistance comes before overshield', async () => {
    const plating = having({
      trigger: 'round_start',
      add_resist: [{ resistance: 'kinetic', target: 'self' }],
      add_other: [{ type: 'overshield', val: 30, target: 'self' }],
    });
    expect((await spar(jabbing(), plating)).p2).toMatchObject({ health: 980, overshield: 0 });
  });

  test.each([
    [{ resistance: 'energy' }, 950],
    [{ resistance: 'kinetic' }, 900],
    [{ resistance: 'all' }, 950],
    [{ resistance: 'aoe' }, 900],
    [{ vulnerability: 'Energy' }, 800],
    [{ immunity: 'energy' }, 1000],
  ])('%j against 100 energy leaves %i', async (resist, health) => {
    expect((await spar(jabbing('5L', { damage_type: 'energy' }), having({ add_resist: [resist] }))).p2.health).toBe(
      health,
    );
  });

  test('damage, with a type, a range and an area', async () => {
    const burst = (range) => having({ range, damage: [{ val: 40, type: 'burn', aoe: true }] });
    expect([(await spar(burst(80))).p2.health, (await spar(burst(79))).p2.health]).toEqual([960, 1000]);
    const late = having({ trigger: 'tick', frequency: '1/round', damage: [{ val: 40, aoe: true }] });
    expect((await spar(late, having({ add_resist: { resistance: 'aoe' } }))).p2.health).toBe(980);
  });

  test('bonus damage adds to the triggering hit, or to every hit while it lasts', async () => {
    expect((await spar({ ...jabbing(), ...having({ trigger: 'hit', bonus_damage: 7 }) })).p2.health).toBe(893);
    expect(
      (await spar({ ...jabbing('5L 5*30 5L'), ...having({ duration: 20, bonus_damage: '1d1+6' }) })).p2.health,
    ).toBe(793);
  });

  test('a status changes stats, stacks, wounds over time and runs out', async () => {
    const statuses = { rot: { stacks: 2, stats: { speed: -250 }, damage: { val: 5, every: 10 }, duration: 30 } };
    const fight = await spar({ statuses, ...having({ add_status: ['rot', 'rot', 'rot'] }) }, { inputs: '4*10' });
    expect([fight.p2.x, fight.ticks('damage'), fight.p2.health, fight.ticks('status_end')]).toEqual([
      54.5,
      [10, 20, 30],
      970,
      [31],
    ]);
  });

  test.each([
    ['walk', '4*9', (fight) => fight.p2.x !== 40],
    ['jump', '8', (fight) => fight.of('jump').length > 0],
    ['dash', '4 5 4', (fight) => fight.of('dash').length > 0],
    ['block', '1*30', (fight) => fight.of('block').length > 0],
    ['normal', '5L', (fight) => fight.moves(2).length > 0],
    ['special', '5S', (fight) => fight.moves(2).length > 0],
    ['throw', '5H', (fight) => fight.moves(2).length > 0],
    ['super', '5E', (fight) => fight.moves(2).length > 0],
  ])('a status can lock %s', async (lock, inputs, happens) => {
    const moves = {
      a: pose('5L'),
      b: pose('5S', { type: 'special' }),
      c: pose('5H', { type: 'throw' }),
      d: pose('5E', { type: 'super' }),
    };
    const play = (locks) =>
      spar(
        { ...jabbing('5*20 5L'), statuses: { hex: { locks } }, ...having({ add_status: 'hex' }) },
        { moves, inputs },
      );
    expect([happens(await play([lock])), happens(await play(lock === 'dash' ? 'jump' : 'dash'))]).toEqual([
      false,
      true,
    ]);
  });

  test('immunity keeps another character’s status off', async () => {
    const poisoner = { ...jabbing('5L', { effects: [{ add_status: 'poison' }] }), statuses: { poison: {} } };
    expect((await spar(poisoner)).of('status')).toHaveLength(1);
    expect((await spar(poisoner, having({ add_resist: { immunity: 'poison' } }))).of('status')).toEqual([]);
  });

  test('markers can be tested and removed', async () => {
    const effects = having(
      { add_special: 'Locked On' },
      { trigger: 'hit', condition: 'target.special.locked_on', bonus_damage: 1, remove_special: ['Locked On'] },
    );
    expect((await spar({ ...jabbing('5L 5*30 5L'), ...effects })).p2.health).toBe(799);
  });

  test('hp stops at the maximum, and repairs are capped charges that moves spend', async () => {
    const mend = pose('5L', { repairs: 1, effects: [{ add_other: { type: 'hp', val: 60 } }] });
    const find = pose('5M', { effects: [{ add_other: { type: 'repair', val: 9 } }] });
    const fight = await spar({
      repairs: 1,
      moves: { mend, find },
      start: { health: 900 },
      inputs: '5L 5*12 5L 5*12 5M 5*12 5L 5*12 5L',
    });
    expect([fight.moves(), fight.of('heal').map(({ value }) => value)]).toEqual([
      ['mend', 'find', 'mend'],
      [60, 40],
    ]);
  });

  test.each([
    [['soft'], 925],
    [['hard'], 950],
    [['hard', 'none'], 900],
  ])('cover %j leaves %i after a projectile of 100, and is no help against a strike', async (levels, health) => {
    const covered = having({ add_other: levels.map((val) => ({ type: 'cover', val })) });
    expect([
      (await spar(jabbing('5L', { type: 'projectile' }), covered)).p2.health,
      (await spar(jabbing(), covered)).p2.health,
    ]).toEqual([health, 900]);
  });

  test('only <b>, <i> and <br> are markup in detail', () => {
    expect(parseDetail('<b>a<I>b</b></i><br/><img src=x>')).toEqual([
      { text: 'a', bold: true, italic: false },
      { text: 'b', bold: true, italic: true },
      { text: '\n', bold: false, italic: false },
      { text: '<img src=x>', bold: false, italic: false },
    ]);
  });
});

describe('rolls', () => {
  const rolled = (keys, one, two) =>
    spar(
      { stats: one, statuses: { hex: {} }, ...having({ trigger: 'tick', damage: 2, ...keys }) },
      { stats: two },
      { ticks: 200 },
    );
  const wounds = (fight) => fight.of('damage').length;

  test('a save that reaches the save target negates the effect, and every roll is shown', async () => {
    const fight = await rolled({ save: 'agi' }, { save_target: 14 }, { agi: 3 });
    const rolls = fight.of('roll', 2);
    expect([
      rolls.length,
      Math.min(...rolls.map(({ value }) => value)),
      Math.max(...rolls.map(({ value }) => value)),
    ]).toEqual([200, 4, 23]);
    expect(fight.ticks('damage')).toEqual(rolls.filter(({ value }) => value < 14).map(({ tick }) => tick));
  });

  test.each([
    ['melee', 'grit', 'evasion'],
    ['ranged', 'grit', 'evasion'],
    ['tech', 'tech', 'e_defense'],
  ])('a %s attack rolls %s against %s', async (attack, bonus, defence) => {
    expect(wounds(await rolled({ attack }, {}, { [defence]: 21 }))).toBe(0);
    expect(wounds(await rolled({ attack }, { [bonus]: 20 }, { [defence]: 21 }))).toBe(200);
  });

  test('save wins if both are given', async () => {
    expect(
      wounds(await rolled({ attack: 'melee', save: { stat: 'hull' } }, { save_target: 99 }, { evasion: 99 })),
    ).toBe(200);
  });

  test('a status’s own save keeps only that off', async () => {
    const fight = await rolled({ add_status: { id: 'hex', save: 'eng' } }, {}, { eng: 50 });
    expect([wounds(fight), fight.of('status')]).toEqual([200, []]);
  });
});

describe('activation', () => {
  const opener = { ...jab, cancels: [{ into: 'next' }] };
  const after = async (first, next) =>
    (
      await spar({
        moves: { opener: { ...opener, activation: first }, next: pose('5M', { activation: next }) },
        inputs: '5L 5*4 5M 5*30 5M',
      })
    ).ticks('move');

  test.each([
    ['quick', 'quick', [1, 6, 37]],
    ['full', 'quick', [1, 37]],
    ['quick', 'full', [1, 37]],
    ['quick', 'protocol', [1, 37]],
    ['protocol', 'quick', [1, 6, 37]],
    ['Full Tech', 'quick', [1, 37]],
  ])('%s into %s starts moves on %j', async (first, next, ticks) => {
    expect(await after(first, next)).toEqual(ticks);
  });

  test('a free move runs without interrupting anything, even hitstun', async () => {
    const shout = { input: '5E', activation: 'free', script: [{ wait: 2 }, { add_meter: 5 }] };
    const fight = await spar(
      { moves: { jab: { ...jab, meter: { hit: 0 } }, shout }, inputs: '5L 5E' },
      { moves: { shout }, inputs: '5*6 5E' },
    );
    expect([fight.ticks('hit'), fight.p1.meter, fight.ticks('move', 2), fight.at(9).p2.state]).toEqual([
      [4],
      5,
      [7],
      'Hitstun',
    ]);
  });

  test('a reaction starts on its trigger, as often as its frequency allows', async () => {
    const riposte = { ...jab, input: undefined, activation: 'reaction', trigger: 'blocked', frequency: '1/round' };
    const fight = await spar(jabbing('5L 5*40 5L'), { moves: { riposte }, inputs: '1*90' });
    expect([fight.ticks('block'), fight.ticks('move', 2)]).toEqual([[4, 45], [5]]);
  });

  test.each(['quick_tech', 'full_tech', 'invade'])(
    '%s makes a tech roll, and misses when it fails',
    async (activation) => {
      const against = async (e_defense) =>
        (await spar(jabbing('5L', { activation }), { stats: { e_defense } })).events.map(({ type }) => type);
      expect([await against(1), await against(21)]).toEqual([
        ['move', 'roll', 'hit'],
        ['move', 'roll'],
      ]);
    },
  );
});

describe('forms', () => {
  const swap = (form) => pose('5H', { script: [{ change_form: form }] });
  const forms = {
    mech: {
      body: { height: 240 },
      movement: { walk: 1 },
      moves: { out: swap('pilot'), stomp: pose('5L') },
      effects: [{ add_resist: { resistance: 'all' } }],
    },
    pilot: { body: { height: 90 }, movement: { walk: 5 }, moves: { back: swap('mech') } },
  };
  const shared = { wave: pose('5M'), poke: pose('5L', { pilot: true }) };

  test('each has its own moves, beside the shared ones', async () => {
    const fight = await spar({
      forms,
      moves: shared,
      inputs: ['5L', '5M', '5H', '5L', '5M', '5H', '5L'].join(' 5*12 '),
    });
    expect(fight.moves()).toEqual(['stomp', 'wave', 'out', 'poke', 'wave', 'back', 'stomp']);
  });

  test('each has its own body and effects', async () => {
    expect((await spar({ forms, x: -300, inputs: '6*10 5H 5*12 6*10' })).p1.x).toBe(-240);
    const low = jabbing('5*20 5L', { hitbox: { x: [20, 110], y: [0, 50] } });
    expect([(await spar({ forms }, low)).p1.health, (await spar({ forms, inputs: '5H' }, low)).p1.health]).toEqual([
      950, 900,
    ]);
    expect((await spar({ forms, inputs: '5H' }, jabbing('5*20 5L'))).p1.health).toBe(1000);
  });
});

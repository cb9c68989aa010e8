import { describe, expect, test } from 'vitest';
import { faults, faultsOf, frames, jab, pose, spar } from '../../lab/testing/spar.ts';

const drive = {
  gauges: { drive: { max: 600, start: 600 } },
  moves: { dodge: pose('5Z', { spend: { drive: 100 } }), feint: pose('2Z') },
  effects: [{ trigger: 'jump', script: [{ debug: { value: 'self.doing.dodge' } }, { transition: 'dodge' }] }],
};
const under = (one, two = {}, files = { 'drive.yaml': drive }) =>
  spar(one, two, { rules: { system: Object.keys(files) }, files });

describe('a system', () => {
  test('gives its moves and gauges to every character, in place of the shipped ones', async () => {
    const played = await under({ inputs: '5Z' }, { id: 'kaiya', inputs: '5Z' });
    expect([played.moves(1), played.moves(2), played.p2.gauges]).toEqual([['dodge'], ['dodge'], { drive: 500 }]);
  });

  test('can be switched off', async () => {
    const played = await spar({ inputs: '5Z' }, {}, { rules: { system: [] } });
    expect([played.moves(), played.p1.gauges]).toEqual([[], {}]);
  });

  test("gives way to a character's own move, state or gauge of the same id, and to its own input", async () => {
    const own = await under({ moves: { dodge: pose('5L') }, gauges: { drive: { start: 3 } }, inputs: '5L 5*20 5Z' });
    expect([own.moves(), own.p1.gauges]).toEqual([['dodge'], { drive: 3 }]);
    expect((await under({ states: { dodge: {} }, inputs: '5Z' })).moves()).toEqual([]);
    expect((await under({ moves: { mine: pose('5Z') }, inputs: '5Z' })).moves()).toEqual(['mine']);
  });

  test('a move that is like its own id changes the one from the system', async () => {
    const played = await under({ moves: { dodge: { like: 'dodge', spend: { drive: 1 } } }, inputs: '5Z' });
    expect(played.p1.gauges.drive).toBe(599);
  });

  test('loses a move to `remove`, though its other parts name it', async () => {
    const played = await under({ remove: 'dodge', inputs: '5Z 5*20 8' });
    expect([played.moves(), played.debug()]).toEqual([[], [0]]);
  });

  test('a later file changes an earlier one key by key', async () => {
    const files = { 'drive.yaml': drive, 'mine.yaml': { remove: 'feint', moves: { dodge: { spend: { drive: 5 } } } } };
    const played = await under({ inputs: '2Z' }, {}, files);
    expect([played.moves(), played.p1.gauges.drive]).toEqual([['dodge'], 595]);
  });

  test("its groups reach a character's moves, and a character's do not reach its moves", async () => {
    const files = {
      'a-system.yaml': {
        groups: { light: { damage: 7 } },
        moves: { poke: { ...jab, input: '5Z', damage: undefined } },
      },
    };
    const one = {
      groups: { normal: { damage_bonus: 1000 } },
      moves: { jab: { ...jab, damage: undefined } },
      inputs: '5L 5*30 5Z',
    };
    expect((await under(one, {}, files)).damages()).toEqual([14, 30]);
  });

  test("does not hide a character's group that has the name of one of its moves", async () => {
    const moves = { jab: { ...jab, cancels: [{ into: 'burst' }] }, blast: pose('5M', { group: 'burst' }) };
    expect((await spar({ moves, inputs: '5L 5*4 5M' })).moves()).toEqual(['jab', 'blast']);
  });

  test('leaves the dice as they were without it', async () => {
    const roller = { moves: { jab: { ...jab, script: [{ debug: { value: '9d999' } }] } }, inputs: '5L' };
    expect((await spar(roller)).events).toEqual((await spar(roller, {}, { rules: { system: [] } })).events);
  });

  test.each([
    [
      { 'rules.yaml': 'system: [drvie]' },
      /^rules\.yaml:1:10: error: cannot find the system drvie\.yaml.*phase, classic, drive/,
    ],
    [{ 'rules.yaml': 'system: [phase, phase]' }, /warning: phase is listed twice/],
    [
      { 'rules.yaml': 'system: s.yaml', 's.yaml': 'bio: Hello' },
      /^s\.yaml:1:1: warning: "bio" has no effect in a system/,
    ],
    [
      { 'rules.yaml': 'system: s.yaml', 's.yaml': { moves: { a: pose('5Z', { damage: 3 }) } } },
      /^s\.yaml:.*"damage" has no effect/,
    ],
    [
      { 'rules.yaml': 'system: s.yaml', 's.yaml': { moves: { a: pose('5Z', { spend: { b: 3 } }) } } },
      /^s\.yaml:.*unknown gauge "b"/,
    ],
  ])('a fault is named: %#', async (files, message) => {
    expect(await faults(files)).toEqual([expect.stringMatching(message)]);
  });

  test('a `remove` that names nothing gets a warning', async () => {
    expect(await faultsOf({ remove: 'brust' })).toEqual([expect.stringMatching(/warning: .*no move "brust".*"burst"/)]);
  });
});

describe('the classic system', () => {
  const classic = (one, two, ticks) => spar(one, two, { rules: { system: ['classic'] }, ticks });
  const jabbing = (more = {}, inputs = '5*10 5L') => ({ moves: { jab: { ...jab, ...more } }, inputs });

  test.each([
    ['mid', '5*10 6', 1],
    ['mid', '6*20', 0],
    ['mid', '6 5*9 6', 0],
    ['low', '5*10 6', 0],
    ['low', '5*10 2', 1],
    ['low', '5*10 1*9', 0],
  ])('a %s blow, against %s', async (height, inputs, parries) => {
    expect((await classic(jabbing({ height }), { inputs })).of('parry')).toHaveLength(parries);
  });

  test('enough damage leaves a fighter dizzy, and unable to block', async () => {
    const { at, of } = await classic(jabbing({ damage: 220 }, '5L 5*19 5L 5*59 5L'), { inputs: '5*40 1*99' });
    expect([at(10).p2.gauges.dizzy, at(60).p2.state, at(60).p2.gauges.dizzy, of('hit').length]).toEqual([
      220,
      'Move',
      0,
      3,
    ]);
  });

  test('the gauge drains, and a quarter of the damage comes back', async () => {
    const { p2 } = await classic(jabbing({ damage: 100 }), {}, 300);
    expect([p2.gauges.dizzy, p2.health]).toEqual([0, 925]);
  });
});

describe('the drive system', () => {
  const driving = (one, two, ticks) => spar(one, two, { rules: { system: ['drive'] }, ticks });
  const stunOf = ({ trace }, state) => trace.filter(({ p2 }) => p2.state === state).length;

  test('Crush absorbs a blow as grey health, and crumples', async () => {
    const played = await driving(
      { inputs: '5Z' },
      { moves: { jab: { ...jab, ...frames(4, 3, 40) } }, inputs: '5*5 5L' },
      200,
    );
    expect([played.at(12).p1.greyHealth, played.at(2).p1.gauges.drive]).toEqual([30, 5000]);
    expect([played.of('hit', 1)[0].opening, stunOf(played, 'Hitstun')]).toEqual(['punish', 106]);
  });

  test('Rush costs more out of a normal, and adds four ticks to the next', async () => {
    const neutral = await driving({ moves: { jab }, inputs: '6Z 5*8 5L' });
    expect([neutral.at(2).p1.gauges.drive, stunOf(neutral, 'Hitstun')]).toEqual([5000, 18]);
    const cancelled = await driving({ moves: { jab }, inputs: '5L 5*3 6Z 5*7 5L' });
    expect([cancelled.at(6).p1.gauges.drive, cancelled.combo()]).toEqual([3000, 2]);
  });

  test('running dry exhausts a fighter until the gauge is full', async () => {
    const dry = { start: { gauges: { drive: 100 } }, inputs: '1*50 5Z' };
    const played = await driving({ moves: { jab }, inputs: '5L 5*29 5L' }, dry, 1100);
    expect([stunOf(played, 'Blockstun'), played.moves(2)]).toEqual([9 + 13, []]);
    expect([played.of('status').length, played.of('status_end').length, played.p2.gauges.drive]).toEqual([1, 1, 6000]);
  });
});

test.each(['classic', 'drive'])('the %s system has no fault', async (id) => {
  expect(await faults({ 'rules.yaml': `system: [${id}]` })).toEqual([]);
});

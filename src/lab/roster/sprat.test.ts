import { describe, expect, test } from 'vitest';
import { parseInputs } from '../../content/scenario/inputs.ts';
import { State } from '../../core/state/fighter.ts';
import { CM } from '../../core/units.ts';
import { playScenario } from '../scenario.ts';
import { buildWithWarnings, jab, ownMoves, spar } from '../testing/spar.ts';

const { scenario } = await spar({ id: 'sprat' }, { moves: { jab } }, { ticks: 1 });
const [sprat, usual] = scenario.setup.characters;

/** Sprat, with a full meter, against a fighter with a four-frame jab. He is loaded only once. */
function play(inputs, replies = '', { x = [-40, 40], health, opponent = usual, ticks = 200 } = {}) {
  const starts = [
    { x: x[0] * CM, meter: 1000 },
    { x: x[1] * CM, health },
  ];
  const facing = Math.sign(x[1] - x[0]);
  const trace = [];
  const result = playScenario(
    {
      ...scenario,
      setup: { ...scenario.setup, characters: [sprat, opponent], starts },
      inputs: [parseInputs(inputs, facing).value, parseInputs(replies, -facing).value],
      ticks,
    },
    ({ fighters }) => trace.push(fighters.map(({ x, y, state }) => ({ x: x / CM, y: y / CM, state }))),
  );
  const of = (type, player = 1) => result.events.filter((event) => event.type === type && event.player === player);
  return { ...result, trace, of, moves: (type) => of(type).map(({ move }) => move) };
}

const JUMP = '8*14';
const TWO_PARTS = '2 3 6S 5*14 5S 5*20';
const STAND = '5*10 4*190';
const CROUCH = '1*200';

const versions = (id, motion, shortcut, before = '') => ({
  [id]: `${before} ${motion}S`,
  [`${id}_easy`]: `${before} ${shortcut}S`,
  [`${id}_ex`]: `${before} ${motion}E`,
});
const INPUTS = {
  hook_jab: '5L',
  pin_rap: '5M',
  mule_kick: '5H',
  toe_rap: '2L',
  ankle_hook: '2M',
  handstand: '2H',
  deck_sweep: '3H',
  cartwheel: '6M',
  air_hook: `${JUMP} 5L`,
  air_scissors: `${JUMP} 5M`,
  air_pin: `${JUMP} 5H`,
  wall_jump: '7*16 9',
  capstan: '5LM',
  overboard: '4LM',
  air_throw: `${JUMP} 5LM`,
  ...versions('hand_over_hand', '2 3 6', '5'),
  ...versions('aloft', '6 2 3', '6'),
  ...versions('yardarm', '2 1 4', '4'),
  ...versions('bilge_rat', '2 5 2', '2'),
  ...versions('plumb_line', '2 1 4', '5', JUMP),
  haul_away: TWO_PARTS,
  keelhaul: `${TWO_PARTS} 2S`,
  masthead: `${TWO_PARTS} 6S`,
  avast: `${TWO_PARTS} 4S`,
  cats_cradle: '2 3 6 2 3 6S',
};

test('every move comes out from its own input', () => {
  const typed = ownMoves(sprat).filter(({ id, isState }) => !isState && id !== 'cradle');
  const last = ({ id }) =>
    play(INPUTS[id], CROUCH, { x: [-720, -640], ticks: 70 })
      .moves('move')
      .at(-1);
  expect(typed.map(last)).toEqual(typed.map(({ id }) => id));
});

describe('Hand over Hand', () => {
  test.each(['2S', '6S'])('is a combo that knocks down when it ends with %s', (ender) => {
    const { of } = play(`${TWO_PARTS} ${ender}`);
    expect(of('hit').map(({ combo }) => combo)).toEqual([1, 2, 3]);
    expect(of('knockdown', 2)).toHaveLength(1);
  });

  test.each([
    ['2S', STAND, ['keelhaul']],
    ['2S', CROUCH, []],
    ['6S', STAND, []],
    ['6S', CROUCH, ['masthead']],
  ])('ended with %s against the guard %s lands %j', (ender, guard, hits) => {
    expect(play(`${TWO_PARTS} ${ender}`, guard).moves('hit')).toEqual(hits);
  });

  test('can stop short and throw someone who keeps blocking', () => {
    expect(play(`${TWO_PARTS} 4S 5*26 5LM`, CROUCH).moves('slam')).toEqual(['capstan']);
  });

  test('loses its overhead to a jab', () => {
    const { of, moves } = play(`${TWO_PARTS} 6S`, '1*60 5L');
    expect(of('hit', 2)).toHaveLength(1);
    expect(moves('hit')).toEqual([]);
  });
});

test.each(['3S', '3E'])('Aloft on %s ends a juggle in the corner', (button) => {
  const { moves } = play(`2H 5*20 6 2 ${button} ${'5L 5 '.repeat(60)}`, '', { x: [640, 720] });
  expect(moves('hit').at(-1)).toMatch(/^aloft/);
});

describe('getting in', () => {
  test('he runs for as long as forward is held', () => {
    const { trace } = play('6 5 6*40', '', { x: [-280, 280], ticks: 42 });
    expect(trace.at(-1)[0].state).toBe(State.Run);
    expect(trace.at(-1)[0].x).toBeGreaterThan(40);
  });

  test('he has one air dash in a jump', () => {
    expect(play('8*16 6 5 6 5*17 6 5 6', '', { x: [-280, 280] }).of('dash')).toHaveLength(1);
  });

  test('the wall jump needs the edge of the screen, and cannot climb it', () => {
    expect(play('7*16 9').moves('move')).toEqual([]);
    expect(play(`7*16 ${'9 7 '.repeat(20)}`, '', { x: [-720, -640] }).moves('move')).toEqual(['wall_jump']);
  });

  test('Bilge Rat changes sides', () => {
    const { p1, p2 } = play('2S');
    expect(p1.x).toBeGreaterThan(p2.x);
  });
});

describe("Cat's Cradle", () => {
  const HITS = ['cats_cradle', ...Array(5).fill('cradle')];
  const sized = async (width, height) =>
    (await buildWithWarnings({ body: { width, height, crouch_height: height - 40 }, moves: { jab } })).character;

  test.each([
    ['in the open', '5SE', [-40, 40]],
    ['facing left', '5SE', [40, -40]],
    ['in the corner', '5SE', [640, 720]],
    ['out of the corner', '5SE', [-720, -640]],
    ['on a launched victim', '2H 5*20 5SE', [-40, 40]],
  ])('lands every hit %s, and is over in three seconds', (_, inputs, x) => {
    const { of, moves, trace } = play(inputs, '', { x, ticks: 300 });
    expect(moves('hit').slice(-6)).toEqual(HITS);
    const caught = of('hit').at(-6).tick;
    expect(trace[caught + 179][0].state).toBe(State.Stand);
  });

  test.each([
    [44, 120],
    [100, 230],
  ])('lands every hit on a body %i by %i', async (width, height) => {
    expect(play('5SE', '', { opponent: await sized(width, height), ticks: 240 }).moves('hit')).toEqual(HITS);
  });

  test('knocks out only with its last hit', () => {
    const { events, of } = play('5SE', '', { health: 20, ticks: 240 });
    expect(of('hit')).toHaveLength(6);
    expect(events.find(({ type }) => type === 'ko').tick).toBe(of('hit').at(-1).tick);
  });

  test('has no cinematic when it is blocked', () => {
    expect(play('5SE', CROUCH).moves('move')).toEqual(['cats_cradle']);
  });

  test('plays to its end though both players press Phase', () => {
    const presses = `5*80 ${'5Z 5 '.repeat(50)}`;
    expect(play(`5SE ${presses}`, presses, { ticks: 240 }).moves('hit')).toEqual(HITS);
  });
});

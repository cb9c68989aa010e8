import { describe, expect, test } from 'vitest';
import { parseInputs } from '../../content/scenario/inputs.ts';
import { Height } from '../../core/definitions/attack.ts';
import { State } from '../../core/state/fighter.ts';
import { CM, NONE } from '../../core/units.ts';
import { playScenario } from '../scenario.ts';
import { ownMoves, ruleset, shippedRoster } from '../testing/spar.ts';

const roster = await shippedRoster();
const characterOf = (id) => roster.find((loaded) => loaded.id === id).character;
const odile = characterOf('odile');

/** Odile against Kaiya, 80 cm apart unless told otherwise. The roster is loaded once, to keep these quick. */
function play(one, two = {}, ticks = 300) {
  const start = ({ x, health, meter, gauges }, usualX) => ({ x: (x ?? usualX) * CM, health, meter, gauges });
  const setup = {
    rules: ruleset.rules,
    characters: [odile, characterOf(two.id ?? 'kaiya')],
    starts: [start(one, -40), start(two, 40)],
    seed: 1,
    sparring: true,
  };
  const inputs = [parseInputs(one.inputs, 1).value, parseInputs(two.inputs ?? '5', -1).value];
  const sandwiched = [];
  const states = [];
  const result = playScenario({ setup, inputs, cpu: [], ticks, expect: {} }, ({ fighters: [me, foe] }) => {
    const constance = me.owner.entities.find(({ alive }) => alive);
    sandwiched.push(constance !== undefined && (constance.x - foe.x) * (me.x - foe.x) < 0);
    states.push([me.state, foe.state]);
  });
  const of = (type, player = 1) => result.events.filter((event) => event.type === type && event.player === player);
  return { ...result, of, sandwiched, states, moves: of('move').map(({ move }) => move) };
}

const JUMP = '8 5*12';
const INPUTS = {
  nick: '5L',
  rap: '5M',
  roughing_out: '5H',
  clog: '2L',
  long_shaving: '2M',
  against_the_grain: '2H',
  sweep_the_shop: '3H',
  peg: '6M',
  air_nick: `${JUMP} 5L`,
  clapper: `${JUMP} 5M`,
  air_mallet: `${JUMP} 5H`,
  trestle: '5LM',
  timber: '4LM',
  dead_weight: `${JUMP} 5LM`,
  heartwood: '2 5 2S*4',
  heartwood_easy: '2S*4',
  heartwood_ex: '2E*4',
  bowsprit: '2 3 6S*4 6',
  bowsprit_easy: '5S*4',
  bowsprit_ex: '5E*4',
  capstan: '2 1 4S*4 4',
  capstan_easy: '4S*4 4',
  capstan_ex: '4E*4 4',
  crest: '6 2 3S*4 3',
  crest_easy: '6S*4 6',
  crest_ex: '6E*4 6',
  launching_day: '5SE*4',
};

describe('her inputs', () => {
  test.each([
    ...Object.entries(INPUTS),
    ['bowsprit_ex', '2 3 6E*12 6'],
    ['capstan_ex', '2 1 4E*12 4'],
    ['crest_ex', '6 2 3E*12 3'],
    ['launching_day', '2 3 6 2 3 6S*4'],
  ])('%s, and nothing else, comes from %s', (move, inputs) => {
    expect(play({ inputs, meter: 1000, x: -300 }, { x: 300 }, 70).moves).toEqual([move]);
  });

  test('those are all the moves that she lists, but for Mend', () => {
    const listed = ownMoves(odile).filter(({ hidden, isState }) => !hidden && !isState);
    expect(listed.map(({ id }) => id).sort()).toEqual([...Object.keys(INPUTS), 'mend'].sort());
  });
});

describe('Constance', () => {
  test('a tap of S hits from where a round starts, and leaves the opponent between the two', () => {
    const fight = play({ inputs: '5S*4', x: -130 }, { x: 130 }, 80);
    expect([fight.of('hit').length, fight.sandwiched.at(-1)]).toEqual([1, true]);
  });

  test('holding S walks her behind the opponent, and the release starts a combo from both sides', () => {
    const fight = play({ inputs: '5S*70 5*23 5M' });
    expect(fight.sandwiched[68]).toBe(true);
    expect(fight.of('hit')).toMatchObject([{ move: 'bowsprit_easy' }, { move: 'rap', combo: 2 }]);
  });

  test('she attacks while Odile blocks', () => {
    const fight = play({ inputs: '4S*102 4*60', x: -715 }, { inputs: '5*90 5H', x: -635 });
    const [{ tick }] = fight.of('move').filter(({ move }) => move === 'capstan_easy');
    expect(fight.of('block', 2)).toHaveLength(1);
    expect(fight.states[tick - 1][0]).toBe(State.Blockstun);
  });

  test('a hit on Odile stops her attack', () => {
    const fight = play({ inputs: '5S' }, { inputs: '5*3 5L' });
    expect([fight.moves, fight.of('hit')]).toEqual([['bowsprit_easy', 'falter'], []]);
  });

  test('her wounds drain the gauge twice over', () => {
    const struck = play({ inputs: '5', x: -720 }, { inputs: '5*40 5H', x: -640 }, 90);
    const [{ damage }] = struck.of('damage', 2);
    expect(struck.p1.gauges.constance).toBe(1000 - 2 * damage);
  });

  test('the attack that empties the gauge still lands, and she is then out until it is full', () => {
    const fight = play({ inputs: '5S 5*100 6S 6', gauges: { constance: 10 } }, {}, 640);
    expect(fight.of('hit')).toHaveLength(1);
    expect(fight.moves).toEqual(['bowsprit_easy', 'slump', 'mend', 'rouse']);
    expect(fight.of('move').at(-1).tick).toBeGreaterThan(500);
  });

  test('the gauge ends her pressure in the corner', () => {
    const fight = play({ inputs: '4S 4 5*4 5L 5*4 '.repeat(50), x: 640 }, { inputs: '1*480', x: 720 }, 480);
    expect(fight.moves.filter((move) => move !== 'nick' && move !== 'mend')).toEqual([
      ...Array(4).fill('capstan_easy'),
      'slump',
    ]);
    expect(fight.events.filter(({ type }) => type === 'guard_break')).toEqual([]);
  });

  test('all her blows are mids, so none makes an unblockable with an overhead or a low of Odile’s', () => {
    const hits = odile.moves.filter(({ performer }) => performer !== NONE).flatMap((move) => move.hits);
    expect(new Set(hits.map(({ attack }) => attack.height))).toEqual(new Set([Height.Mid]));
  });
});

describe('the duet', () => {
  const SUPER = { inputs: '5SE', meter: 750 };

  test.each([
    ['in the open', {}, {}],
    ['in the corner', { x: 630 }, { x: 715 }],
    ['out of her own corner', { x: -715 }, { x: -630 }],
    ['on the largest body', {}, { id: 'bollard', x: 50 }],
    ['on a launched victim', { inputs: '2H 5*14 5SE' }, {}],
    ['while Constance is becalmed', { inputs: '5S 5*130 5SE', gauges: { constance: 10 } }, {}],
    ['while Constance attacks', { inputs: '4S 4 5*6 5SE' }, {}],
  ])('lands all nine blows %s, in under three seconds', (_, one, two) => {
    const fight = play({ ...SUPER, ...one }, two, 400);
    const hits = fight.of('hit').filter(({ move }) => /duet|launching_day/.test(move));
    expect(hits).toHaveLength(9);
    expect(hits.at(-1).combo - hits[0].combo).toBe(8);
    expect(fight.states.findLastIndex(([state]) => state === State.Move) - hits[0].tick).toBeLessThan(180);
    expect(fight.p1.gauges.constance).toBeGreaterThanOrEqual(500);
  });

  test('knocks out only with its last blow', () => {
    const fight = play(SUPER, { health: 20 });
    expect(fight.of('hit').at(-1)).toMatchObject({
      move: 'duet_launch',
      tick: fight.events.find(({ type }) => type === 'ko').tick,
    });
  });

  test('does not play on block', () => {
    expect(play(SUPER, { inputs: '1*200' }).moves).toEqual(['launching_day']);
  });
});

test('her reversal lands only once in a combo, even with Capstan holding the opponent in the corner', () => {
  const counts = [8, 16, 24, 32].map((wait) => {
    const inputs = `2 1 4E 5*${wait} ${'2 2E '.repeat(60)}`;
    const hits = play({ inputs, x: 640, meter: 1000 }, { x: 715 }, 150).of('hit');
    return hits.filter(({ move, combo }) => move === 'heartwood_ex' && combo > 1).length;
  });
  expect(Math.max(...counts)).toBe(1);
});

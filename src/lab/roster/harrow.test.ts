import { describe, expect, it } from 'vitest';
import { parseInputs } from '../../content/scenario/inputs.ts';
import { CM } from '../../core/units.ts';
import { playScenario } from '../scenario.ts';
import { ruleset, shippedRoster } from '../testing/spar.ts';

const roster = await shippedRoster();
const characterOf = (id) => roster.find((fighter) => fighter.id === id).character;

/** Harrow, with a full meter, against an opponent `gap` centimetres away. */
function play(inputs, { gap = 200, x = -100, against = 'kaiya', answer = '', health, ticks = 150 } = {}) {
  const result = playScenario({
    setup: {
      rules: ruleset.rules,
      characters: [characterOf('harrow'), characterOf(against)],
      seed: 1,
      sparring: true,
      starts: [
        { x: x * CM, meter: 1000 },
        { x: (x + gap) * CM, health },
      ],
    },
    inputs: [parseInputs(inputs, 1).value, parseInputs(answer, -1).value],
    cpu: [],
    ticks,
  });
  const of = (type, player = 1) => result.events.filter((event) => event.type === type && event.player === player);
  return { ...result, of, moves: of('move').map(({ move }) => move), hits: of('hit') };
}

const JUMP = '8*8';
const INPUTS = {
  pommel: '5L',
  probe: '5M',
  levy: '5H',
  full_levy: '5H*40',
  boot: '2L',
  bilge_probe: '2M',
  hoist: '2H',
  dredge: '3H',
  rubber_stamp: '6M',
  air_boot: `${JUMP} 5L`,
  air_probe: `${JUMP} 5M`,
  air_levy: `${JUMP} 5H`,
  entry_refused: '5LM',
  transshipment: '4LM',
  unloading: `${JUMP} 5LM`,
  sounding: '2 3 6S',
  sounding_easy: '5S',
  deep_sounding: '2 3 6S 5S*40',
  deep_sounding_easy: '5S*40',
  sounding_ex: '2 3 6E',
  send_back: '6 2 3S',
  send_back_easy: '6S',
  send_back_ex: '6 2 3E',
  declare: '2 1 4S',
  declare_easy: '4S',
  declare_ex: '2 1 4E',
  inspect: '2 5 2S',
  inspect_easy: '2S',
  inspect_ex: '2 5 2E',
  spot_check: '2S 5*14 5L',
  below_decks: '2S 5*14 5M',
  top_copy: '2S 5*14 5H',
  stand_down: '2S 5*14 5S',
  final_clearance: '2 3 6 2 3 6S',
};

describe('Harrow', () => {
  it('does every move from its own input', () => {
    const last = Object.values(INPUTS).map((inputs) => play(inputs, { gap: 600, ticks: 50 }).moves.at(-1));
    expect(last).toEqual(Object.keys(INPUTS));
  });

  it('hits hardest with the tip', () => {
    for (const inputs of ['5M', '5H', '2M', '2 3 6S']) {
      const [near, far] = [120, inputs === '2 3 6S' ? 290 : 235].map((gap) => play(inputs, { gap }).hits[0].damage);
      expect(far / near, inputs).toBeCloseTo(1.25, 1);
    }
  });

  it('recovers later from a miss than from a hit', () => {
    const secondMove = (gap) => play(`5M ${'5 5L '.repeat(30)}`, { gap }).of('move')[1].tick;
    const hitstop = 11;
    expect(secondMove(400) - (secondMove(150) - hitstop)).toBeGreaterThanOrEqual(8);
  });

  it('reaches a standing opponent earlier in a downward swing than a crouching one', () => {
    const [standing, crouching] = ['5*40', '2*40'].map((answer) => play('5H', { answer }).hits[0].tick);
    expect(standing).toBeLessThan(crouching);
  });

  it('loses to a jab up close', () => {
    const fight = play('5L', { gap: 70, answer: '5L' });
    expect([fight.hits.length, fight.of('hit', 2).length]).toEqual([0, 1]);
  });

  it('counters a strike, but catches a low only when enhanced', () => {
    const outcome = (inputs, answer) => {
      const { hits, p1 } = play(inputs, { gap: 90, answer });
      return [hits[0]?.move, p1.health === characterOf('harrow').health];
    };
    expect(outcome('2 1 4S', '5*4 5M')).toEqual(['confiscate', true]);
    expect(outcome('2 1 4S', '5*4 2M')).toEqual([undefined, false]);
    expect(outcome('2 1 4E', '5*4 2M')).toEqual(['confiscate_ex', true]);
  });

  it('sends a projectile back at its owner', () => {
    const fight = play('5*32 6 2 3S', { gap: 450, answer: '2 3 6S' });
    expect(fight.of('reflect')).toHaveLength(1);
    expect(fight.p1.health).toBe(characterOf('harrow').health);
    expect(fight.p2.health).toBeLessThan(characterOf('kaiya').health);
  });

  it('has a low and an overhead from its stance', () => {
    const lands = (button, answer) => play(`2S 5*14 5${button}`, { gap: 120, x: 560, answer }).hits.length;
    expect([lands('M', '4*80'), lands('M', '1*80'), lands('H', '4*80'), lands('H', '1*80')]).toEqual([1, 0, 0, 1]);
  });

  it.each([
    ['in the open', {}],
    ['in the corner', { x: 560, gap: 150 }],
    ['from the corner', { x: -720 }],
    ['on a jump', { answer: '8*3', inputs: '5*4 5SE' }],
    ['on the largest body', { against: 'bollard' }],
  ])('plays its whole super %s, in under three seconds', (_, { inputs = '5SE', ...options }) => {
    const { hits } = play(inputs, { ...options, ticks: 240 });
    expect(hits.map(({ combo }) => combo)).toEqual([1, 2, 3, 4, 5, 6, 7]);
    expect(hits[6].tick - hits[0].tick).toBeLessThan(140);
  });

  it('leaves the knockout to the stamp, and has no cinematic on block', () => {
    const last = play('5SE', { health: 20, ticks: 240 });
    expect(last.events.find(({ type }) => type === 'ko').tick - last.hits[0].tick).toBeGreaterThan(110);
    expect(play('5SE', { answer: '1*120' }).moves).toEqual(['final_clearance']);
  });
});

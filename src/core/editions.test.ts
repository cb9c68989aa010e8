import { describe, expect, test } from 'vitest';
import { build, frames, grab, jab, pose, ruleset, spar } from '../lab/testing/spar.ts';
import { createMatch } from './create.ts';
import { Input } from './motion/buttons.ts';
import { RoundPhase } from './state/match.ts';
import { step } from './step.ts';

/** What `read` makes of one scenario in edition 1 and in edition 2. */
async function inBoth(one, two, read, options = {}) {
  return [read(await spar(one, two, { ...options, rules: { edition: 1 } })), read(await spar(one, two, options))];
}

describe('healing at no health', () => {
  const healing = (trigger) => ({ effects: [{ trigger, add_other: { type: 'hp', val: 7 } }] });
  const killer = { moves: { jab: { ...jab, damage: 4000 } }, inputs: '5L' };
  const outcome = ({ p1, p2, of }) => [p1.health, p2.health, of('ko').length];

  test.each([
    ['tick', [1000, 7, 0], [1000, 0, 1]],
    ['was_hit', [1000, 7, 0], [1000, 0, 1]],
    ['no_health', [1000, 7, 0], [1000, 7, 0]],
    [
      ['was_hit', 'no_health'],
      [1000, 7, 0],
      [1000, 7, 0],
    ],
  ])('on %s', async (trigger, ...expected) => {
    expect(await inBoth(killer, healing(trigger), outcome, { ticks: 4 })).toEqual(expected);
  });

  test('healing on hit does not decide a double knockout', async () => {
    expect(await inBoth({ ...killer, ...healing('hit') }, killer, outcome, { ticks: 4 })).toEqual([
      [7, 0, 1],
      [0, 0, 2],
    ]);
  });
});

describe('a move whose frames run out in the air', () => {
  const hop = (more) => ({ hop: pose('5M', { leap: { y: 15 }, ...more }), jab });
  const landingOf = ({ trace }) => trace.filter(({ p1 }) => p1.state === 'Land').length;

  test.each([
    [{ landing: 11 }, [3, 11]],
    [{ landing: 11, no_gravity: true }, [3, 11]],
    [{ landing: 0 }, [3, 0]],
    [{ landing: 'continue' }, [3, 3]],
    [{}, [3, 3]],
  ])('%j lands for %j ticks', async (more, expected) => {
    expect(await inBoth({ moves: hop(more), inputs: '5M' }, {}, landingOf)).toEqual(expected);
  });

  test('cannot act on the way down', async () => {
    const one = { moves: { ...hop({ landing: 11 }), kick: pose('j.H') }, inputs: '5M 5*15 5H' };
    expect(await inBoth(one, {}, ({ moves }) => moves())).toEqual([['hop', 'kick'], ['hop']]);
  });

  test('cannot block until it has recovered, even from a short landing', async () => {
    const one = { moves: hop({ landing: 3 }), inputs: '5M 4*60' };
    const [landed] = (await spar(one)).ticks('land');
    const two = { moves: { jab: { ...jab, hitbox: { x: [0, 300], y: [0, 20] } } }, inputs: `5*${landed - 2} 5L` };
    two.moves.jab.frames = { startup: 3, active: 1, recovery: 5 };
    const contact = ({ of }) => [of('block').length, of('hit').length];
    expect(await inBoth(one, two, contact)).toEqual([
      [1, 0],
      [0, 1],
    ]);
  });
});

describe('a shot with several hits', () => {
  const caster = (ball, x = 400) => ({
    moves: { fire: { input: '5L', ...frames(5, 1, 20), shoot: { entity: 'ball', x: 40, y: 100 } } },
    entities: { ball: { hitbox: { x: [-10, 10], y: [-10, 10] }, speed: 20, hits: 4, damage: 10, ...ball } },
    inputs: '5L',
    x,
  });
  const hits = ({ of }) => of('hit').length;
  const circling = [{ wait: 60 }, { set_momentum: { x: -20 } }];

  test.each([
    ['in the corner', {}, [1, 4]],
    ['that pierces', { pierce: true }, [1, 1]],
    ['that knocks down', { knockdown: true, hit_interval: 30 }, [1, 4]],
    ['that would be out of play on the tick of its first hit', { speed: 230 }, [1, 4]],
    ['that would stick in the wall on that tick', { speed: 230, remain_time: 9 }, [0, 4]],
    ['that arrives on the last tick of its life', { lifetime: 14 }, [1, 4]],
    ['whose life ends before it arrives', { lifetime: 13 }, [0, 0]],
    ['that is steered and too slow to combo', { hit_interval: 20, script: circling }, [1, 1]],
    ['that is such a boomerang but does not pierce', { hit_interval: 20, script: circling, pierce: false }, [1, 4]],
  ])('%s', async (_, ball, expected) => {
    expect(await inBoth(caster(ball), { x: 720 }, hits, { ticks: 200 })).toEqual(expected);
  });

  test('lets go of a victim who jumps between its hits', async () => {
    const bout = await spar(caster({ hit_interval: 60 }), { x: 720, inputs: '5*50 8' }, { ticks: 200 });
    expect([hits(bout), bout.p1.entities]).toEqual([1, []]);
  });

  test('does not follow its victim when it stands still', async () => {
    const zone = caster({ speed: 0, hitbox: { x: [-30, 30], y: [-10, 10] }, pushback: { hit: 300 } }, -40);
    expect(hits(await spar(zone))).toBeLessThan(4);
  });
});

describe("the winner's pose", async () => {
  const winning = (ticks) =>
    build({
      moves: {
        rise: {
          ...jab,
          damage: 4000,
          hitbox: { x: [0, 700], y: [0, 300] },
          leap: { frame: 5, y: 14 },
          script: [{ wait: 12 }, { transition: 'hang' }],
        },
      },
      states: { hang: { ticks, no_gravity: true, script: [{ set_momentum: { y: 0 } }] } },
    });

  test.each([150, 5000])('starts on the floor after a state that hangs for %i ticks', async (ticks) => {
    const character = await winning(ticks);
    const isInAir = (edition) => {
      const match = createMatch({ rules: { ...ruleset.rules, edition }, characters: [character, character], seed: 1 });
      while (match.round.phase !== RoundPhase.Result && match.tick < 2000)
        step(match, match.round.phase === RoundPhase.Fight ? Input.L : 0, 0);
      return [match.round.phase, match.fighters[0].y > 0];
    };
    expect([isInAir(1), isInAir(2)]).toEqual([
      [RoundPhase.Result, true],
      [RoundPhase.Result, false],
    ]);
  });
});

describe('a free move that buys a change of state', () => {
  const escaper = (inputs, more) => ({
    moves: {
      out: { input: '5E', activation: 'free', meter: { cost: 300 }, script: [{ transition: 'shake' }], ...more },
      shake: frames(5),
    },
    start: { meter: 300 },
    inputs,
  });
  const thrower = { moves: { grab }, inputs: '5LM' };
  const striker = { moves: { jab: { ...jab, damage: 0 } }, inputs: '5L' };
  const outcome = ({ p1, moves }) => [p1.meter, moves().includes('shake')];

  test.each([
    ['in hitstun', '5*6 5E', striker, [0, true], [0, true]],
    ['in a throw', '5*7 5E', thrower, [0, false], [300, false]],
    ['on the tick of the catch', '5*4 5E', thrower, [0, false], [300, false]],
    ['on the tick of a hit', '5*3 5E', striker, [0, false], [300, false]],
  ])('%s', async (_, inputs, two, ...expected) => {
    expect(await inBoth(escaper(inputs), two, outcome, { ticks: 15 })).toEqual(expected);
  });

  test('still starts in a throw when its script asks about `thrown`', async () => {
    const script = [{ transition: { to: 'shake', condition: 'not self.thrown' } }, { debug: { value: 'self.thrown' } }];
    const [thrown, struck] = [
      await spar(escaper('5*7 5E', { script }), thrower, { ticks: 15 }),
      await spar(escaper('5*7 5E', { script }), striker, { ticks: 15 }),
    ];
    expect([thrown.debug(), thrown.p1.meter, struck.debug(), struck.moves()]).toEqual([[1], 0, [0], ['out', 'shake']]);
  });
});

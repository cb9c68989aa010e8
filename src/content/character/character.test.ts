import { describe, expect, test } from 'vitest';
import { build, faults, faultsOf, frames, jab, load, ownMoves } from '../../lab/testing/spar.ts';

const damages = (character) =>
  Object.fromEntries(ownMoves(character).map(({ id, hits }) => [id, hits[0].attack.numbers.damage]));

describe('a character with no numbers of its own', () => {
  test('gets the defaults of the format', async () => {
    const { health, forms, moves } = await build({});
    const { hurtboxes, pushboxes } = forms[0].physique;
    expect([health, ownMoves({ moves }), pushboxes.stand.halfWidth]).toEqual([1000, [], 3000]);
    expect([hurtboxes.stand, hurtboxes.crouch[0].top]).toEqual([
      [{ back: -3000, front: 3000, bottom: 0, top: 18_000 }],
      12_000,
    ]);
  });

  test('its moves take theirs from their weight', async () => {
    const bare = (weight) => ({ input: '5L', ...frames(4), hitbox: jab.hitbox, weight });
    expect(damages(await build({ moves: { a: bare(undefined), b: bare('medium'), c: bare('heavy') } }))).toEqual({
      a: 30,
      b: 60,
      c: 85,
    });
  });
});

describe('include, extend and like', () => {
  const base = {
    format: 1,
    name: 'Base',
    health: 900,
    moves: { jab, kick: { ...jab, input: '5M', damage: 60, cancels: [{ into: 'jab' }] } },
  };

  test('later files win, and the including file wins over all', async () => {
    const files = {
      'a.yaml': { format: 1, name: 'A', include: ['b.yaml', 'sub/c.yaml'], moves: { jab: { damage: 1 } } },
      'b.yaml': base,
      'sub/c.yaml': { health: 800 },
    };
    const { character } = await load(files);
    expect([character.name, character.health, damages(character)]).toEqual(['A', 800, { jab: 1, kick: 60 }]);
  });

  test('extend changes, adds and removes moves', async () => {
    const own = {
      format: 1,
      name: 'A',
      extend: 'base',
      remove: 'jab',
      moves: { kick: { damage: 5 }, slap: { like: 'kick', input: '5H' } },
    };
    expect(damages((await load({ 'a.yaml': own, 'base/character.yaml': base })).character)).toEqual({
      kick: 5,
      slap: 5,
    });
  });

  test('a removed move is still there for others to be like', async () => {
    const { moves } = await build({ extend: 'kaiya', remove: ['updraft'] });
    const left = moves.filter(({ id }) => id.startsWith('updraft'));
    expect(left.map(({ id, hits }) => [id, hits[0].attack.numbers.blockstun])).toEqual([
      ['updraft_easy', 20],
      ['updraft_ex', 20],
    ]);
  });

  test('remove reaches a form’s moves, and reports an id that is nowhere', async () => {
    const base = { format: 1, name: 'Base', forms: { one: { moves: { jab, slap: { ...jab, input: '5M' } } } } };
    const child = (remove) => ({
      'a.yaml': { format: 1, name: 'Child', extend: 'base.yaml', remove },
      'base.yaml': base,
    });
    expect(Object.keys(damages((await load(child('jab'))).character))).toEqual(['slap']);
    expect((await faults(child('jib'))).join()).toMatch(/has no move "jib".*did you mean "jab"/);
  });

  test('extend takes a shipped fighter’s id', async () => {
    expect(
      damages({ moves: (await build({ extend: 'kaiya', moves: { jab: { damage: 3 } } })).moves.slice(0, 1) }),
    ).toEqual({ jab: 3 });
  });

  test('the upper layer’s spelling of timing and stun hides the lower’s', async () => {
    const phases = { commit: [0, 11], active: [12, 17], recovery: [18, 23] };
    const { moves } = await build({
      moves: {
        jab,
        wheel: { like: 'jab', input: '5M', phases, ticks: 24, advantage: { hit: 0 } },
        back: { like: 'wheel', input: '5H', ...frames(9), hitstun: 5 },
      },
    });
    expect(ownMoves({ moves }).map(({ duration, hits }) => [duration, hits[0].attack.numbers.hitstun])).toEqual([
      [13, 14],
      [24, 12],
      [18, 5],
    ]);
  });
});

describe('windows', () => {
  const wheel = { anticipation: [0, 5], commit: [6, 9], active: [10, 13], recovery: [14, 21], reset: [22, 23] };

  test.each([
    [{ commit: [7, 9] }, 60, /gap before the commit window leaves phase 6/],
    [{ recovery: [13, 21] }, 60, /recovery window overlaps active/],
    [{ reset: undefined }, 60, /gap after the recovery window/],
    [{ active: [10, 13.5] }, 60, /"active" must be a whole number/],
    [{ reset: [22, 24] }, 60, /"reset" must be at most 23/],
    [{ active: undefined, recovery: [10, 21] }, 60, /no active window/],
    [{}, 1, /active window is left with no tick/],
  ])('%j over %i ticks', async (change, ticks, message) => {
    expect(
      (await faultsOf({ moves: { a: { input: '5L', phases: { ...wheel, ...change }, ticks } } })).join('\n'),
    ).toMatch(message);
  });
});

import { describe, expect, test } from 'vitest';
import { frames, grab, jab, spar } from '../../lab/testing/spar.ts';

const jabbing = (more = {}, inputs = '5*10 5L') => ({ moves: { jab: { ...jab, chip: 9, ...more } }, inputs });
const parrying = (inputs, parry = {}, more = {}) => ({
  moves: { catch: { input: '5S', ...frames(1, 8, 20), parry: { frames: [1, 8], ...parry } }, ...more },
  inputs,
});
const firstFree = ({ trace }, player, after) =>
  trace.findIndex((tick, index) => index >= after && tick[player].state === 'Stand') + 1;

describe('a parry', () => {
  // The jab lands on tick 14.
  test.each([
    [6, 970],
    [7, 1000],
    [14, 1000],
    [15, 970],
  ])('pressed on tick %i leaves %i health', async (tick, health) => {
    expect((await spar(jabbing(), parrying(`5*${tick - 1} 5S`))).p2.health).toBe(health);
  });

  test('is reported for the defender, spends the hit and opens no cancel', async () => {
    const attacker = jabbing({ cancels: [{ into: 'jab' }], repeat: 2 }, '5*10 5L 5*5 5L');
    const played = await spar(attacker, parrying('5*10 5S'));
    expect(played.of('parry')).toEqual([{ tick: 14, type: 'parry', player: 2, move: 'catch', name: 'jab' }]);
    expect([played.moves(), played.p1.meter]).toEqual([['jab'], 0]);
  });

  test.each([
    [{ height: 'low' }, {}, 1],
    [{ height: 'low' }, { height: ['mid', 'overhead'] }, 0],
    [{ height: 'unblockable', chip: undefined }, {}, 0],
    [{ parryable: false }, {}, 0],
    [{}, { to: 'projectile' }, 0],
    [{ ...grab, input: '5L', chip: undefined, hitstun: undefined, blockstun: undefined }, {}, 0],
  ])('catches by height and kind: %#', async (attack, parry, caught) => {
    expect((await spar(jabbing(attack), parrying('5*10 5S', parry))).of('parry')).toHaveLength(caught);
  });

  test('has a freeze for each side, and may end the move', async () => {
    const played = await spar(jabbing(), parrying('5*10 5S', { hitstop: 5, attacker_hitstop: 15, recovery: 2 }));
    expect([firstFree(played, 'p1', 14), firstFree(played, 'p2', 14)]).toEqual([39, 22]);
  });

  test('may start a counter, a script and effects', async () => {
    const parry = { counter: 'riposte', on_parry: [{ debug: { value: 'target.frame' } }] };
    const defender = parrying('5*10 5S', parry, { riposte: { ...jab, input: undefined } });
    const effects = (trigger, value) => ({ effects: [{ trigger, script: [{ debug: { value } }] }] });
    const played = await spar(
      { ...jabbing(), ...effects('was_parried', 1) },
      { ...defender, ...effects('parried', 2) },
    );
    expect(played.debug()).toEqual([4, 1, 2]);
    expect(played.of('hit', 2)).toMatchObject([{ move: 'riposte' }]);
  });

  test('of a free move lets the fighter walk on, and catches one hit', async () => {
    const tap = {
      moves: { tap: { input: '6', activation: 'free', parry: { frames: [1, 8], hitstop: 0 } } },
      inputs: '5*10 6*9',
    };
    const played = await spar(jabbing({ hits: [{ frames: [4, 4] }, { frames: [6, 6] }] }), tap);
    expect(played.at(13).p2.state).toBe('Walk');
    expect([played.ticks('parry'), played.ticks('hit')]).toEqual([[14], [16]]);
  });
});

describe('a reflection', () => {
  const caster = (shot = {}, inputs = '5S', more = {}) => ({
    x: -200,
    inputs,
    statuses: { burn: {} },
    entities: { ball: { hitbox: { x: [-10, 10], y: [-10, 10] }, speed: 10, damage: 50, limit: 1, ...shot } },
    moves: { fire: { input: '5S', ...frames(2, 1, 5), shoot: { entity: 'ball' } }, ...more },
  });
  const mirror = (reflect = {}, more = {}, input = '5L') => ({
    mirror: { input, ...frames(1, 70, 1), reflect: { during: 'active', ...reflect }, ...more },
  });
  const reflector = (reflect, more) => ({ x: 200, inputs: '5L', moves: mirror(reflect, more) });

  test('turns the shot on its owner, and credits the reflector', async () => {
    const played = await spar(caster(), reflector({ speed: 2000 }));
    const [{ tick }] = played.of('reflect');
    expect(played.of('reflect')).toMatchObject([{ player: 2, move: 'mirror', name: 'fire' }]);
    expect(played.at(tick).p1.entities[0].vx).toBe(-20);
    expect(played.of('hit')).toMatchObject([{ player: 2, move: 'fire', damage: 50 }]);
    expect([played.p1.health, played.p2.health, played.p2.meter]).toEqual([950, 1000, 24]);
  });

  test('reaches as far as its box or the hitboxes, even while invincible', async () => {
    const box = { x: [0, 130], y: [0, 200] };
    const tickOf = async (...keys) => (await spar(caster(), reflector(...keys))).ticks('reflect')[0];
    const plain = await tickOf();
    expect([
      await tickOf({ box }),
      await tickOf({}, { hitbox: box }),
      await tickOf({}, { invincible: 'active' }),
    ]).toEqual([plain - 10, plain - 10, plain]);
  });

  test("the shot's scripts and effects work for its new owner", async () => {
    const shot = {
      knockback: 3,
      script: [{ wait: 45 }, { despawn: null }],
      effects: [{ add_status: 'burn', add_other: { type: 'overshield', val: 5 } }],
      on_vanish: [{ explode: { amount: 7, range: 900 } }],
    };
    const played = await spar(caster(shot), reflector());
    expect(played.of('status')).toMatchObject([{ player: 1, name: 'Burn' }]);
    expect([played.p1.health < 950, played.p1.x < -200, played.p2.health, played.p2.overshield]).toEqual([
      true,
      true,
      1000,
      5,
    ]);
  });

  test("frees its owner's limit, and clashes with the next shot", async () => {
    const played = await spar(caster({}, '5S 5*40 5S'), reflector());
    expect([played.of('spawn').length, played.of('clash').length, played.of('hit').length]).toEqual([2, 2, 0]);
  });

  test('can be sent back again', async () => {
    const played = await spar(caster({}, '5S 5*30 5L', mirror()), reflector());
    expect(played.of('reflect').map(({ player }) => player)).toEqual([2, 1]);
    expect(played.of('hit')).toMatchObject([{ player: 1 }]);
  });

  test.each([[{ reflectable: false }], [{ health: 10 }], [{ speed: 0, hitbox: { x: [0, 600], y: [0, 9] } }]])(
    'does not stop %o',
    async (shot) => {
      const played = await spar(caster(shot), reflector());
      expect([played.of('reflect').length, played.p2.health]).toEqual([0, 950]);
    },
  );
});

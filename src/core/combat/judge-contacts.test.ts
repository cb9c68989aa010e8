import { describe, expect, test } from 'vitest';
import { frames, grab, jab, pose, spar } from '../../lab/testing/spar.ts';

const doing = (move, inputs = '5L', more = {}) => ({ moves: { move: { ...move, input: '5L' } }, inputs, ...more });
const fireball = (more = {}, entity = {}) => ({
  moves: { shoot: pose('5L', { shoot: { entity: 'ball', x: 40, y: 120 } }) },
  entities: { ball: { hitbox: { x: [-15, 15], y: [-15, 15] }, speed: 10, damage: 50, ...entity } },
  inputs: '5L',
  ...more,
});

/** Plays both ways round and insists on the same outcome, which it returns as [the first's, the second's]. */
async function contest(first, second, type = 'hit', options = {}) {
  const at = ({ x = 40, ...rest }, sign) => ({ ...rest, x: sign * x });
  const a = await spar(at(first, -1), at(second, 1), options);
  const b = await spar(at(second, -1), at(first, 1), options);
  expect([b.ticks(type, 2), b.ticks(type, 1)]).toEqual([a.ticks(type, 1), a.ticks(type, 2)]);
  return [a.ticks(type, 1), a.ticks(type, 2)];
}

describe('invincibility', () => {
  const dodge = (to) => doing({ ...frames(30), invincible: [{ during: ['commit'], to }] });
  const attacks = { strike: [doing(jab), 'hit'], throw: [doing(grab), 'throw'], projectile: [fireball(), 'hit'] };

  for (const to of [undefined, ...Object.keys(attacks)]) {
    test.each(Object.keys(attacks))(`to ${to ?? 'everything'}, against a %s`, async (kind) => {
      const [attacker, type] = attacks[kind];
      const [landed] = await contest(attacker, dodge(to), type, { ticks: 20 });
      expect(landed.length).toBe((to ?? kind) === kind ? 0 : 1);
    });
  }
});

describe('throws in the judge', () => {
  test('a strike beats a throw on the same tick, and loses to one a tick earlier', async () => {
    expect(await contest(doing({ ...jab, ...frames(5) }), doing(grab))).toEqual([[5], []]);
    expect(await contest(doing({ ...jab, ...frames(5) }), doing(grab), 'throw')).toEqual([[], []]);
    expect(await contest(doing({ ...jab, ...frames(6) }), doing(grab), 'throw')).toEqual([[], [5]]);
  });

  test('a throw beats blocking and armor', async () => {
    expect((await contest(doing(grab), { inputs: '1*20' }, 'throw'))[0]).toEqual([5]);
    expect((await contest(doing(grab), doing({ ...frames(30), armor: ['commit'] }), 'throw'))[0]).toEqual([5]);
  });

  test('two throws on one tick are a tech', async () => {
    expect(await contest(doing(grab), doing(grab), 'tech')).toEqual([[5], [5]]);
    expect(await contest(doing(grab), doing(grab), 'slam')).toEqual([[], []]);
  });
});

describe('armor', () => {
  const twice = { ...jab, ...frames(4, 8), hits: [{ frames: [4, 5] }, { frames: [8, 9] }] };
  const armored = (more) => doing({ ...jab, ...frames(20), armor: ['commit'], ...more });

  test('takes the damage and the move goes on', async () => {
    const fight = await spar(doing(jab), armored());
    expect([fight.of('armor', 1)[0].damage, fight.p2.health, fight.ticks('hit', 2)]).toEqual([30, 970, [20]]);
  });

  test('absorbs one hit, or as many as the move says', async () => {
    expect(await contest(doing(twice), armored())).toEqual([[8], []]);
    expect(await contest(doing(twice), armored({ armor_hits: 2 }))).toEqual([[], [20]]);
  });

  test('covers its last frame and no more', async () => {
    expect((await contest(doing(jab), armored({ armor: { frames: [1, 4] } }), 'armor'))[0]).toEqual([4]);
    expect((await contest(doing(jab), armored({ armor: { frames: [1, 3] } }), 'armor'))[0]).toEqual([]);
  });

  test('comes before weight, unless the attack breaks it', async () => {
    const light = doing({ ...jab, armor: ['active'] });
    expect(await contest(doing({ ...jab, weight: 'heavy' }), light)).toEqual([[], [4]]);
    expect(await contest(doing({ ...jab, weight: 'heavy', breaks_armor: true }), light)).toEqual([[4], []]);
  });

  test('does not save a fighter from a knockout', async () => {
    expect((await spar(doing(jab), { ...armored(), start: { health: 30 } })).ticks('ko', 1)).toEqual([4]);
  });
});

describe('one attack connects', () => {
  test.each([
    [1, 'counter'],
    [6, 'counter'],
    [7, 'punish'],
    [12, 'punish'],
    [13, undefined],
  ])('against frame %i of a 5/2/6 move it is a %s', async (frame, opening) => {
    const fight = await spar(
      doing(jab, '5*12 5L'),
      doing(frames(5, 2, 6, { anticipation: 2, reset: 2 }), `5*${16 - frame} 5L`),
    );
    expect(fight.of('hit')[0].opening).toBe(opening);
  });

  test('a light one lands on a heavy one that is out of reach', async () => {
    const short = { ...jab, weight: 'super', hitbox: { x: [0, 30], y: [100, 150] } };
    expect(await contest(doing(jab), doing(short))).toEqual([[4], []]);
  });
});

describe('both connect', () => {
  test.each([
    ['medium', 'light'],
    ['heavy', 'medium'],
    ['super', 'heavy'],
  ])('%s beats %s', async (heavier, lighter) => {
    expect(await contest(doing({ ...jab, weight: heavier }), doing({ ...jab, weight: lighter }))).toEqual([[4], []]);
  });

  test('at equal weight, the one that became active first wins', async () => {
    const early = { ...jab, ...frames(2, 6) };
    const dodging = { ...jab, invincible: ['commit'] };
    expect(await contest(doing(early), doing(dodging))).toEqual([[4], []]);
    expect((await spar(doing(early), doing(dodging))).of('hit')[0].ruling).toBe('earlier');
  });

  test('otherwise they trade, and neither player is favoured', async () => {
    const fight = await spar(doing(jab), doing(jab));
    expect([fight.p1.health, fight.p2.health, fight.of('hit').map(({ ruling }) => ruling)]).toEqual([
      970,
      970,
      ['trade', 'trade'],
    ]);
  });
});

describe('hitbox against hitbox', () => {
  const at = (x, more) => doing({ ...jab, ...more }, '5L', { x });

  test.each([
    ['off', 90, 0, 0],
    ['off', 40, 0, 2],
    ['trade', 90, 2, 0],
    ['trade', 40, 0, 2],
    ['clash', 90, 2, 0],
    ['clash', 40, 2, 0],
  ])('rule %s, %i from the centre: %i clash events and %i hits', async (clash, x, clashes, hits) => {
    const fight = await spar(at(-x), at(x), { rules: { clash } });
    expect([fight.of('clash').length, fight.of('hit').length]).toEqual([clashes, hits]);
  });

  test('the lighter attack is spent and the heavier goes on', async () => {
    expect(await contest(at(40, { weight: 'heavy' }), at(40), 'hit', { rules: { clash: 'clash' } })).toEqual([[4], []]);
  });

  test('projectiles cancel hit for hit', async () => {
    expect(await contest(fireball({ x: 200 }), fireball({ x: 200 }, { weight: 'super' }))).toEqual([[], []]);
    const [double, single] = await contest(fireball({ x: 200 }, { hits: 2 }), fireball({ x: 200 }));
    expect([double.length, single.length]).toEqual([1, 0]);
  });

  test.each([
    [3, 3, 0],
    [9, 9, 0],
    [6, 5, 1],
  ])('a projectile of %i hits meets one of %i, however fast, and lands %i', async (mine, theirs, left) => {
    for (const speed of [8, 90]) {
      const [one, two] = await contest(
        fireball({ x: 250 }, { hits: mine, speed }),
        fireball({ x: 250 }, { hits: theirs, speed }),
      );
      expect([one.length, two.length]).toEqual([left, 0]);
    }
  });

  test('a projectile that has cancelled another hits at once, whatever its interval', async () => {
    const [one] = await contest(fireball({ x: 200 }, { hits: 2, hit_interval: 99 }), fireball({ x: 200 }));
    expect(one).toHaveLength(1);
  });

  test('a jab does not stop a fireball', async () => {
    expect(
      (await contest(fireball({ x: 100 }), doing({ ...jab, ...frames(2, 30) }, '5L', { x: 100 })))[0],
    ).toHaveLength(1);
  });
});

import { describe, expect, test } from 'vitest';
import { loadVariant } from '../../../scripts/balance/variants.ts';
import { createMatch } from '../../core/create.ts';
import { moveOf } from '../../core/match.ts';
import { directionBits, Input } from '../../core/motion/buttons.ts';
import { State } from '../../core/state/fighter.ts';
import { step } from '../../core/step.ts';
import { CM } from '../../core/units.ts';
import { build, frames, grab, jab, pose, ruleset } from '../testing/spar.ts';
import { Cpu, LIVE_BUDGET } from './cpu.ts';

// Every move here has a name and a gauge of its own, so the CPU can know it only by what it does.

const gauges = { fuel: { max: 1000, start: 1000, regen: 3 } };
const still = { movement: { walk: 0, walk_back: 0 } };
const fighter = (moves, more = {}) => build({ remove: ['parry', 'break', 'burst'], gauges, moves, ...more });

const deflect = {
  input: '5Z',
  spend: { fuel: 100 },
  ...frames(1, 8, 24),
  parry: { frames: [1, 8], hitstop: 10, attacker_hitstop: 20, recovery: 0 },
};
const bail = {
  input: '5E',
  follow_up: true,
  cancel_from: { moves: 'any', after: ['hit', 'block', 'shot'] },
  spend: { fuel: 200 },
  ...frames(1, 1, 1),
};
const shove = {
  input: '5S',
  from: 'hitstun',
  spend: { fuel: 1000 },
  ...frames(18, 4, 30),
  invincible: { frames: [1, 21] },
  hitbox: { x: [-150, 150], y: [0, 200] },
  damage: 0,
  blockstun: 12,
  pushback: { block: 0 },
  knockdown: true,
};
const slow = { ...jab, input: '5H', ...frames(22, 3, 10), hitbox: { x: [20, 400], y: [60, 150] }, damage: 60 };
const swing = { ...jab, input: '5M', ...frames(6, 3, 30), hitstop: 12, hitstun: 24, blockstun: 14, damage: 90 };
const shooting = { ...pose('5H'), ...frames(10, 1, 34), shoot: { entity: 'bolt', x: 60, y: 100 } };
const taunt = pose('5H', frames(1, 1, 40));
const entities = { bolt: { speed: 6, damage: 40, blockstun: 30, hitbox: { x: [-20, 20], y: [-20, 20] } } };

/**
 * Plays the CPU as player 1 against `script`, which is given player 2 and returns its input. `hold` runs before each
 * tick. The log has each event as "player type move", and a later hit of a combo as "player combo move".
 */
function play(characters, script, { level = 5, ticks = 900, gap = 90, budget, hold, seed = 1 } = {}) {
  const match = createMatch({ rules: ruleset.rules, characters, seed, sparring: true });
  const [me, foe] = match.fighters;
  const cpu = new Cpu(match, 1, level, seed, budget);
  const log = [];
  let most = 0;
  for (let tick = 0; tick < ticks; tick++) {
    if (gap !== null) [me.x, foe.x] = [0, gap * CM];
    me.health = foe.health = 1000;
    me.guard = foe.guard = 1000;
    hold?.(me, foe);
    step(match, cpu.input(match), script(foe, tick));
    most = Math.max(most, cpu.simulated);
    for (const { player, type, move, combo } of match.events)
      log.push(`${player} ${type === 'hit' && combo > 1 ? 'combo' : type} ${move}`);
  }
  const count = (line) => log.filter((each) => each.startsWith(line)).length;
  return { count, most, text: log.filter((line) => /\d (move|hit|combo|block|parry|throw) /.test(line)).join(', ') };
}

const every = (ticks, button) => (_, tick) => (tick % ticks === 20 ? button : 0);
const guard = (foe) => directionBits(1, foe.side);
const isEnding = (foe, state) => foe.state === state && foe.hitstop === 0 && foe.duration - foe.frame === 0;
/** The CPU does not pick such a move in neutral, but punishes and combos with it. */
const onlyToPunish = (move) => ({ ...move, cpu: { condition: 'self.health < 0' } });

describe('catching', () => {
  test('it parries a slow attack and then punishes, less often at lower levels', async () => {
    const pair = [await fighter({ deflect, jab: onlyToPunish({ ...jab, ...frames(12) }) }), await fighter({ slow })];
    expect(play(pair, every(70, Input.H)).text).toMatch(/1 parry deflect, 1 move jab, 1 hit jab/);
    const shots = [await fighter({ deflect }), await fighter({ shooting }, { entities })];
    const [one, three, five] = [1, 3, 5].map((level) =>
      play(shots, every(90, Input.H), { level, gap: 450, ticks: 1800 }).count('1 parry'),
    );
    expect([one, three > 0, five > three]).toEqual([0, true, true]);
  });

  test('it reflects a shot, and blocks its own when that is sent back', async () => {
    const mirror = { input: '2Z', ...frames(3, 12, 10), reflect: { during: 'active' } };
    const pair = [await fighter({ deflect, mirror }), await fighter({ shooting }, { entities })];
    const reflecting = play(pair, every(150, Input.H), { gap: 450 });
    expect([reflecting.count('1 reflect') > 2, reflecting.count('1 parry')]).toEqual([true, 0]);
    const wall = { ...mirror, input: '5Z', ...frames(1, 900, 1) };
    const against = [pair[1], await fighter({ wall })];
    // It sometimes jumps over the shot instead.
    const reflected = [1, 2, 3].map((seed) => play(against, every(2000, Input.Z), { gap: 550, seed }));
    expect(reflected.some(({ count }) => count('2 block') > 0 && count('2 reflect') > 0)).toBe(true);
  });

  test('it taps forward for a free parry', async () => {
    const tap = { input: 6, activation: 'free', condition: 'self.free', parry: { frames: [1, 6] } };
    const played = play([await fighter({ tap }), await fighter({ slow })], every(70, Input.H));
    expect(played.count('1 parry tap')).toBeGreaterThan(8);
  });

  test('it learns a gap in pressure that is too short to react to', async () => {
    const second = { ...jab, input: '5M', ...frames(8, 3, 12) };
    const pair = [await fighter({ deflect }), await fighter({ slow: { ...slow, parryable: false }, second })];
    const pressure = (foe, tick) =>
      moveOf(foe)?.id === 'slow' && foe.frame > 32 ? Input.M : every(100, Input.H)(foe, tick);
    expect(play(pair, pressure, { ticks: 1500 }).count('1 parry')).toBeGreaterThan(3);
  });

  test('it learns the timing of a jump-in', async () => {
    const kick = {
      ...jab,
      input: 'j.M',
      ...frames(5, 6, 8),
      hitbox: { x: [0, 120], y: [-30, 80] },
      height: 'overhead',
    };
    const jumping = (foe, tick) => (tick % 90 === 20 ? Input.Up : foe.vy < 0 && foe.y < 170 * CM ? Input.M : 0);
    const played = play([await fighter({ deflect }), await fighter({ kick })], jumping, { ticks: 1500 });
    expect(played.count('1 parry')).toBeGreaterThan(3);
  });
});

describe('cancelling early', () => {
  test('it extends a combo, unless the price is too high for the gain', async () => {
    const run = async (damage, fuel) =>
      play(
        [await fighter({ swing: { ...swing, damage }, bail: { ...bail, spend: { fuel } } }), await fighter({ taunt })],
        every(150, Input.H),
      );
    expect((await run(90, 200)).text).toMatch(/1 hit swing, 1 move bail, 1 move swing, 1 combo swing/);
    const dear = await run(20, 900);
    expect([dear.count('1 hit') > 0, dear.count('1 move bail')]).toEqual([true, 0]);
  });

  test('it makes a blocked move safe, but only if the opponent could punish it', async () => {
    const me = await fighter({ swing, bail });
    const against = async (moves) => play([me, await fighter(moves)], guard, { ticks: 2400 });
    expect((await against({ jab })).text).toMatch(/1 block swing, 1 move bail/);
    const harmless = await against({});
    expect([harmless.count('1 block') > 0, harmless.count('1 move bail')]).toEqual([true, 0]);
  });

  test('it follows a shot in', async () => {
    const played = play([await fighter({ shooting, bail }, { entities }), await fighter({})], guard, { gap: 400 });
    expect(played.count('1 move bail')).toBeGreaterThan(0);
    expect(played.count('1 dash')).toBeGreaterThan(0);
  });
});

describe('escaping', () => {
  const comboOf = (damage) =>
    fighter({
      starter: { ...jab, hitstop: 14, hitstun: 30, damage: 5, cancels: [{ into: 'ender' }], height: 'unblockable' },
      ender: { ...swing, ...frames(16, 3, 20), damage },
    });
  const combo = (foe, tick) =>
    moveOf(foe)?.id === 'starter' && foe.frame > 3 ? Input.M : every(200, Input.L)(foe, tick);

  test('it escapes a costly combo and sits through a cheap one, unless that would kill', async () => {
    const me = await fighter({ shove });
    const escapes = async (damage, health, level) =>
      play([me, await comboOf(damage)], combo, { level, hold: (self) => Object.assign(self, { health }) }).count(
        '1 hit shove',
      ) > 0;
    expect([
      await escapes(300, 1000),
      await escapes(10, 1000),
      await escapes(10, 6),
      await escapes(300, 1000, 1),
    ]).toEqual([true, false, true, false]);
  });
});

test('it attacks with a partner from where the partner is', async () => {
  const pal = { follow: { x: 300 }, moves: { poke: { ...jab, input: '5S' } } };
  const me = await fighter(
    {},
    { entities: { pal }, effects: [{ trigger: 'round_start', script: [{ spawn_entity: 'pal' }] }] },
  );
  expect(play([me, await fighter({}, still)], () => 0, { gap: 380 }).count('1 hit poke')).toBeGreaterThan(2);
});

describe("playing around the opponent's system", () => {
  test('it punishes a missed parry', async () => {
    const played = play([await fighter({ jab: onlyToPunish(jab) }), await fighter({ deflect })], every(90, Input.Z));
    expect(played.count('1 hit jab')).toBeGreaterThanOrEqual(played.count('2 move deflect') - 1);
  });

  test('it throws more against an opponent who parries on getting up', async () => {
    const knock = { ...jab, knockdown: true };
    const pair = [await fighter({ knock, grab }), await fighter({ deflect })];
    const shareOfThrows = (script) => {
      let [throws, all] = [0, 0];
      let serial = 0;
      const hold = (me, foe) => {
        if (me.moveSerial !== serial && foe.state === State.Rising)
          [throws, all] = [throws + Number(moveOf(me)?.id === 'grab'), all + 1];
        serial = me.moveSerial;
      };
      play(pair, script, { ticks: 5000, gap: 70, hold });
      return throws / all;
    };
    const parrying = shareOfThrows((foe) => (isEnding(foe, State.Rising) ? Input.Z : 0));
    expect(parrying).toBeGreaterThan(shareOfThrows(() => 0) + 0.25);
  });

  test('it learns to stop its combo, block an escape and punish it', async () => {
    const link = { ...jab, hitstop: 10, hitstun: 22, cancels: [{ into: 'swing' }] };
    const pair = [
      await fighter({ link, swing: onlyToPunish(swing) }),
      await fighter({ shove: { ...shove, spend: { fuel: 1 } } }),
    ];
    const played = play(pair, (foe, tick) => (foe.combo.hits > 0 && tick % 2 ? Input.S : 0), { ticks: 3000 });
    expect(played.text).toMatch(/2 block shove, 1 move \w+, 1 hit/);
  });

  test('it does not risk an unsafe punish that a cancel could deny', async () => {
    const me = await fighter({ jab: onlyToPunish(jab), swing: onlyToPunish(swing) });
    const unsafe = { ...slow, ...frames(22, 3, 40), invincible: { frames: [1, 24] } };
    const punishes = async (moves) => play([me, await fighter(moves)], every(130, Input.H)).text;
    expect(await punishes({ unsafe })).toMatch(/2 block unsafe, 1 move swing/);
    expect(await punishes({ unsafe, bail })).not.toMatch(/2 block unsafe, 1 move swing/);
  });
});

test.each([
  ['phase', ['parry parry', 'move break', 'move burst']],
  ['classic', ['parry high_parry']],
  ['drive', ['move crush', 'move rush']],
])('under the %s system it uses the moves, within its budget', async (system, lines) => {
  const pair = [await loadVariant('wren', { system: [system] }), await loadVariant('kaiya', { system: [system] })];
  const rival = new Cpu(createMatch({ rules: ruleset.rules, characters: pair, seed: 1, sparring: true }), 2, 5, 2);
  const script = (foe) => rival.input(foe.owner.match);
  const played = play(pair, script, { gap: null, ticks: 6000, budget: LIVE_BUDGET });
  expect(lines.filter((line) => played.count(`1 ${line}`) + played.count(`2 ${line}`) === 0)).toEqual([]);
  expect(played.most).toBeLessThan(2 * LIVE_BUDGET);
});

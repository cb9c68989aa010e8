import { expect, test } from 'vitest';
import { createMatch } from '../../core/create.ts';
import { directionBits, Input } from '../../core/motion/buttons.ts';
import { State } from '../../core/state/fighter.ts';
import { step } from '../../core/step.ts';
import { CM } from '../../core/units.ts';
import { build, frames, grab, jab, pose, ruleset } from '../testing/spar.ts';
import { Cpu } from './cpu.ts';
import { repeatedPlansOf } from './opponents/repeated-plans.ts';

// The choices that the CPU makes when nothing is sure to land, each with a fighter made for it.

const fighter = (moves, more = {}) => build({ remove: ['parry', 'break', 'burst'], moves, ...more });
const guard = (foe) => directionBits(1, foe.side);
const dummy = await fighter({});

/** Plays the CPU as player 1 at a fixed distance, and counts the events that begin "player type move". */
function play(characters, script, { level = 5, ticks = 1200, gap = 80 } = {}) {
  const match = createMatch({ rules: ruleset.rules, characters, seed: 1, sparring: true });
  const [me, foe] = match.fighters;
  const cpu = new Cpu(match, 1, level, 1);
  const log = [];
  for (let tick = 0; tick < ticks; tick++) {
    [me.x, foe.x] = [0, gap * CM];
    me.health = foe.health = me.guard = foe.guard = 1000;
    const word = cpu.input(match);
    step(match, word, script(foe, tick, word));
    for (const { player, type, move } of match.events) log.push(`${player} ${type} ${move}`);
  }
  return (line) => log.filter((each) => each.startsWith(line)).length;
}

test('it breaks some throws by guessing, but not all, and level 2 breaks none', async () => {
  const pair = [dummy, await fighter({ grab, jab: { ...jab, blockstun: 12 } })];
  // A jab and then a throw, at uneven times, so that there is no pattern to read.
  const script = (foe, tick) => {
    const time = (tick % 140) - ((7 * Math.floor(tick / 140)) % 20);
    if (time === 60) return Input.L;
    const isAfterJab = time > 60 && time < 95 && foe.state === State.Stand && foe.frame === 1;
    return isAfterJab ? Input.L | Input.M : 0;
  };
  const [two, five] = [2, 5].map((level) => play(pair, script, { level, ticks: 4000, gap: 65 }));
  expect([two('2 throw') > 0, two('1 tech')]).toEqual([true, 0]);
  expect([five('1 tech') > 1, five('2 slam') > 1]).toEqual([true, true]);
});

test('it expects a repeated move, not one of its own, from an opponent whom it has put in a state', async () => {
  const shot = { ...pose('5S'), shoot: { entity: 'ball' }, cpu: { weight: 0 } };
  const stun = { ...jab, on_hit: [{ transition: { who: 'target', to: 'dazed' } }] };
  const entities = { ball: { speed: 5, hitbox: { x: [0, 10], y: [0, 10] } } };
  const caster = await fighter({ shot, stun }, { entities, states: { dazed: { ticks: 10 } } });
  const count = play([caster, await fighter({ jab })], (_, tick) => (tick % 50 === 0 ? Input.L : 0));
  expect([count('1 hit stun') > 0, count('2 move jab') > 3]).toEqual([true, true]);
});

test('level 5 dashes out of the reach of a throw that it could not break', async () => {
  const backdashes = async (breakable) => {
    let count = 0;
    const thrower = await fighter({ grab: { ...grab, throw: { breakable } } });
    play([dummy, thrower], ({ opponent: { state, frame } }) => {
      if (state === State.Backdash && frame === 1) count++;
      return 0;
    });
    return count;
  };
  expect(await backdashes(false)).toBeGreaterThan(2 * (await backdashes(true)) + 2);
});

test('it mixes the follow-ups of a blocked move', async () => {
  const next = { ...jab, ...frames(14), follow_up: true };
  const moves = {
    opener: { ...jab, cancels: [{ into: ['low', 'high'] }] },
    low: { ...next, input: '2S', height: 'low' },
    high: { ...next, input: '5S', height: 'overhead' },
  };
  const count = play([await fighter(moves), dummy], guard);
  expect([count('1 block low') > 0, count('1 hit high') > 0]).toEqual([true, true]);
});

test('it enters a stance in range and attacks out of it, even where a hit cancels into the stance', async () => {
  const stance = pose('5S', { ...frames(4, 50, 10), travel: { frames: [1, 4], x: 10 } });
  const moves = {
    jab: { ...jab, cancels: [{ into: 'stance' }] },
    stance: { ...stance, cancels: [{ into: 'thrust', after: 'whiff', frames: [5, 50] }] },
    thrust: { ...jab, input: '5M', follow_up: true },
  };
  expect(play([await fighter(moves), dummy], () => 0)('1 hit thrust')).toBeGreaterThan(1);
});

test('it holds a button for a charged move', async () => {
  const moves = { tap: { ...jab, input: '5H' }, charged: { ...jab, input: '5[H]', hold: 14, damage: 200 } };
  expect(play([await fighter(moves), dummy], guard, { ticks: 2000 })('1 move charged')).toBeGreaterThan(1);
});

test("it keeps a partner's button down while it moves, and strikes by letting go", async () => {
  const pal = { follow: { x: 20 }, moves: { poke: { ...jab, input: ']S[' } } };
  const effects = [{ trigger: 'round_start', script: [{ spawn_entity: 'pal' }] }];
  let [held, longest] = [0, 0];
  const count = play([await fighter({}, { entities: { pal }, effects }), dummy], (foe, _, word) => {
    held = word & Input.S ? held + 1 : 0;
    longest = Math.max(longest, held);
    return guard(foe);
  });
  expect([longest > 30, count('1 block poke') > 0]).toEqual([true, true]);
});

test('it strikes out of a block', async () => {
  const shrug = { ...jab, input: '5S', from: 'blockstun', invincible: { frames: [1, 8] } };
  const pair = [await fighter({ shrug }), await fighter({ slow: { ...jab, ...frames(22, 3, 30), blockstun: 30 } })];
  expect(play(pair, (_, tick) => (tick % 90 === 0 ? Input.L : 0), { ticks: 3000 })('1 hit shrug')).toBeGreaterThan(0);
});

test('every input has its repeated plans, and two moves on one input share them', async () => {
  const moves = { jab, close: { ...jab, condition: 'target.distance < 70' }, kick: { ...jab, input: 'j.M' } };
  const styles = repeatedPlansOf(await fighter(moves)).map(({ action }) => action?.style ?? 'blocking');
  expect(styles.sort()).toEqual(['blocking', 'holding back', 'in place', 'jumping in', 'walking in']);
});

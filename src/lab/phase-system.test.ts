import { describe, expect, test } from 'vitest';
import { isFree } from '../core/action/states.ts';
import { createMatch } from '../core/create.ts';
import { phaseAt, Window } from '../core/definitions/move.ts';
import { gaugesOf, writeGauges } from '../core/gauge/gauges.ts';
import { isAirborne, moveOf } from '../core/match.ts';
import { directionBits, Input } from '../core/motion/buttons.ts';
import { State } from '../core/state/fighter.ts';
import { step } from '../core/step.ts';
import { CM } from '../core/units.ts';
import { ruleset, shippedRoster } from './testing/spar.ts';

// The design of the shipped system, checked for every shipped fighter.

const SEGMENT = 100;
const WHEEL = 24 * SEGMENT;
const THROW = Input.L | Input.M;
const roster = (await shippedRoster()).map(({ character }) => character);

/** Plays two fighters from touching distance. Each script is given its fighter, the tick and the events so far. */
function play(characters, one, two, { ticks = 200, phase = WHEEL, gap = 60, x = 0 } = {}) {
  const match = createMatch({ rules: ruleset.rules, characters, seed: 1, sparring: true });
  const [p1, p2] = match.fighters;
  [p1.x, p2.x] = [x * CM, (x + gap) * CM];
  for (const fighter of match.fighters) writeGauges(fighter, { phase });
  const events = [];
  const find = (type, player) => events.find((event) => event.type === type && event.player === player);
  const wheels = () => match.fighters.map((fighter) => gaugesOf(fighter).phase);
  for (let tick = 1; tick <= ticks; tick++) {
    const before = wheels();
    step(match, one(p1, tick, find), two(p2, tick, find));
    for (const event of match.events) events.push({ ...event, before, after: wheels() });
  }
  const started = (id) => events.find(({ type, move }) => type === 'move' && move === id);
  return { p1, p2, events, find, started, wheels: wheels() };
}

const idle = () => 0;
const press =
  (word, at = 1) =>
  (_, tick) =>
    tick === at ? word : 0;
const mash = (word, tick) => (tick % 2 ? word : 0);
const paid = ({ before, after, player }) => before[player - 1] - after[player - 1];
const burstWhenHit = (fighter, tick) => (fighter.combo.hits > 0 && fighter.hitstop === 0 ? mash(Input.Z, tick) : 0);

describe.each(roster.map((character) => [character.name, character]))('%s', (_, character) => {
  const mirror = [character, character];
  const contactOf = (word) => play(mirror, press(word), idle).find('hit', 1).tick;

  test.each(['L', 'M', 'H'])('parries 5%s for no damage, gains more than it paid, and punishes', (button) => {
    const at = contactOf(Input[button]) - 2;
    const attack = (_, tick, find) => (tick === 1 ? Input[button] : find('parry', 2) ? Input.Left : 0);
    const parry = (_, tick, find) => (find('parry', 2) ? mash(Input.L, tick) : tick === at ? Input.Z : 0);
    const { started, find, p2 } = play(mirror, attack, parry, { phase: WHEEL / 2, ticks: 80 });
    const price = paid(started('parry'));
    expect(price).toBeGreaterThan(1.9 * SEGMENT);
    expect(price).toBeLessThanOrEqual(5 * SEGMENT);
    expect(-paid(find('parry', 2))).toBeGreaterThan(price + SEGMENT / 2);
    expect([p2.health, find('hit', 2)?.opening]).toEqual([character.health, expect.stringMatching(/counter|punish/)]);
  });

  test('can parry while holding down-back', () => {
    const at = contactOf(Input.M) - 2;
    const parry = (fighter, tick) => directionBits(1, fighter.side) | (tick === at ? Input.Z : 0);
    expect(play(mirror, press(Input.M), parry).started('parry')).toBeDefined();
  });

  test('throws a parry, and punishes one that it waits out for a quarter of a second', () => {
    expect(play(mirror, press(THROW), press(Input.Z, 2)).find('throw', 1)).toBeDefined();
    expect(play(mirror, press(Input.M, 16), press(Input.Z)).find('hit', 1).opening).toBe('punish');
  });

  test('pays one segment for each phase that a Break skips, and is then free', () => {
    const prices = [0, 6, 12].map((wait) => {
      let [from, skipped, ticksBusy] = [undefined, 0, 0];
      const script = (fighter, tick, find) => {
        const move = moveOf(fighter);
        if (move?.id === 'break' && !fighter.frozen) ticksBusy++;
        if (!find('hit', 1) || fighter.hitstop > 0 || isFree(fighter) || move?.id === 'break')
          return tick === 1 ? Input.H : 0;
        from ??= tick;
        if (tick !== from + wait) return 0;
        skipped = 24 - phaseAt(move, fighter.frame + 1);
        return Input.Z;
      };
      const price = paid(play(mirror, script, idle).started('break'));
      expect([price, ticksBusy <= 2]).toEqual([skipped * SEGMENT, true]);
      return price;
    });
    expect(prices).toEqual([...new Set(prices)].sort((a, b) => b - a));
  });

  test('cannot Break a whiff, or with too little left', () => {
    const script = (fighter, tick) =>
      tick === 1
        ? Input.H
        : fighter.frame > moveOf(fighter)?.ends[Window.Commit] && fighter.duration - fighter.frame > 8
          ? mash(Input.Z, tick)
          : 0;
    const breaks = (options) => play(mirror, script, idle, { ticks: 90, ...options }).started('break') !== undefined;
    expect([breaks({}), breaks({ gap: 600, x: -300 }), breaks({ phase: 0 })]).toEqual([true, false, false]);
  });

  test('bursts for the whole wheel and no damage, and not with less', () => {
    const { started, find, p1 } = play(mirror, press(Input.H), burstWhenHit);
    expect([started('burst').after[1], find('hit', 2).move, p1.health]).toEqual([0, 'burst', character.health]);
    expect(play(mirror, press(Input.H), burstWhenHit, { phase: WHEEL - 2 * SEGMENT }).started('burst')).toBeUndefined();
  });

  test('cannot burst out of a throw', () => {
    const script = (fighter, tick) =>
      fighter.combo.hits > 0 || fighter.state === State.Thrown ? mash(Input.Z, tick) : 0;
    const { find, started } = play(mirror, press(THROW), script);
    expect([find('slam', 1)?.type, started('burst')]).toEqual(['slam', undefined]);
  });

  test.each([
    ['in the open', 0],
    ['with the attacker in the corner', -715],
  ])('cannot start a combo with a Burst %s', (_, x) => {
    let isOpen = false;
    // It tries to Break the Burst too.
    const script = (fighter, tick, find) => {
      if (!find('hit', 2)) return burstWhenHit(fighter, tick);
      isOpen ||= isFree(fighter) && fighter.opponent.state === State.Juggle;
      return mash(Input.Z, tick);
    };
    const { find } = play(mirror, press(Input.H), script, { x });
    expect([find('hit', 2).move, isOpen]).toEqual(['burst', false]);
  });

  test.each(
    roster.flatMap((other) => [
      [other.name, 'on the ground', other, 0],
      [other.name, 'in the air', other, 90],
    ]),
  )('blocks and punishes a Burst by %s %s', (_name, _where, other, height) => {
    const attackWith = (word) => (fighter, tick, find) => {
      if (tick === 1) return Input.L;
      const canReach = find('block', 2) && !isAirborne(fighter.opponent);
      return canReach ? mash(word, tick) : directionBits(1, fighter.side);
    };
    const burst = (fighter, tick, find) => {
      if (fighter.state === State.Hitstun && height > 0)
        Object.assign(fighter, { y: height * CM, state: State.Juggle });
      return find('move', 2) ? directionBits(1, fighter.side) : burstWhenHit(fighter, tick);
    };
    // A slow fighter needs a light attack to catch a Burst as it lands, and a short victim may need a low one.
    const outcomes = [Input.M, Input.L, Input.Down | Input.L].map((word) => {
      const { events, find } = play([character, other], attackWith(word), burst);
      const punish = events.find(({ type, tick }) => type === 'hit' && tick > find('block', 2).tick);
      return [find('block', 2).move, punish?.player, punish?.opening];
    });
    expect(outcomes).toContainEqual(['burst', 1, 'punish']);
  });

  test('refills faster going forward than standing, and faster standing than retreating', () => {
    const gain = (digit) =>
      play(mirror, () => directionBits(digit, 1), idle, { phase: 0, gap: 400, ticks: 40 }).wheels[0];
    expect([gain(6) > gain(5), gain(5) > gain(4)]).toEqual([true, true]);
  });
});

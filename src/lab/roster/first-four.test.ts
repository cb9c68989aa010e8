import { describe, expect, test } from 'vitest';
import { parseInputs } from '../../content/scenario/inputs.ts';
import { createMatch } from '../../core/create.ts';
import { moveOf } from '../../core/match.ts';
import { State } from '../../core/state/fighter.ts';
import { step } from '../../core/step.ts';
import { CM, TICKS_PER_SECOND } from '../../core/units.ts';
import { ruleset, shippedRoster } from '../testing/spar.ts';

const roster = await shippedRoster();
const characterOf = (id) => roster.find((loaded) => loaded.id === id).character;
const CORNER = 700;

/** Player 1 starts `gap` to the left of player 2, who is at `x`, with a full meter. */
function play(id, inputs, { victim = 'kaiya', answer = '5', x = 0, gap = 110, health, form = 0, ticks = 280 } = {}) {
  const starts = [
    { x: (x - gap) * CM, meter: ruleset.rules.meter.max },
    { x: x * CM, health },
  ];
  const characters = [characterOf(id), characterOf(victim)];
  const match = createMatch({ rules: ruleset.rules, characters, seed: 1, sparring: true, starts });
  const words = [parseInputs(inputs, 1).value, parseInputs(answer, -1).value];
  const [one, two] = match.fighters;
  two.form = form;
  const played = { blows: [], shots: [], kos: [], moves: [], bestCombo: 0, free: undefined, down: undefined };
  for (let tick = 1; tick <= ticks; tick++) {
    step(match, words[0][tick - 1] ?? 0, words[1][tick - 1] ?? 0);
    for (const { type, player, damage, visual } of match.events) {
      if (player === 1 && (type === 'hit' || type === 'slam' || type === 'throw')) {
        played.blows.push({ tick, damage: type === 'throw' ? 0 : damage, move: moveOf(one), height: two.y });
        played.free = played.down = undefined;
      }
      if (visual?.kind === 'camera') played.shots.push({ until: tick + visual.after + visual.ticks });
      if (type === 'ko') played.kos.push(tick);
      if (type === 'move') played.moves.push(moveOf(match.fighters[player - 1])?.id);
    }
    played.bestCombo = Math.max(played.bestCombo, two.combo.damage);
    if (one.state === State.Stand) played.free ??= tick;
    if (two.state === State.Down) played.down ??= tick;
  }
  return { ...played, damage: played.blows.reduce((sum, { damage }) => sum + damage, 0) };
}

describe.each([
  ['kaiya', 318],
  ['bollard', 380],
  ['wren', 340],
  ['pim', 277],
])("%s's super", (id, damage) => {
  test.each([0, CORNER])('plays several shots in under three seconds, and deals its damage, at x = %i', (x) => {
    for (const victim of ['kaiya', 'bollard', 'wren']) {
      const played = play(id, '5SE', { victim, x });
      const end = Math.max(played.free, ...played.shots.map(({ until }) => until));
      expect(played.damage).toBe(damage);
      expect(played.shots.length).toBeGreaterThanOrEqual(3);
      expect(end - played.blows[0].tick).toBeLessThan(3 * TICKS_PER_SECOND);
      expect(played.down).toBeLessThanOrEqual(played.free + 3);
    }
  });

  test.each([0, 1])('plays to its last hit on Pim in form %i, who cannot burst out', (form) => {
    const { blows, moves } = play(id, '5SE', { victim: 'pim', form, answer: `5*56 ${'5Z 5 '.repeat(45)}`, x: CORNER });
    expect(blows).toHaveLength(play(id, '5SE').blows.length);
    expect(moves).not.toContain('burst');
  });

  test.each([1, 60, 200])('knocks out a victim with %i health only on its last hit', (health) => {
    const { blows, kos } = play(id, '5SE', { health });
    expect(blows).toHaveLength(play(id, '5SE').blows.length);
    expect(kos).toEqual([blows.at(-1).tick]);
  });

  test('has no cinematic when it is blocked or jumped', () => {
    const answer = id === 'bollard' ? '8*20' : '4*280';
    expect(play(id, '5*8 5SE', { answer, x: CORNER }).shots).toEqual([]);
  });
});

test.each(['kaiya', 'wren', 'pim'])("%s's super plays whole on a victim in the air", (id) => {
  const played = play(id, '5*2 5SE', { answer: '8', gap: 90 });
  expect(played.blows[0].height).toBeGreaterThan(0);
  expect(played.damage).toBe(play(id, '5SE').damage);
});

/** The fastest normal hits on its fourth frame, so a victim who is down by then is safe. */
const SOONEST_HIT = 3;

test.each([
  ['kaiya', 'updraft', '6 2 3S'],
  ['bollard', 'windlass', '6 2 3S'],
  ['wren', 'skylark', '8S'],
  ['pim', 'boiler_upper', '6 2 3S'],
])("%s's %s ends its combo, from whatever height it hits", (id, move, motion) => {
  for (const [suffix, input] of Object.entries({ '': motion, _easy: '6S', _ex: '6E' })) {
    const leads = [undefined, 4, 8, 12, 16, 20, 24, 28, 32].flatMap((sinceJump) => {
      const answer = sinceJump ? `5*${36 - sinceJump} 8` : '5';
      const charge = motion === '8S' ? '2*36' : '5*36';
      const { blows, down, free } = play(id, `${charge} ${input}`, { answer, x: CORNER + 20, gap: 80, ticks: 150 });
      return blows[0]?.move.id === move + suffix ? [down - free] : [];
    });
    expect(leads.length).toBeGreaterThan(3);
    expect(Math.max(...leads)).toBeLessThanOrEqual(SOONEST_HIT);
  }
});

/** The routes below were found by `phasebreak combos`. Some no longer link to their end, and must stay so. */
const comboDamage = (id, x, gap, inputs) => play(id, inputs, { x, gap, ticks: 720 }).bestCombo;

test.each([
  ['kaiya', 0, 60, '5M 5*30 5M 5*30 5M 5*30 5L 5*3 5M 5*14 5H 5*19 6 2 3S'],
  ['kaiya', 0, 60, '8 5*25 5H 5*35 5M 5*30 5M 5*30 5L 5*3 5M 5*14 5H 5*19 6 2 3S'],
  ['bollard', 0, 74, '5H 5*58 2L 5*4 5L 5*14 5L 5*14 6 2 3S'],
  ['bollard', 720, 74, '5H 5*18 2 1 4S 5*77 5L 5*5 2L 5*13 5L 5*14 2 5 2S'],
  ['bollard', 0, 74, '2H 5*54 2H 5*11 2 5 2S'],
  ['wren', 720, 58, '1*31 2H 1*9 5*13 9*2 1*7 5H 1*42 5H 1*23 2 3 6S 1*39 8S'],
  ['pim', 720, 76, '2H 5*52 5M 5*9 2 1 4S 5*61 5L 5*5 5L 5*14 6 2 3S'],
  ['pim', 720, 76, '2H 5*52 2H 5*50 6 2 3S 5*66 5L 5*5 5L 5*14 6 2 3S'],
])('a plain combo by %s takes 15 to 25 hundredths of a life bar (%#)', (...route) => {
  const damage = comboDamage(...route);
  expect(damage).toBeGreaterThanOrEqual(150);
  expect(damage).toBeLessThanOrEqual(250);
});

test.each([
  ['kaiya', 0, 60, '8 5*25 5H 5*35 5M 5*30 5L 5*3 5M 5*39 5L 5*3 5M 5*14 5H 5*19 2 3 6E 5*25 5SE'],
  ['bollard', 0, 74, '5H 5*18 5SE'],
  ['wren', 0, 58, '8 1*25 5H 1*38 5M 1*33 5L 1*3 5L 1*12 5M 1*34 5Z 1*17 5M 1*6 6S 1*30 5Z 1*17 5H 1*17 5SE'],
  ['pim', 0, 76, '8 5*25 5H 5*37 5M 5*37 5L 5*5 5L 5*25 5Z 5*17 5M 5*8 2 1 4S 5*28 5SE'],
])("%s's combo into a super takes 40 to 50 hundredths of a life bar", (...route) => {
  const damage = comboDamage(...route);
  expect(damage).toBeGreaterThanOrEqual(400);
  expect(damage).toBeLessThanOrEqual(500);
});

test('on foot, Pim calls Kettle down and plays the same super', () => {
  const { moves, damage } = play('pim', '5MH 5*110 6*30 5SE', { answer: '4*80 5', gap: 130, ticks: 480 });
  expect(moves.slice(-3)).toEqual(['all_aboard', 'meltdown_landed', 'meltdown_burst']);
  expect(damage).toBe(277);
});

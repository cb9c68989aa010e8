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
  const starts = [{ x: (x - gap) * CM, meter: ruleset.rules.meter.max }, { x: x * CM, health }];
  const characters = [characterOf(id), characterOf(victim)];
  const match = createMatch({ rules: ruleset.rules, characters, seed: 1, sparring: true, starts });
  const words = [parseInputs(inputs, 1).value, parseInputs(answer, -1).value];
  const [one, two] = match.fighters;
  two.form = form;
  const played = { blows: [], shots: [], kos: [], moves: [], free: undefined, down: undefined };
  for (let tick = 1; tick <= ticks; tick++) {
    step(match, words[0][tick - 1] ?? 0, words[1][tick - 1] ?? 0);
    for (const { type, player, damage, combo, visual } of match.events) {
      if (player === 1 && (type === 'hit' || type === 'slam' || type === 'throw')) {
        played.blows.push({ tick, damage: type === 'throw' ? 0 : damage, combo, move: moveOf(one), height: two.y });
        played.free = played.down = undefined;
      }
      if (visual?.kind === 'camera') played.shots.push({ until: tick + visual.after + visual.ticks });
      if (type === 'ko') played.kos.push(tick);
      if (type === 'move') played.moves.push(moveOf(match.fighters[player - 1])?.id);
    }
    if (one.state === State.Stand) played.free ??= tick;
    if (two.state === State.Down) played.down ??= tick;
  }
  return { ...played, damage: played.blows.reduce((sum, { damage }) => sum + damage, 0) };
}

describe.each([
  ['kaiya', 318],
  ['bollard', 380],
  ['wren', 340],
  ['pim', 297],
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

import { describe, expect, it } from 'vitest';
import { writeInputs } from '../../../content/scenario/inputs.ts';
import { phaseAt, Window } from '../../../core/definitions/move.ts';
import { windowsOf } from '../../../core/definitions/phases.ts';
import { measureFrames } from '../../frame-data.ts';
import { build, frames, jab, pose, ruleset } from '../../testing/spar.ts';
import { practice } from '../testing/practice.ts';
import { timingOf } from './attack-data.ts';
import { METER_CELLS } from './frame-meter.ts';

const fighter = await build({
  moves: {
    jab: { ...jab, hitstop: 9 },
    sweep: { ...jab, input: '5H', knockdown: true },
    fade: pose('5E', { invincible: { frames: [1, 1] }, armor: { frames: [2, 2] } }),
    long: pose('5S', frames(3, 1, 117)),
    turn: {
      input: '5M',
      phases: { anticipation: [0, 3], commit: [4, 9], active: [10, 13], recovery: [14, 20], reset: [21, 23] },
    },
  },
});

/** A row as its stretches and their lengths. */
const rowOf = ({ room }, seat) =>
  room.readings.meter.columns
    .map((column) => column[seat])
    .filter((cell, index, row) => row[index + 1]?.count !== cell.count + 1)
    .map(({ activity, count }) => `${activity} ${count}`)
    .join(', ');

describe('the frame meter', () => {
  it('shows both rows without hitstop, and ends on the advantage', async () => {
    const stay = (await practice(fighter)).play('5*9 5L 5*90');
    expect([rowOf(stay, 0), rowOf(stay, 1)]).toEqual(['commit 3, active 3, recovery 7, free 4', 'free 3, hitstun 14']);
  });

  it('shows a short gap, and starts afresh after a long one', async () => {
    const stay = (await practice(fighter, undefined, { gap: 400 })).play('5L 5*17 5L 5*40');
    expect(rowOf(stay, 0)).toBe('commit 3, active 3, recovery 7, free 5, commit 3, active 3, recovery 7');
    expect(rowOf(stay.play('5L'), 0)).toBe('commit 1');
  });

  it('marks invincibility and armor, and scrolls without losing count', async () => {
    const stay = (await practice(fighter)).play('5E 5*2');
    expect(stay.room.readings.meter.columns.map(([cell]) => cell.protection)).toEqual(['invincible', 'armor', 'none']);
    stay.play('5*40 5S 5*130');
    expect([stay.room.readings.meter.columns.length, rowOf(stay, 0)]).toEqual([METER_CELLS, 'recovery 117']);
  });
});

describe('the last attack', () => {
  const [measuredJab, measuredSweep] = measureFrames(ruleset, fighter).moves;
  const figuresOf = ({ room }) => room.readings.attackData[0];

  it.each([
    ['5L', 'none', measuredJab, measuredJab.onHit],
    ['5L', 'all', measuredJab, measuredJab.onBlock],
    ['5H', 'none', measuredSweep, measuredSweep.onHit],
  ])(
    '%s with block %s agrees with the frames command, from the tick of contact on',
    async (input, block, measured, advantage) => {
      const stay = (await practice(fighter, undefined, { block })).play(`${input} 5*3`);
      expect(measured).toMatchObject(timingOf(figuresOf(stay).move));
      expect(figuresOf(stay).contact).toMatchObject({ advantage, isKnockdown: measured.knockdown });
      expect(figuresOf(stay.play('5*150')).contact.advantage).toBe(advantage);
    },
  );

  it('gives a knockdown in a trade to the one who dealt it', async () => {
    const trader = await build({ moves: { jab, sweep: { ...jab, input: '5H', weight: 'light', knockdown: true } } });
    const [mine, theirs] = (await practice(trader, trader)).play('5L 5*4', '5H').room.readings.attackData;
    expect([mine.contact.isKnockdown, theirs.contact.isKnockdown]).toEqual([false, true]);
    expect(mine.contact.advantage).toBe(-theirs.contact.advantage);
  });

  it('follows an early wake-up', async () => {
    const stay = (await practice(fighter, undefined, { wake_up: 'early' })).play('5H 5*150');
    expect(figuresOf(stay).contact.advantage).toBe(measuredSweep.onHit - 30);
  });

  it('adds up a combo, and keeps the best through a reset', async () => {
    const stay = (await practice(fighter)).play('5L 5*21 5L 5*60');
    const [first, second] = stay.of('hit').map(({ damage }) => damage);
    expect(figuresOf(stay)).toMatchObject({ hits: 2, damage: second, comboDamage: first + second });
    expect(Math.trunc((first * figuresOf(stay).scale) / 1000)).toBe(second);
    stay.play('5L 5*5').room.reset();
    expect(figuresOf(stay)).toMatchObject({ hits: 0, bestDamage: first + second });
  });
});

it('counts the ticks of each input, up to 99', async () => {
  const { inputs } = (await practice(fighter)).play('5*120 2*3 3 6*2 6L').room.readings;
  expect(inputs.map(({ word, ticks }) => `${writeInputs([word], 1)} ${ticks}`)).toEqual([
    '6L 1',
    '6 2',
    '3 1',
    '2 3',
    '5 99',
  ]);
});

it('colours the wheel as a move was written, and always shows an active phase', () => {
  const [turn, long] = ['turn', 'long'].map((id) => fighter.moves.find((move) => move.id === id));
  expect(windowsOf(turn).join('')).toBe('000011111122223333333444');
  expect([1, 25, 26, 60].map((frame) => phaseAt(turn, frame))).toEqual([0, 9, 10, 23]);
  expect(windowsOf(long).filter((window) => window === Window.Active)).toHaveLength(1);
});

it("keeps scripts' messages with their places, a line each, and lets no chatter push out a limit", async () => {
  const chatter = ['a', 'b', 'c', 'd'].map((text) => ({ debug: { text, value: 7 } }));
  const spin = [{ label: 'top' }, { jump_to: 'top' }];
  const stay = await practice({ moves: { talk: pose('5L', { script: chatter }), spin: pose('5M', { script: spin }) } });
  const lines = () =>
    stay.room.readings.messages.map(({ kind, text, value, times }) => `${kind} ${text} ${value} x${times}`);
  stay.play('5L 5*20 5L 5*20');
  expect(lines()).toEqual(['debug a 7 x2', 'debug b 7 x2', 'debug c 7 x2', 'debug d 7 x2']);
  stay.play('5M 5*20 5L 5*20');
  expect(lines()[0]).toMatch(/^limit more than 2000 steps/);
  for (const { place } of stay.room.readings.messages) expect(place).toMatch(/^a\.yaml:\d+:\d+$/);
  stay.play('5*600');
  expect(lines()).toHaveLength(1);
});

import { describe, expect, it } from 'vitest';
import { diskFiles } from '../../cli/disk.ts';
import { loadCharacter } from '../../content/character/load.ts';
import { Report } from '../../content/source/diagnostics.ts';
import { isCornered } from '../../core/body/walls.ts';
import { createMatch } from '../../core/create.ts';
import { Input } from '../../core/motion/buttons.ts';
import { hash, restore } from '../../core/snapshot.ts';
import { step } from '../../core/step.ts';
import { SeededRandom } from '../seeded-random.ts';
import { build, DATA, jab, pose, ruleset } from '../testing/spar.ts';
import { placeAskedBy } from './reset-positions.ts';
import { LONGEST_REWIND } from './rewind-buffer.ts';
import { practice } from './testing/practice.ts';
import { TimeControls } from './time-controls.ts';

const fighter = await build({
  moves: { jab, kill: { ...jab, input: '5H', damage: 5000 }, dear: pose('5E', { meter: { cost: 250 } }) },
});

describe('rewinding', () => {
  it('brings back the match, the readings and the dummy, so that it all plays the same again', async () => {
    const stay = (await practice(fighter, fighter, { control: 'recordings', recordings: ['6*9 5L 5*9'] })).play('5*18');
    const { room, match } = stay;
    const [then, readings] = [hash(match), room.readings];
    const later = hash(stay.play('5*20 5L 5*29').match);
    room.rewind(50);
    expect([hash(match), room.readings]).toEqual([then, readings]);
    expect(hash(stay.play('5*20 5L 5*29').match)).toBe(later);
  });

  it('reaches ten seconds back, and forwards again until play goes on', async () => {
    const stay = (await practice(fighter)).play('5*700');
    const { room, match } = stay;
    expect([room.rewind(9999), match.tick, room.rewind(1)]).toEqual([true, 700 - LONGEST_REWIND, false]);
    expect([room.rewind(-30), match.tick]).toEqual([true, 130]);
    expect([stay.play('5').room.rewind(-1), room.rewind(5), match.tick]).toEqual([false, true, 126]);
  });

  it('undoes a reset', async () => {
    const { room, match } = (await practice(fighter)).play('6*20');
    const then = hash(match);
    room.reset();
    room.rewind(1);
    expect(hash(match)).toBe(then);
  });
});

it('keeps a save state in each slot', async () => {
  const stay = (await practice(fighter)).play('5L 5*5');
  const { room, match, storage } = stay;
  const saved = hash(match);
  room.saveState();
  storage.change({ state_slot: 2 });
  stay.play('6*700');
  expect([room.loadState(), match.tick]).toEqual([false, 706]);
  storage.change({ state_slot: 1 });
  expect([room.loadState(), hash(match), room.readings.attackData[0].hits]).toEqual([true, saved, 1]);
});

it.each([
  [Input.Down, [false, false], 1],
  [Input.Up, [false, false], -1],
  [Input.Right, [false, true], 1],
  [Input.Left, [false, true], -1],
  [Input.Left | Input.Up, [true, false], 1],
])('resets to the place that word %i asks for', async (word, cornered, facing) => {
  const { room, storage, match, p1 } = (await practice(fighter)).play('5L 5*5');
  storage.change(placeAskedBy(word));
  room.reset();
  expect([match.fighters.map(isCornered), p1.facing, match.tick, placeAskedBy(Input.L)]).toEqual([
    cornered,
    facing,
    0,
    {},
  ]);
});

describe('refill', () => {
  it.each([
    [100, 970, 1000],
    [25, 220, 250],
    [0, 970, 970],
  ])('to %i%% waits for the combo to end', async (health, during, after) => {
    const stay = await practice(fighter, undefined, { health });
    expect([stay.play('5L 5*40').p2.health, stay.play('5*30').p2.health]).toEqual([during, after]);
  });

  it.each([
    ['refill', [750, 1000]],
    ['infinite', [1000, 1000]],
    ['off', [0, 0]],
  ])('of meter: %s', async (meter, expected) => {
    const stay = await practice(fighter, undefined, { meter });
    expect([stay.play('5E').p1.meter, stay.play('5*50').p1.meter]).toEqual(expected);
  });

  it('resets the room after a knockout', async () => {
    const stay = await practice(fighter);
    expect([stay.play('5H 5*60').p2.health, stay.play('5*60').p2.health]).toEqual([0, 1000]);
  });
});

describe('the time controls', () => {
  const ride = async () => {
    const stay = await practice(fighter);
    const timeControls = new TimeControls(stay.room, () => stay.tick(timeControls.takeWord()));
    const stepOnce = (word = 0) => [timeControls.tick(word, false, true), timeControls.tick(word, false, false)];
    return { ...stay, timeControls, stepOnce };
  };

  it('holds on the first step, then plays a tick a press, with any tap made between', async () => {
    const { match, moves, timeControls, stepOnce } = await ride();
    expect([stepOnce(), match.tick]).toEqual([[0, 0], 0]);
    timeControls.tick(Input.L, false, false);
    stepOnce();
    stepOnce();
    expect([match.tick, moves(1)]).toEqual([2, ['jab']]);
  });

  it('rewinds a tick for a tap and faster when held; a step retraces, unless something is pressed', async () => {
    const { match, play, room, timeControls, stepOnce } = await ride();
    play('5*200');
    for (let ticks = 0; ticks < 10; ticks++) timeControls.tick(0, true, false);
    expect(match.tick).toBe(199);
    for (let ticks = 0; ticks < 70; ticks++) timeControls.tick(0, true, false);
    expect(match.tick).toBe(199 - 56 - 20);
    stepOnce();
    expect(room.rewindBuffer.behind).toBe(76);
    stepOnce(Input.Down);
    expect([room.rewindBuffer.behind, match.tick]).toEqual([0, 125]);
  });

  it('goes round its speeds', async () => {
    const { timeControls } = await ride();
    const next = () => {
      timeControls.slowDown();
      return timeControls.tick(0, false, false);
    };
    expect([next(), next(), next(), next()]).toEqual([0.5, 0.25, 0.1, 1]);
  });
});

it('with the two most scripted fighters mashing, explains in whole sentences and leaves the rules alone', async () => {
  const shipped = async (id) =>
    (
      await loadCharacter(
        { files: diskFiles, report: new Report() },
        ruleset,
        `${DATA}/characters/${id}/character.yaml`,
      )
    ).character;
  const roster = [await shipped('pim'), await shipped('wren')];
  const said = new Set();
  for (const [index, one] of roster.entries()) {
    const settings = { block: 'random', health: 0, meter: 'off', guard: 'off' };
    const { room, match, notes } = await practice(one, roster.at(index - 1), settings);
    const [plain, random] = [createMatch(match.setup), new SeededRandom(index)];
    for (let tick = 0, word = 0; tick < 500 && match.fighters.every(({ health }) => health > 0); tick++) {
      if (random.percent(25))
        word = random.pick([0, 2, 8, 8, 10, 4, 1]) | (random.percent(40) ? 16 << random.below(5) : 0);
      const words = room.prepare(word);
      restore(plain, match.words);
      for (const each of [plain, match]) step(each, ...words);
      room.observe();
      if (tick % 25 === 0) expect(hash(match)).toBe(hash(plain));
      for (const note of notes()) said.add(note);
    }
  }
  expect(said.size).toBeGreaterThan(5);
  for (const note of said) expect(note).toMatch(/^(?!.*(undefined|NaN|-\d| 0 tick))[A-Z].+: .+\.$/);
});

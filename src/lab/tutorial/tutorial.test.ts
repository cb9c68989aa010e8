import { expect, test } from 'vitest';
import { diskFiles } from '../../cli/disk.ts';
import { loadCharacter } from '../../content/character/load.ts';
import { loadRuleset } from '../../content/ruleset.ts';
import { Report } from '../../content/source/diagnostics.ts';
import { memoryFiles } from '../../content/source/files.ts';
import { isGroundNeutral } from '../../core/action/states.ts';
import { createMatch } from '../../core/create.ts';
import { gaugeValue } from '../../core/gauge/gauges.ts';
import { BUTTONS, directionBits, Input, numpad } from '../../core/motion/buttons.ts';
import { State } from '../../core/state/fighter.ts';
import { step } from '../../core/step.ts';
import { build, DATA, frames, jab, ruleset, shippedRoster } from '../testing/spar.ts';
import { Tutorial } from './tutorial.ts';

const roster = await shippedRoster();
const fighter = (id) => roster.find((each) => each.id === id).character;
const slow = { ...jab, input: '5H', ...frames(14, 2, 24) };
const ALL = ['move', 'attack', 'block', 'throw', 'special', 'cancel', 'super', 'wheel', 'parry', 'break', 'burst'];

/** A tutorial on a clock, as the page runs it. */
function classroom(student = fighter('kaiya'), coach = fighter('bollard')) {
  const match = createMatch({ rules: ruleset.rules, characters: [student, coach], seed: 1, sparring: true });
  const tutorial = new Tutorial(match, () => undefined);
  let owed = 0;
  const room = {
    match,
    tutorial,
    clock: 0,
    hold(word, ticks = 1) {
      for (let tick = 0; tick < ticks; tick++, room.clock++) {
        for (owed += tutorial.speed(word); owed >= 1; owed--) {
          step(match, tutorial.studentInput(), tutorial.coachInput());
          tutorial.afterTick();
        }
      }
    },
    go: (id) => tutorial.begin(tutorial.lessons.findIndex((lesson) => lesson.id === id)),
  };
  return room;
}

/** Does what the card shows, with a beginner's slow hands. */
function obey({ match, tutorial, hold }) {
  const [me, coach] = match.fighters;
  const { goal, lesson } = tutorial;
  const turned = (word) => (word & BUTTONS) | directionBits(numpad(word, 1), me.side);
  const type = (words) => {
    for (const [index, word] of words.entries()) {
      if (word === words[index - 1]) hold(0, 3);
      hold(turned(word), 4);
    }
  };
  if (!goal || goal.words.length === 0) return hold(0);
  if (tutorial.isCueShown) {
    hold(0, 20);
    return type([goal.words.at(tutorial.timingCue.step ?? -1)]);
  }
  if (goal.isHeld) return hold(turned(goal.words[0]));
  if (goal.drill?.attack || !isGroundNeutral(me.state)) return hold(0);
  if (lesson.start === 'close') {
    if (!isGroundNeutral(coach.state)) return hold(0);
    if (Math.abs(me.x - coach.x) > 8600) return hold(turned(Input.Right));
  }
  hold(0, 15);
  type(goal.timingCue ? goal.words.slice(0, 1) : goal.words);
}

test.each([
  ['kaiya', 'bollard'],
  ['bollard', 'kaiya'],
  ['wren', 'kaiya'],
  ['pim', 'kaiya'],
])('%s, coached by %s, passes every lesson by doing what it shows', (student, coach) => {
  const room = classroom(fighter(student), fighter(coach));
  while (room.tutorial.lesson && room.clock < 240 * 60) obey(room);
  expect(room.tutorial.goal?.text).toBeUndefined();
  expect([...room.tutorial.passed].map(({ id }) => id)).toEqual(ALL);
});

test('doing nothing passes no lesson, and is never a knockout', () => {
  const room = classroom();
  for (const id of ALL) {
    room.go(id);
    room.hold(0, 1500);
    expect([room.tutorial.lesson.id, room.match.fighters[0].health > 0]).toEqual([id, true]);
  }
  expect(room.tutorial.passed.size).toBe(0);
});

test('blocking at the wrong height gets advice, and does not count', () => {
  const room = classroom();
  room.go('block');
  room.hold(Input.Left | Input.Down, 400);
  expect(room.tutorial).toMatchObject({ goalIndex: 0, timesMet: 0, advice: expect.stringContaining('overhead') });
  room.tutorial.skip();
  room.hold(Input.Left, 400);
  expect(room.tutorial).toMatchObject({ goalIndex: 1, timesMet: 0, advice: expect.stringContaining('low') });
});

test('time stops in a throw until both buttons are pressed', () => {
  const room = classroom();
  room.go('throw');
  room.tutorial.skip();
  room.hold(0, 300);
  const { tick } = room.match;
  room.hold(Input.L, 30);
  expect([room.match.tick, room.match.fighters[0].state, room.tutorial.isCueShown]).toEqual([tick, State.Thrown, true]);
  room.hold(Input.L | Input.M, 3);
  expect(room.tutorial.timesMet).toBe(1);
});

test('a special after the normal has ended is not a cancel', () => {
  const room = classroom();
  room.go('cancel');
  room.hold(Input.Right, 30);
  room.hold(Input.L);
  room.hold(0, 40);
  room.hold(Input.S, 40);
  expect(room.match.fighters[0].moveSerial).toBe(2);
  expect(room.tutorial.timesMet).toBe(0);
});

test('every goal can be skipped, and a skipped lesson is not passed', () => {
  const room = classroom();
  room.tutorial.skip();
  while (room.tutorial.lessonIndex === 0) obey(room);
  while (room.tutorial.lesson) room.tutorial.skip();
  expect(room.tutorial.passed.size).toBe(0);
});

test('a parry that is too early is told by how much, and the gauge comes back', () => {
  const { tutorial, match, hold, go } = classroom();
  const [me, coach] = match.fighters;
  go('parry');
  while (coach.state !== State.Move) hold(0);
  hold(Input.Z);
  const { gauge } = tutorial.lesson;
  expect(gaugeValue(me, gauge)).toBeLessThan(gauge.max);
  while (me.combo.hits === 0 && match.tick < 600) hold(0);
  expect(tutorial).toMatchObject({ timesMet: 0, advice: expect.stringMatching(/missed by \d+ ticks?\. .* early/) });
  hold(0, 300);
  expect([tutorial.isCueShown, gaugeValue(me, gauge)]).toEqual([true, gauge.max]);
  hold(Input.Z, 20);
  expect(tutorial).toMatchObject({ timesMet: 1, isPraise: true, advice: expect.stringMatching(/^Parried: \+\d+/) });
});

test('a cancel before contact is explained', () => {
  const room = classroom();
  room.go('break');
  room.hold(room.tutorial.goal.words[0], 4);
  room.hold(Input.Z, 4);
  expect(room.tutorial).toMatchObject({ timesMet: 0, advice: expect.stringContaining('had not made contact yet') });
});

async function studentUnder(moves) {
  const texts = { 'own.yaml': { format: 1, moves }, 'a.yaml': { format: 1, name: 'Probe', moves: { jab, slow } } };
  const written = Object.fromEntries(Object.entries(texts).map(([path, data]) => [path, JSON.stringify(data)]));
  const loading = { files: memoryFiles(written, diskFiles), report: new Report() };
  const rules = await loadRuleset(loading, DATA, { system: moves ? ['own.yaml'] : [] });
  return (await loadCharacter(loading, rules, 'a.yaml')).character;
}

test("another system's parry is taught by its own name and input, and what it lacks is left out", async () => {
  const student = await studentUnder({ deflect: { input: '6', activation: 'free', parry: { frames: [1, 6] } } });
  const room = classroom(student, student);
  expect(room.tutorial.lessons.map(({ title }) => title).slice(3)).toEqual(['Deflect']);
  room.go('parry');
  while (room.tutorial.lesson && room.clock < 60 * 60) obey(room);
  expect([...room.tutorial.passed].map(({ title }) => title)).toEqual(['Deflect']);
});

test('a game with no system has no lessons on one', async () => {
  const student = await studentUnder(undefined);
  expect(classroom(student, student).tutorial.lessons.map(({ id }) => id)).toEqual(['move', 'attack', 'wheel']);
});

test('a fighter is taught only what it can do', async () => {
  const plain = await build({ moves: { jab } });
  expect(classroom(plain, plain).tutorial.lessons.map(({ id }) => id)).toEqual([
    'move',
    'attack',
    'wheel',
    'parry',
    'break',
    'burst',
  ]);
});

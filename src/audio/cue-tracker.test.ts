import { expect, test } from 'vitest';
import { CM } from '../core/units.ts';
import { CueTracker } from './cue-tracker.ts';
import { newMatch, setEvents } from './testing/matches.ts';

function setUp(footfallOf = () => undefined) {
  const tracker = new CueTracker();
  const match = newMatch();
  const newCues = (tick, types, x = 0, to = match) => {
    const events = types.map((type) => ({ type, x: x * CM }));
    setEvents(to, tick, events);
    return tracker.newCues(to, footfallOf);
  };
  return { match, newCues, hear: (...args) => newCues(...args).map(({ cue }) => cue.effect) };
}

test('a tick stepped again plays only what is new in it', () => {
  const { hear } = setUp();
  expect(hear(10, ['swing'])).toEqual(['swing_light']);
  expect(hear(11, ['swing'])).toEqual(['swing_light']);
  expect(hear(10, ['hit', 'swing'])).toEqual(['hit_light']);
  expect(hear(11, ['swing'])).toEqual([]);
});

test('a rewind of over a second, or a new match, is heard afresh', () => {
  const { hear } = setUp();
  hear(10, ['jump']);
  hear(70, []);
  expect(hear(10, ['jump'])).toEqual([]);
  hear(71, ['land']);
  expect(hear(10, ['jump'])).toEqual(['jump']);
  expect(hear(71, ['land'])).toEqual(['land']);
  expect(hear(71, ['land'], 0, newMatch())).toEqual(['land']);
});

test('sounds are panned by where they are on screen, and announcements are not', () => {
  const { match, newCues } = setUp();
  const pan = (type, x) => newCues(match.tick + 1, [type], x)[0].pan;
  const stand = (...places) => places.map((x, index) => Object.assign(match.fighters[index], { x: x * CM }));
  stand(100, 300);
  expect([pan('hit', 200), pan('hit', 25), pan('hit', 750), pan('ko', 750)]).toEqual([0, -0.3, 0.6, 0]);
  stand(-720, -660);
  expect(pan('hit', -690)).toBeLessThan(-0.4);
});

test('a footfall is heard once, from where the fighter stands', () => {
  const { match, newCues } = setUp((fighter) => (fighter.owner.player === 2 ? 'left' : undefined));
  match.fighters[1].x = 100 * CM;
  const [step, ...others] = newCues(1, []);
  expect([step.cue.effect, step.player, Math.sign(step.pan), others]).toEqual(['step_left', 2, 1, []]);
  expect(newCues(match.tick, [])).toEqual([]);
});

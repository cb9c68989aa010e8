import { expect, test } from 'vitest';
import { RoundPhase } from '../core/state/match.ts';
import { playScenario } from '../lab/scenario.ts';
import { shippedRoster, spar } from '../lab/testing/spar.ts';
import { heightOf } from './body-position.ts';
import { CameraController } from './camera-controller.ts';
import { originAt } from './viewport.ts';
import { VisualTimeline } from './visuals/timeline.ts';

const screen = { width: 1280, height: 720 };
const roster = await shippedRoster();

/** For each tick, the lens and where each fighter is on the screen. */
async function runCamera(one, two, options) {
  const { scenario } = await spar(one, two, options);
  const camera = new CameraController(
    [one, two].map(({ id }) => roster.find((each) => each.id === id)),
    new VisualTimeline(),
  );
  const frames = [];
  playScenario(scenario, (match) => {
    // A scenario's round would never end.
    match.setup.sparring = false;
    if (frames.length === 0) camera.cut(match, screen);
    camera.tick(match, screen, {});
    const viewport = camera.viewport(match, 1, screen, {});
    const [left, floor] = originAt(viewport, 1);
    const places = match.fighters.map((fighter) => {
      const feet = floor - (fighter.y / 100) * viewport.zoom;
      return { x: left + (fighter.x / 100) * viewport.zoom, feet, crown: feet - heightOf(fighter) * viewport.zoom };
    });
    frames.push({ viewport, places, phase: match.round.phase });
  });
  return frames;
}

test("a throw's victim stays in the picture, and the camera goes up with a thrower who leaps", async () => {
  const frames = await runCamera(
    { id: 'bollard', inputs: 'S+E', start: { meter: 1000 } },
    { id: 'kaiya' },
    { ticks: 200 },
  );
  expect(Math.min(...frames.map(({ places }) => places[1].crown))).toBeGreaterThan(0);
  expect(Math.max(...frames.map(({ places }) => places[1].feet))).toBeLessThan(screen.height);
  expect(Math.max(...frames.map(({ viewport }) => viewport.lift))).toBeGreaterThan(150);
});

test('the camera closes in on a winner who is far from the loser', async () => {
  const loser = { id: 'kaiya', x: 280, start: { health: 1 } };
  const frames = await runCamera({ id: 'wren', x: -280, inputs: '5S' }, loser, { ticks: 300 });
  const { viewport, places } = frames.findLast(({ phase }) => phase === RoundPhase.Result);
  expect(viewport.height).toBeLessThan(355);
  expect(Math.abs(places[0].x - screen.width / 2)).toBeLessThan(screen.width / 6);
});

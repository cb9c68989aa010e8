import { describe, expect, test } from 'vitest';
import { EventLog } from '../../core/events.ts';
import { playScenario } from '../../lab/scenario.ts';
import { frames, shippedRoster, spar } from '../../lab/testing/spar.ts';
import { EventFilter } from '../../net/rollback/event-filter.ts';
import { drawPositionOf } from '../body-position.ts';
import { MIN_VIEW_HEIGHT } from '../camera.ts';
import { CameraController } from '../camera-controller.ts';
import { followSlowedTime } from '../slowed-time.ts';
import { originAt } from '../viewport.ts';
import { darknessAt, flashAt } from './backdrop.ts';
import { BodyVisuals } from './body-visuals.ts';
import { visualsOf } from './script-visuals.ts';
import { VisualTimeline } from './timeline.ts';

const screen = { width: 1280, height: 720 };
const ALL_ON = { shake: true, flashes: true, reducedMotion: false };
const [kaiya] = await shippedRoster();

/** Plays a script from tick 1, and returns what each tick shows. `ticksPerSecond` is a replay's speed. */
async function watch(script, { move, one, two, options = ALL_ON, ticks = 130, ticksPerSecond = 60, each } = {}) {
  const act = { input: '5L', ...frames(10, 5, 200), script, ...move };
  const { scenario } = await spar({ inputs: '5L', moves: { act }, ...one }, two, { ticks });
  const timeline = new VisualTimeline();
  const [camera, bodies] = [new CameraController([kaiya, kaiya], timeline), new BodyVisuals(timeline)];
  const shown = [];
  playScenario(scenario, (match) => {
    if (shown.length === 0) camera.cut(match, screen);
    followSlowedTime(match);
    camera.tick(match, screen, options);
    each?.(match, timeline);
    timeline.tick(match, (match.tick * 1000) / ticksPerSecond);
    const viewport = camera.viewport(match, 1, screen, options);
    const [originX, floor] = originAt(viewport, 1);
    shown.push({
      zoom: MIN_VIEW_HEIGHT / viewport.height,
      bars: camera.bars,
      dim: camera.stageDim,
      left: -originX / viewport.zoom,
      right: (screen.width - originX) / viewport.zoom,
      top: floor / viewport.zoom,
      bottom: (floor - screen.height) / viewport.zoom,
      flash: flashAt(timeline, match.tick).strength,
      dark: darknessAt(timeline, match.tick).strength,
      tints: match.fighters.map((fighter) => bodies.tintOf(fighter, { blend: 1, options })?.color),
      x: drawPositionOf(match.fighters[1]).x,
    });
  });
  return shown;
}

/** The ticks, from 0, on which a value begins to rise. */
function risesOf(values) {
  const isRising = (index) => values[index] > (values[index - 1] ?? 0);
  return [...values.keys()].filter((index) => isRising(index) && !isRising(index - 1));
}

describe('the camera', () => {
  test('cuts from shot to shot through a freeze, and goes back to the ordinary one and not an earlier', async () => {
    const shown = await watch([
      { freeze: 100 },
      { camera: { zoom: 2, ease: 0, ticks: 120, bars: true } },
      { camera: { zoom: 3, to_zoom: 4, who: 'opponent', ease: 0, ease_back: 0, after: 10, ticks: 20 } },
    ]);
    expect([0, 9, 19, 29, 30, 110].map((index) => shown[index].zoom)).toEqual(
      [2, 2, 3.5, 4, 1, 1].map((zoom) => expect.closeTo(zoom)),
    );
    expect([shown[9].bars, shown[10].bars]).toEqual([1, 0]);
    expect((shown[15].left + shown[15].right) / 2).toBeCloseTo(40);
  });

  test('eases in and back with no jump', async () => {
    const zooms = (await watch([{ camera: { zoom: 2, ticks: 20 } }, { camera: { zoom: 1.5, after: 25 } }])).map(
      ({ zoom }) => zoom,
    );
    expect(Math.max(...zooms.slice(1).map((zoom, index) => Math.abs(zoom - zooms[index])))).toBeLessThan(0.25);
    expect([zooms[15], zooms[50], zooms.at(-1)]).toEqual([2, 1.5, 1]);
  });

  test.each([-700, 700])("never shows past a stage's art, from x = %d", async (x) => {
    const corners = [0.5, 1, 4].flatMap((zoom) => [-1000, 1000].map((y) => ({ zoom, x: -1000, y })));
    const shots = corners.map((shot, index) => ({ camera: { ...shot, after: index * 15, ticks: 15 } }));
    const shown = await watch([{ shake: { distance: 40, ticks: 300 } }, ...shots], { one: { x }, two: { x: x * 0.8 } });
    for (const { left, right, top, bottom } of shown) {
      expect(Math.max(-left, right)).toBeLessThan(860.01);
      expect(top).toBeLessThan(1150);
      expect(bottom).toBeGreaterThan(-128);
    }
  });

  test('holds both fighters however close it is asked to be', async () => {
    const script = [{ camera: { zoom: 4, who: 'both', ease: 0 } }];
    const [, { left, right }] = await watch(script, { one: { x: -200 }, two: { x: 200 } });
    expect(Math.min(-left, right)).toBeGreaterThan(240);
  });

  test('keeps still with reduced motion, but for the bars', async () => {
    const options = { ...ALL_ON, reducedMotion: true };
    const shown = await watch([{ camera: { zoom: 3, bars: true } }, { shake: 30 }], { options });
    expect(shown[9]).toMatchObject({ zoom: 1, bars: 1, left: shown.at(-1).left });
  });

  test("dims and zooms for a move's freeze, and not for a script's", async () => {
    const [ofMove, ofScript] = [await watch([], { move: { freeze: 40 } }), await watch([{ freeze: 40 }])];
    expect(ofMove[30].dim).toBeCloseTo(1);
    expect(ofMove[30].zoom).toBeGreaterThan(1.1);
    expect(ofScript[30]).toMatchObject({ dim: 0, zoom: 1 });
  });
});

describe('light', () => {
  const everyTick = (action) => [{ wait: { max_time: 180, waiting: [action] } }];

  test.each([60, 240])('flashes at most three times a second at %d ticks a second', async (ticksPerSecond) => {
    const script = Array.from({ length: 60 }, (_, index) => ({ flash: { ticks: 2, after: index * 5 } }));
    const rises = risesOf((await watch(script, { ticks: 300, ticksPerSecond })).map(({ flash }) => flash));
    expect(rises.length).toBeGreaterThan(3);
    for (const [index, tick] of rises.slice(3).entries())
      expect(tick - rises[index]).toBeGreaterThanOrEqual(Math.max(60, ticksPerSecond * 0.95));
  });

  test('a darkening cannot be used to flash faster', async () => {
    const script = Array.from({ length: 12 }, (_, index) => ({
      darken: { color: '#fff', ticks: 3, after: index * 10 },
    }));
    expect(risesOf((await watch(script)).map(({ dark }) => dark))).toEqual([0, 10, 20, 60, 70, 80]);
  });

  test('a darkening that is renewed on every tick holds', async () => {
    const shown = await watch(everyTick({ darken: 2 }));
    for (const { dark } of shown.slice(5)) expect(dark).toBeCloseTo(0.75);
  });
});

test('a tint is on its own body for its own time, and a later one replaces it', async () => {
  const shown = await watch([
    { tint: { color: '#f00', ticks: 60 } },
    { tint: { color: '#0f0', after: 5, ticks: 5 } },
    { tint: { color: '#00f', who: 'opponent', after: 9, ticks: 2 } },
  ]);
  expect([4, 5, 9, 10, 11].map((index) => shown[index].tints)).toEqual([
    ['#f00', undefined],
    ['#0f0', undefined],
    ['#0f0', '#00f'],
    [undefined, '#00f'],
    [undefined, undefined],
  ]);
});

describe('going back', () => {
  const script = [{ camera: { zoom: 2, ticks: 100 } }, { darken: { after: 4, ticks: 100 } }, { flash: { after: 20 } }];

  test('a tick that is shown twice looks as it does once', async () => {
    const each = (match, timeline) => {
      timeline.tick(match, 0);
      timeline.rewind(match.tick);
    };
    expect(await watch(script, { each })).toEqual(await watch(script));
  });

  test('what a wrong guess online began is taken back', async () => {
    const filter = new EventFilter();
    const each = ({ tick, events }) => {
      const log = new EventLog();
      for (const event of events) filter.add(event);
      if (tick === 7) filter.rollBackTo(0);
      filter.takeInto(log, tick);
      events.count = 0;
      for (const event of log) Object.assign(events.take(), event);
    };
    const shown = await watch(script, { each });
    expect(Math.min(shown[5].zoom - 1, shown[5].dark)).toBeGreaterThan(0.2);
    expect(shown[22]).toMatchObject({ zoom: 1, dark: 0, flash: 0 });
  });
});

test('a slowed fighter is drawn a little further on at every tick', async () => {
  const shown = await watch([{ slow: { ticks: 100, speed: 250, who: 'opponent' } }], { two: { inputs: '4*120' } });
  const steps = shown.slice(20, 90).map(({ x }, index) => x - shown[19 + index].x);
  expect(Math.abs(steps[0])).toBeGreaterThan(0.1);
  for (const step of steps) expect(step).toBeCloseTo(steps[0]);
  expect([shown[50].tints[1], shown[110].tints[1]]).toEqual([expect.any(String), undefined]);
});

test("a character's visuals are known before they are shown, so that their art can be painted ahead", () => {
  expect(visualsOf(kaiya.character).map(({ kind }) => kind)).toContain('wheel');
});

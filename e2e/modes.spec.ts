import { walkThroughSurvival, walkThroughTeams } from './driving/bout-walkthroughs.ts';
import {
  enableInstantWins,
  playOut,
  walkThroughArcade,
  walkThroughCpu,
  walkThroughTrials,
  walkThroughTutorial,
} from './driving/solo-walkthroughs.ts';
import { expect, expectAccessible, test } from './driving/test.ts';

const stored = async (game, name) => JSON.parse(await game.stored(name));

/** Plays on until these seats have each pressed something. */
async function expectPlaying(game, seats) {
  const waiting = new Set(seats);
  const play = async () => {
    await game.ticks(8);
    for (const [seat, { input }] of (await game.fight()).fighters.entries()) if (input) waiting.delete(seat);
    return waiting.size;
  };
  await expect.poll(play, { intervals: [20], timeout: 150_000 }).toBe(0);
}

test('two CPUs fight behind the title', async ({ game }) => {
  await game.open();
  // The worker delivers its CPU round before the entrances end, so the inputs are not the placeholder sparring's.
  const rehearsal = game.page.waitForEvent('worker').then((worker) => worker.waitForEvent('close', { timeout: 0 }));
  await Promise.all([rehearsal, game.ticks(60)]);
  await expectPlaying(game, [0, 1]);
  expect((await game.fight()).mode).toBeUndefined();
  await expect(game.screen('title')).toBeVisible();
});

test('watch has two CPUs, at the level of its link', async ({ game, page }) => {
  await enableInstantWins(game, { seconds: 10 });
  await game.open('?mode=watch&level=4&p1=bollard&p2=bollard');
  await game.until('Fight');
  await expectPlaying(game, [0, 1]);
  await expect.poll(() => game.ticks(100).then(() => game.screen('results').count()), { intervals: [0] }).toBe(1);
  await expect(page.getByRole('columnheader')).toHaveText(['CPU 4 · Bollard', 'CPU 4 · Bollard']);
});

test('a 1/mission move is spent for a run of rematches, and back after a new pick', { tag: '@long' }, async ({
  game,
}) => {
  await enableInstantWins(game, { frequency: '1/mission' });
  await game.open('?p1=kaiya&p2=bollard');
  const play = async () => {
    await playOut(game, 'KeyV');
    return (await game.fight()).fighters[1].health === 0;
  };
  expect([await play(), (await game.fight()).mode]).toEqual([true, 'versus']);
  for (let rematch = 0; rematch < 2; rematch++) {
    await game.choose('Rematch');
    expect(await play()).toBe(false);
  }
  await game.choose('Character select');
  await game.press('KeyF', 'Comma', 'KeyF', 'Comma', 'KeyF', 'Comma', 'Enter', 'Enter');
  expect(await play()).toBe(true);
});

test('an arcade run ends when the countdown does', { tag: '@long' }, async ({ game }) => {
  await enableInstantWins(game);
  await game.open('?mode=arcade&p1=bollard');
  await game.press('Escape', 'ArrowRight', 'Enter', 'Enter');
  await expect(game.screen('ladder')).toContainText('Fight 1 of 5');
  await game.press('Enter');
  await playOut(game);
  await game.ticks(600);
  await expectAccessible(game, 'game-over');
  await game.press('Enter');
  await expect(game.screen('main-menu')).toBeVisible();
});

test.describe('with reduced motion', () => {
  test.use({ reducedMotion: 'reduce' });
  const audit = (game) => (screen) => expectAccessible(game, screen);

  test('the fight behind the title is a still picture', async ({ game, page }) => {
    await game.open();
    await game.ticks(60);
    expect([(await game.fight()).tick, page.workers()]).toEqual([0, []]);
  });

  test('versus CPU remembers its level, and a link can name another', { tag: '@long' }, async ({ game, page }) => {
    await walkThroughCpu(game, audit(game));
    await expect(page.getByRole('columnheader').last()).toHaveText('CPU 3 · Bollard');
    for (const [query, name] of Object.entries({ '': 'CPU 3', '&level=5': 'CPU 5' })) {
      await game.open(`?mode=cpu${query}`);
      await playOut(game, 'KeyV');
      await expect(page.getByRole('columnheader').last()).toContainText(name);
    }
    expect((await stored(game, 'settings')).cpu_level).toBe(3);
  });

  test('arcade is climbed, with a continue, to its ending', { tag: '@long' }, async ({ game }) => {
    await walkThroughArcade(game, audit(game));
    // Perfect rounds at levels 1 and 2, halved by the continue, and at 3, 4 and 5.
    expect(await stored(game, 'records')).toMatchObject({ format: 1, arcade: [{ fighter: 'kaiya', score: 27_000 }] });
  });

  test('teams are made on keys and pads, and fight to a rematch and a replay', { tag: '@long' }, async ({ game }) => {
    await walkThroughTeams(game, audit(game));
    await game.ticks(30);
    await game.choose('Rematch');
    await game.press('Enter');
    await playOut(game, 'KeyV');
    await expect(game.screen('next-bout')).toContainText('Kaiya stays on');
    await game.press('Enter');
    await playOut(game, 'KeyV');
    await expect(game.screen('team-results')).toContainText(/Red team wins.*Matches: Red 1/);
    await game.choose('Watch replay');
    await game.until('Fight');
    expect((await game.fight()).mode).toBe('replay');
  });

  test('survival keeps a record beside older ones, and ends at a loss', { tag: '@long' }, async ({ game }) => {
    await walkThroughSurvival(game, audit(game));
    expect(await stored(game, 'records')).toMatchObject({
      arcade: [{ fighter: 'kaiya', score: 500 }],
      survival: [{ fighter: 'kaiya', wins: 2 }],
    });
    await game.choose('Character select');
    await expect(game.screen('character-select')).toContainText('2 wins');
    await game.page.route('**/kaiya/character.yaml', async (route) => {
      await route.fulfill({ body: (await (await route.fetch()).text()).replace(/^health: .*/m, 'health: 1') });
    });
    await game.open('?mode=survival&p1=kaiya');
    await game.press('Enter');
    await game.until('MatchOver');
    await expect(game.screen('run-over')).toContainText("Kaiya's record is 2 wins");
  });

  test('the tutorial follows real play, shows the keys, and can be skipped', async ({ game }) => {
    await walkThroughTutorial(game, audit(game));
    await game.choose('Fight the CPU');
    await game.until('Fight');
    await expectPlaying(game, [1]);
  });

  test('a combo trial is found, shown, dropped, landed and remembered', { tag: '@long' }, async ({ game, page }) => {
    await walkThroughTrials(game, audit(game));
    expect(await stored(game, 'records')).toMatchObject({ trials: [{ fighter: 'kaiya', moves: 'straight cyclone' }] });
    const workers = [];
    page.on('worker', (worker) => workers.push(worker));
    await game.open('?mode=trials&p1=kaiya');
    await expect(game.button(/^Trial \d+, cleared/)).toHaveCount(1);
    expect(workers).toEqual([]);
  });

  test('a trial with a Break is shown, dropped, refilled and landed', { tag: '@long' }, async ({ game, page }) => {
    const landed = page.getByRole('img', { name: 'Landed' });
    const playUntil = async (count) => {
      for (let turns = 0; turns < 200 && (await landed.count()) !== count; turns++) await game.ticks(2);
      await expect(landed).toHaveCount(count);
    };
    const hitAndBreak = async () => {
      await game.press('KeyH');
      await playUntil(1);
      await game.press('KeyB');
      await playUntil(2);
    };
    await game.open('?mode=trials&p1=bollard');
    await expect(game.screen('trial-list')).toBeVisible({ timeout: 150_000 });
    await game.button(/^Trial \d+: Haymaker, Break, Haymaker$/).click();
    await game.until('Fight');
    await game.press('Digit3');
    await playUntil(3);
    await playUntil(0);

    await hitAndBreak();
    await playUntil(0);
    await expect(page.locator('.trial')).toContainText('Dropped at Haymaker');
    await game.ticks(60);
    // The wheel holds only one early Break, so this one shows that it was refilled.
    await hitAndBreak();
    await game.ticks(14);
    await game.press('KeyH');
    await playUntil(3);
    expect((await stored(game, 'records')).trials).toEqual([{ fighter: 'bollard', moves: 'haymaker break haymaker' }]);
  });
});

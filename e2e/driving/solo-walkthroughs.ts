// Walkthroughs of the one-player modes, shared by the browser tests and scripts/screens.ts.
import { expect } from '@playwright/test';
import type { Driver } from './driver.ts';
import type { Checkpoint } from './walkthroughs.ts';

/** Shortens matches, and gives Kaiya a one-hit KO on the V key. It works only on the left, where player 1 starts. */
export async function enableInstantWins(game: Driver, { frequency = 'unlimited', seconds = 1 } = {}): Promise<void> {
  const finish = {
    input: 'L+M+H',
    condition: 'self.world_x < 0',
    frequency,
    frames: { startup: 1, active: 2, recovery: 4 },
    hitbox: { x: [0, 600], y: [0, 300] },
    height: 'unblockable',
    damage: 5000,
  };
  const patch = (path: string, change: (text: string) => string) =>
    game.page.route(path, async (route) => route.fulfill({ body: change(await (await route.fetch()).text()) }));
  await patch('**/kaiya/character.yaml', (text) => `${text}\nmoves: ${JSON.stringify({ finish })}\n`);
  await patch('**/rules.yaml', (text) =>
    text.replace(/^( {2}(entrance|announce|finish|result)): \d+/gm, '$1: 8').replace(/tie_breaks: \d/, 'tie_breaks: 0'),
  );
  await game.store('settings', { rounds_to_win: 1, round_seconds: seconds });
}

/** Plays a match set up by `enableInstantWins` to its end, pressing these keys as it starts. */
export async function playOut(game: Driver, ...keys: string[]): Promise<void> {
  await game.until('Fight');
  await game.press(...keys);
  await game.until('MatchOver');
}

export async function walkThroughCpu(game: Driver, checkpoint: Checkpoint): Promise<void> {
  await enableInstantWins(game);
  await game.open();
  await game.press('Enter');
  await game.choose('Versus CPU');
  await game.press('ArrowRight', 'ArrowRight');
  await checkpoint('level-select');
  await game.press('Enter', 'Enter', 'Enter', 'Enter', 'Enter', 'Enter');
  await checkpoint('briefing', 'briefing-cpu');
  await game.press('Enter');
  await playOut(game, 'KeyV');
  await checkpoint('results', 'results-cpu');
}

export async function walkThroughArcade(game: Driver, checkpoint: Checkpoint): Promise<void> {
  await enableInstantWins(game);
  await game.open('?mode=arcade');
  await checkpoint('character-select', 'arcade-select');
  await game.press('Enter', 'Enter');
  await checkpoint('ladder');
  const rungs = await game.screen('ladder').locator('.rungs li').count();
  for (let rung = 1; rung <= rungs; rung++) {
    if (rung === rungs) {
      await checkpoint('challenger');
      await game.press('Enter');
    }
    await expect(game.screen('ladder').locator('h1')).toHaveText(
      rung < rungs ? `Fight ${rung} of ${rungs}` : 'Final fight',
    );
    if (rung === 3) {
      await game.press('Enter');
      await playOut(game);
      await game.ticks(190);
      await expect(game.page.getByRole('timer')).toHaveText('7');
      await checkpoint('continue');
      await game.choose('Continue');
    }
    if (rung === rungs) await checkpoint('ladder', 'ladder-final');
    await game.press('Enter');
    await playOut(game, 'KeyV');
    await game.choose(rung < rungs ? 'Next fight' : 'Ending');
  }
  await expect(game.screen('ending')).toContainText('The last parcel');
  await checkpoint('ending');
  await game.press('Enter');
  await checkpoint('ending', 'ending-2');
  await game.press('Enter', 'Enter');
  await checkpoint('champion');
}

export async function walkThroughTutorial(game: Driver, checkpoint: Checkpoint): Promise<void> {
  const { page } = game;
  const card = page.getByRole('region', { name: 'Tutorial' });
  const playUntil = async (text: string): Promise<void> => {
    for (let turns = 0; turns < 100 && !(await card.textContent())?.includes(text); turns++) await game.ticks(20);
    await expect(card).toContainText(text);
  };
  const skipTo = async (text: string): Promise<void> => {
    for (let turns = 0; turns < 30 && !(await card.textContent())?.includes(text); turns++) await game.press('KeyN');
  };
  await game.open('?mode=tutorial');
  await game.until('Fight');
  await checkpoint(undefined, 'tutorial');
  for (const [key, next] of Object.entries({ KeyD: 'Walk back', KeyA: 'Crouch', KeyS: 'Jump', KeyW: 'Dash' })) {
    await expect(card.locator('.task kbd')).toHaveText(key.slice(-1));
    await page.keyboard.down(key);
    await playUntil(next);
    await page.keyboard.up(key);
  }
  await game.ticks(60);
  await game.press('KeyD', 'KeyD');
  await expect(card).toContainText('Well done');

  await skipTo('Break the throw');
  await playUntil('Now!');
  await checkpoint(undefined, 'tutorial-now');
  await game.press('KeyY');
  await expect(card).toContainText('1 of 2');
  await skipTo('Motion');
  await checkpoint(undefined, 'tutorial-motion');
  await skipTo('Counter');
  await playUntil('Now!');
  await checkpoint(undefined, 'tutorial-wheel');
  await game.press('KeyF');
  await playUntil('Punish');
  await game.press('KeyN');
  await playUntil('Now!');
  await checkpoint(undefined, 'tutorial-parry');
  await game.press('KeyB');
  await playUntil('Parried: +');
  await skipTo('Get hit');
  await game.press('KeyN');
  await expect(game.screen('graduation')).toContainText('1 of 11 lessons passed');
  await checkpoint('graduation');
}

export async function walkThroughTrials(game: Driver, checkpoint: Checkpoint): Promise<void> {
  const { page } = game;
  const landed = page.getByRole('img', { name: 'Landed' });
  const playUntil = async (count: number): Promise<void> => {
    for (let turns = 0; turns < 200 && (await landed.count()) !== count; turns++) await game.ticks(4);
    await expect(landed).toHaveCount(count);
  };
  // The combo search needs dummy.yaml, so delaying that file keeps the search screen open for its checkpoint.
  let resolve = (): void => undefined;
  const isSeen = new Promise<void>((done) => {
    resolve = done;
  });
  await page.route('**/dummy.yaml', (route) => isSeen.then(() => route.continue()));
  await game.open('?mode=trials&p1=kaiya');
  await checkpoint('trial-search');
  resolve();
  await expect(game.screen('trial-list')).toBeVisible({ timeout: 150_000 });
  await checkpoint('trial-list');
  await game.button(/^Trial \d+: Straight, Cyclone Kick$/).click();
  await game.until('Fight');

  await game.press('Digit3');
  await playUntil(2);
  await checkpoint(undefined, 'trial-demonstration');
  await playUntil(0);
  expect(await game.stored('records')).toBeUndefined();

  await game.press('KeyG');
  await playUntil(1);
  await playUntil(0);
  await expect(page.locator('.trial')).toContainText('Dropped at Cyclone Kick');
  await checkpoint(undefined, 'trial-dropped');
  await game.press('Digit1');
  expect((await game.fight()).tick).toBeLessThan(3);
  await game.press('KeyG');
  await playUntil(1);
  await page.keyboard.down('KeyA');
  await game.press('KeyR');
  await page.keyboard.up('KeyA');
  await playUntil(2);
  await checkpoint(undefined, 'trial-landed');
  await game.ticks(200);
  await checkpoint('cleared');
  await game.button('All trials').click();
  await game
    .button(/^Trial/)
    .last()
    .click();
  await game.until('Fight');
  await game.ticks(1);
  await checkpoint(undefined, 'trial-long');
}

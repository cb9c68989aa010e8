// Walkthroughs of teams and survival, shared by the browser tests and scripts/screens.ts.
import { expect } from '@playwright/test';
import type { Driver } from './driver.ts';
import { Button, PLAYSTATION, SimulatedPad } from './pad.ts';
import { enableInstantWins, playOut } from './solo-walkthroughs.ts';
import type { Checkpoint } from './walkthroughs.ts';

/** The left keys, two pads and a CPU, two a side. It ends on the results. */
export async function walkThroughTeams(game: Driver, checkpoint: Checkpoint): Promise<void> {
  const { page } = game;
  const inputs = async (): Promise<number[]> => (await game.fight()).fighters.map(({ input }) => input);
  await enableInstantWins(game, { seconds: 2 });
  await game.open('?mode=teams');
  await checkpoint('team-lobby', 'team-lobby-empty');
  const second = await new SimulatedPad(game).plug(0);
  const third = await new SimulatedPad(game, PLAYSTATION).plug(5);
  await game.press('KeyF', 'KeyF');
  await second.press(Button.A);
  await third.press(Button.A, Button.Start);
  await expect(game.screen('team-lobby')).toContainText('Waiting for P2, P3');
  await checkpoint('team-lobby');
  await second.press(Button.A);
  await third.press(Button.A);
  await game.button('Blue team, place 2: add a CPU').click();
  await game.button('Blue team, place 2: fight earlier').click();
  await second.press(Button.Start);
  await game.press('Enter');

  // The blue team puts P2 back in front of its CPU. P3 must wait, and cannot start the bout.
  await second.press(Button.Right, Button.A);
  await third.press(Button.A);
  await checkpoint('next-bout', 'first-bout');
  await game.press('KeyF');
  await game.until('Fight');
  await third.hold([Button.Start, Button.X]);
  expect([await inputs(), await page.locator('[data-screen]').count()]).toEqual([[0, 0], 0]);
  await third.hold([]);
  await checkpoint(undefined, 'team-bout');
  await second.press(Button.Start);
  await third.press(Button.A);
  await checkpoint('pause', 'team-pause');
  await second.press(Button.Start);
  // Nobody attacks, and the draw puts both out.
  await playOut(game);
  await expect(game.screen('next-bout')).toContainText('A draw');

  await third.unplug();
  await game.ticks(30);
  await expect(page.getByRole('alert')).toContainText('unplugged');
  await checkpoint('next-bout', 'bout-unplugged');
  await third.plug(5);
  await third.press(Button.A);
  await game.until('Fight');
  await third.unplug();
  await expect(page.getByRole('alert')).toContainText("Player 3's PlayStation pad was unplugged");
  await third.plug(5);
  await third.press(Button.Start);
  await playOut(game);
  await checkpoint('team-results');
}

/** Two wins, and then a run that is stopped. */
export async function walkThroughSurvival(game: Driver, checkpoint: Checkpoint): Promise<void> {
  await enableInstantWins(game);
  await game.store('records', { arcade: [{ fighter: 'kaiya', score: 500 }] });
  await game.open('?mode=survival');
  await checkpoint('character-select', 'survival-select');
  await game.press('Enter', 'Enter');
  await checkpoint('next-opponent', 'first-opponent');
  for (let wins = 1; wins <= 2; wins++) {
    await game.press('Enter');
    await game.until('Fight');
    if (wins === 2) await checkpoint(undefined, 'survival-bout');
    await playOut(game, 'KeyV');
    await game.ticks(1);
    await expect(game.screen('next-opponent')).toContainText(`Opponent ${wins + 1}`);
  }
  await checkpoint('next-opponent');
  await game.press('Escape');
  await game.choose('Stop');
  await expect(game.screen('run-over')).toContainText('A new record for Kaiya');
  await checkpoint('run-over');
}

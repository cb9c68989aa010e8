// Walkthroughs of the menus and a versus match, shared by the browser tests and scripts/screens.ts.
import { expect } from '@playwright/test';
import type { Driver } from './driver.ts';
import { PLAYSTATION, SimulatedPad } from './pad.ts';

/** Called at each point worth checking or photographing, with the topmost screen and a name for that point. */
export type Checkpoint = (screen: string | undefined, name?: string) => Promise<void>;

/** Player 1 walks in and throws a heavy, with the default keys. */
export async function heavyByKeys(game: Driver): Promise<void> {
  await game.page.keyboard.down('KeyD');
  await game.ticks(20);
  await game.page.keyboard.up('KeyD');
  await game.press('KeyH');
  await game.ticks(36);
}

export async function walkThroughSettings(game: Driver, checkpoint: Checkpoint): Promise<void> {
  const tap = async (name: string | RegExp): Promise<void> => {
    await game.button(name).click();
    await game.ticks(1);
  };
  await game.open();
  await game.ticks(120);
  await checkpoint('title');
  await game.press('Enter');
  await checkpoint('main-menu');
  await game.choose('Options');
  await checkpoint('options');
  await game.press('Escape');
  await game.choose('Controls');
  await checkpoint('controls');
  await tap(/^Light, binding 1/);
  await checkpoint('listening');
  await game.press('KeyK');
  await checkpoint('conflict');
  await game.press('Escape');
  await tap('Reset');
  await checkpoint('reset');
  await game.press('Escape');
  const pad = await new SimulatedPad(game, PLAYSTATION).plug(0);
  await tap('PlayStation pad');
  await checkpoint('controls', 'controls-pad');
  await tap('Test');
  await pad.setAxes({ 0: 0.7, 1: 0.6 });
  await pad.hold([2, 5]);
  await checkpoint('trial');
  await pad.unplug();
  await tap('Profiles');
  await tap('Save current');
  await checkpoint('profiles');
  await tap(/^Delete/);
  await checkpoint('question');
}

export async function walkThroughMatch(game: Driver, checkpoint: Checkpoint): Promise<void> {
  await game.shortenMatch();
  await game.open();
  await game.press('Enter');
  await game.choose('Versus');
  await checkpoint('character-select');
  await game.press('KeyF', 'KeyF', 'KeyF', 'Comma', 'Comma', 'ArrowRight');
  await checkpoint('character-select', 'character-select-ready');
  await game.press('Comma');
  await checkpoint('stage-select');
  await game.press('Enter');
  await checkpoint('briefing');
  await game.press('Enter');
  await game.until('Fight');
  await game.ticks(60);
  await checkpoint(undefined, 'fight');
  await game.press('Escape');
  await checkpoint('pause');
  await game.choose('Move list');
  await checkpoint('move-list');
  await game.press('Escape', 'Escape');
  await game.win(() => heavyByKeys(game));
  await checkpoint('results');
}

export async function walkThroughErrors(game: Driver, checkpoint: Checkpoint): Promise<void> {
  await game.open('?mode=versus&p1=nobody');
  await checkpoint(undefined, 'link');
  await game.page.route('**/bollard/character.yaml', (route) =>
    route.fulfill({ body: 'format: 1\nname: B\nhelth: 9\n' }),
  );
  await game.open();
  await expect(game.screen('problems')).toContainText('data/characters/bollard/character.yaml:3:1');
  await checkpoint('problems');
  // A host that answers a missing file with its front page.
  const frontPage = { contentType: 'text/html', body: '<!doctype html><title>Home</title>' };
  await game.page.route('**/rules.yaml', (route) => route.fulfill(frontPage));
  await game.open();
  await expect(game.screen('failure')).toContainText('cannot find the file data/rules.yaml');
  await checkpoint('failure');
}

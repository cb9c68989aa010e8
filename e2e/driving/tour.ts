import { expect } from '@playwright/test';
import type { Driver } from './driver.ts';
import { PLAYSTATION, SimulatedPad } from './pad.ts';

/** Called on each stop, with the name of the screen on top and a name for the stop. */
export type Visit = (screen: string | undefined, stop?: string) => Promise<void>;

/** Player 1 walks in and throws a heavy, with the default keys. */
export async function heavyByKeys(game: Driver): Promise<void> {
  await game.page.keyboard.down('KeyD');
  await game.ticks(20);
  await game.page.keyboard.up('KeyD');
  await game.press('KeyH');
  await game.ticks(36);
}

export async function tourSettings(game: Driver, visit: Visit): Promise<void> {
  const tap = async (name: string | RegExp): Promise<void> => {
    await game.button(name).click();
    await game.ticks(1);
  };
  await game.open();
  await game.ticks(120);
  await visit('title');
  await game.press('Enter');
  await visit('main-menu');
  await game.choose('Options');
  await visit('options');
  await game.press('Escape');
  await game.choose('Controls');
  await visit('controls');
  await tap(/^Light, binding 1/);
  await visit('listening');
  await game.press('KeyK');
  await visit('conflict');
  await game.press('Escape');
  await tap('Reset');
  await visit('reset');
  await game.press('Escape');
  const pad = await new SimulatedPad(game, PLAYSTATION).plug(0);
  await tap('PlayStation pad');
  await visit('controls', 'controls-pad');
  await tap('Test');
  await pad.lean({ 0: 0.7, 1: 0.6 });
  await pad.hold([2, 5]);
  await visit('trial');
  await pad.unplug();
  await tap('Profiles');
  await tap('Save current');
  await visit('profiles');
  await tap(/^Delete/);
  await visit('question');
}

export async function tourMatch(game: Driver, visit: Visit): Promise<void> {
  await game.shorten();
  await game.open();
  await game.press('Enter');
  await game.choose('Versus');
  await visit('character-select');
  await game.press('KeyF', 'KeyF', 'KeyF', 'Comma', 'Comma', 'ArrowRight');
  await visit('character-select', 'character-select-ready');
  await game.press('Comma');
  await visit('stage-select');
  await game.press('Enter');
  await visit('briefing');
  await game.press('Enter');
  await game.until('Fight');
  await game.ticks(60);
  await visit(undefined, 'fight');
  await game.press('Escape');
  await visit('pause');
  await game.choose('Move list');
  await visit('move-list');
  await game.press('Escape', 'Escape');
  await game.win(() => heavyByKeys(game));
  await visit('results');
}

export async function tourFaults(game: Driver, visit: Visit): Promise<void> {
  await game.open('?mode=versus&p1=nobody');
  await visit(undefined, 'link');
  await game.page.route('**/bollard/character.yaml', (route) =>
    route.fulfill({ body: 'format: 1\nname: B\nhelth: 9\n' }),
  );
  await game.open();
  await expect(game.screen('problems')).toContainText('data/characters/bollard/character.yaml:3:1');
  await visit('problems');
  // A host that answers a missing file with its front page.
  const frontPage = { contentType: 'text/html', body: '<!doctype html><title>Home</title>' };
  await game.page.route('**/rules.yaml', (route) => route.fulfill(frontPage));
  await game.open();
  await expect(game.screen('failure')).toContainText('cannot find the file data/rules.yaml');
  await visit('failure');
}

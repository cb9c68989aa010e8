import { fileURLToPath } from 'node:url';
import { expect, type Locator, type Page } from '@playwright/test';
import type { FightInfo } from '../../src/app/window-api.ts';

export interface FakePadState {
  id: string;
  mapping: string;
  axes: number[];
  held: number[];
}

declare global {
  interface Window {
    fakeDevices: {
      pads: (FakePadState | null)[];
      rumbles: { index: number; strongMagnitude: number }[];
      frame(ticks: number): Promise<void>;
    };
  }
}

/** The most ticks that the game steps in one frame. */
const TICKS_A_FRAME = 4;

/** Plays the built game. Frames run only when a method such as `ticks` or `until` steps them. */
export class Driver {
  readonly page: Page;
  private readonly url: string;

  private constructor(page: Page, url: string) {
    this.page = page;
    this.url = url;
  }

  static async attach(page: Page, url: string): Promise<Driver> {
    await page.addInitScript({ path: fileURLToPath(new URL('fake-devices.js', import.meta.url)) });
    return new Driver(page, url);
  }

  /** Puts text in the browser's storage before the page's first load. An object is stored in today's format. */
  async store(name: string, value: object | string): Promise<void> {
    const text = typeof value === 'string' ? value : JSON.stringify({ format: 1, ...value });
    await this.page.addInitScript(
      ([key = '', stored = '']) => {
        if (sessionStorage.getItem(key)) return;
        sessionStorage.setItem(key, 'stored');
        localStorage.setItem(key, stored);
      },
      [`phasebreak.${name}`, text],
    );
  }

  /** The text that the site has stored under a name. */
  stored(name: string): Promise<string | undefined> {
    return this.page.evaluate((key) => localStorage[key], `phasebreak.${name}@${new URL(this.url).pathname}`);
  }

  /** Makes the match short: one round, against a Bollard whom three heavy attacks knock out. */
  async shortenMatch(): Promise<void> {
    await this.store('settings', { rounds_to_win: 1 });
    await this.page.route('**/bollard/character.yaml', async (route) => {
      const text = await (await route.fetch()).text();
      await route.fulfill({ body: text.replace(/^health: .*/m, 'health: 240') });
    });
  }

  /** Loads the page, and waits for a fight or a failure to be on it. */
  async open(query = ''): Promise<void> {
    await this.page.goto(this.url + query);
    const isReady = (): boolean => !!(window.phasebreak?.fight() ?? document.querySelector('[data-screen=failure]'));
    await expect.poll(() => this.page.evaluate(isReady), { intervals: [50], timeout: 60_000 }).toBe(true);
    await this.ticks(1);
  }

  /** Opens a versus link and waits out the entrances. */
  async openFight(query = 'p1=kaiya&p2=bollard&stage=training'): Promise<void> {
    await this.open(`?mode=versus&${query}`);
    await this.until('Fight');
  }

  screen(name: string): Locator {
    return this.page.locator(`[data-screen="${name}"]`);
  }

  button(name: string | RegExp): Locator {
    return this.page.getByRole('button', { name, exact: true });
  }

  async fight(): Promise<FightInfo> {
    const fight = await this.page.evaluate(() => window.phasebreak?.fight());
    if (!fight) throw new Error('No fight is on the page.');
    return fight;
  }

  /** Steps frames, and then waits for whatever they began to load, as a player would. */
  async ticks(count: number): Promise<void> {
    await this.page.evaluate(
      async ([total = 0, most = 1]) => {
        for (let left = total; left > 0; left -= most) await window.fakeDevices.frame(Math.min(left, most));
        while (document.querySelector('[data-screen=waiting]')) await new Promise((wake) => setTimeout(wake, 10));
      },
      [count, TICKS_A_FRAME],
    );
  }

  /** Waits for every screen to close, as they do once a match has loaded, and plays on until a phase of its round. */
  async until(phase: string): Promise<void> {
    await expect(this.page.locator('[data-screen]')).toHaveCount(0);
    await this.page.evaluate(
      async ([wanted, most]) => {
        for (let frames = 0; window.phasebreak?.fight()?.phase !== wanted; frames++) {
          if (frames > 1000) throw new Error(`The round never reached ${wanted}.`);
          await window.fakeDevices.frame(most);
        }
      },
      [phase, TICKS_A_FRAME] as const,
    );
  }

  /** Taps each key in turn, with a tick for the press and one for the release. */
  async press(...keys: string[]): Promise<void> {
    for (const key of keys) {
      await this.page.keyboard.press(key);
      await this.ticks(2);
    }
  }

  /** Repeats `step` until the cursor is on a widget. */
  async reach(widget: Locator, step: () => Promise<void> = () => this.press('ArrowDown')): Promise<void> {
    const isThere = (): Promise<boolean> => widget.evaluate((element) => element === document.activeElement);
    for (let steps = 0; steps < 20 && !(await isThere()); steps++) await step();
    await expect(widget).toBeFocused();
  }

  /** Moves down a menu, and along its row, to an entry and chooses it, by keyboard. */
  async choose(name: string | RegExp): Promise<void> {
    const entry = this.button(name);
    const keyTowards = (element: Element): string => {
      const [there, here] = [element, document.activeElement].map((each) => each?.getBoundingClientRect());
      if (!there || there.top !== here?.top) return 'ArrowDown';
      return there.left < here.left ? 'ArrowLeft' : 'ArrowRight';
    };
    await this.reach(entry, async () => this.press(await entry.evaluate(keyTowards)));
    await this.press('Enter');
  }

  /** Has player 1 win the match by KO. `attack` should walk in and strike once. */
  async win(attack: () => Promise<void>): Promise<void> {
    for (let turns = 0; turns < 400; turns++) {
      const { phase } = await this.fight();
      if (phase === 'MatchOver') return;
      await (phase === 'Fight' ? attack() : this.ticks(40));
    }
    throw new Error('The match did not end.');
  }
}

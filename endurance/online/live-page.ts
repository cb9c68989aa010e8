import { expect } from 'vitest';
import type { FightInfo } from '../../src/app/window-api.ts';
import type { OnlineInfo } from '../../src/features/online/describe-room.ts';

/** What watch-network.js has seen. */
export interface NetworkUse {
  readonly faults: readonly string[];
  readonly sockets: readonly string[];
  /** How many messages have gone by WebSockets, and how many input packets by data channels. */
  readonly bySocket: number;
  readonly byChannel: number;
  /** The kinds of candidate at the ends of each peer connection that is up, such as `relay to relay`. */
  readonly routes: readonly string[];
}

export type Key = 'Enter' | 'KeyA' | 'KeyD' | 'KeyH' | 'KeyS';

/** What Playwright's pages, Puppeteer's and WebKit's have in common. */
export interface BrowserPage {
  goto(url: string): Promise<unknown>;
  evaluate(expression: string): Promise<unknown>;
  readonly keyboard: { down(key: Key): Promise<void>; up(key: Key): Promise<void> };
  readonly mouse: { click(x: number, y: number): Promise<void> };
}

/** Long enough for a page to load, or for WebRTC to give up, on a busy machine. */
export const PATIENCE = { timeout: 60_000, interval: 100 };

function centreOfButton(label: string): [number, number] | undefined {
  const button = [...document.querySelectorAll('button')].find(
    (each) => each.textContent === label && !each.closest('[inert]'),
  );
  button?.scrollIntoView({ block: 'nearest' });
  const box = button?.getBoundingClientRect();
  return box && [box.x + box.width / 2, box.y + box.height / 2];
}

/** One person's page, in any browser. It runs on the browser's own frames. */
export class LivePage {
  readonly page: BrowserPage;

  constructor(page: BrowserPage) {
    this.page = page;
  }

  fight(): Promise<FightInfo | undefined> {
    return this.read('window.phasebreak?.fight()');
  }

  online(): Promise<OnlineInfo> {
    return this.read('window.phasebreak.online()');
  }

  networkUse(): Promise<NetworkUse> {
    return this.read('window.networkUse()');
  }

  /** Empty if nothing matches. */
  text(selector: string): Promise<string> {
    return this.read(`document.querySelector(${JSON.stringify(selector)})?.textContent ?? ''`);
  }

  async untilText(selector: string, text: string): Promise<void> {
    await expect.poll(() => this.text(selector), PATIENCE).toContain(text);
  }

  async click(label: string): Promise<void> {
    const find = (): Promise<[number, number]> => this.read(`(${centreOfButton})(${JSON.stringify(label)})`);
    await expect.poll(find, { ...PATIENCE, message: `the button "${label}"` }).toBeDefined();
    await this.page.mouse.click(...(await find()));
  }

  /** Opens the lobby, which contacts nobody, and fails unless a room would contact only this machine. */
  async openLobby(siteUrl: string): Promise<void> {
    await this.page.goto(`${siteUrl}?mode=online`);
    await this.untilText('.contacts', 'through');
    const lists = [
      ...(await this.text('.contacts')).matchAll(/(?:through|server,) (?!this game)(.+?)(?:, and |\. |\.$)/g),
    ];
    expect(new Set(lists.map(([, hosts]) => hosts))).toEqual(new Set(['127.0.0.1']));
  }

  /** Returns the room's code. */
  async makeRoom(siteUrl: string): Promise<string> {
    await this.openLobby(siteUrl);
    await this.click('Make a room');
    await this.untilText('.room h1', 'Room');
    return this.text('.room .code');
  }

  async joinRoom(siteUrl: string, code: string): Promise<void> {
    await this.openLobby(siteUrl);
    await this.click('Join with a code');
    for (const label of [...code, 'Join']) await this.click(label);
  }

  private read<T>(expression: string): Promise<T> {
    return this.page.evaluate(expression) as Promise<T>;
  }
}

import type { CDPSession } from '@playwright/test';
import type { Driver } from './driver.ts';

/** Presses several touch controls at once, with real touch events. */
export class SimulatedTouch {
  private readonly game: Driver;
  private readonly session: CDPSession;
  private readonly centres = new Map<string, { x: number; y: number }>();

  private constructor(game: Driver, session: CDPSession) {
    this.game = game;
    this.session = session;
  }

  static async on(game: Driver): Promise<SimulatedTouch> {
    return new SimulatedTouch(game, await game.page.context().newCDPSession(game.page));
  }

  /** Puts a finger on each control, at an offset in pixels from its centre, for some ticks. Returns player 1's input. */
  async hold(controls: Record<string, readonly [number, number]>, ticks: number): Promise<number> {
    const touchPoints = [];
    for (const [name, [across, down]] of Object.entries(controls)) {
      const { x, y } = await this.centreOf(name);
      touchPoints.push({ id: touchPoints.length, x: x + across, y: y + down });
    }
    await this.session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints });
    await this.game.ticks(ticks);
    const { fighters } = await this.game.fight();
    await this.session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    return fighters[0].input;
  }

  private async centreOf(name: string): Promise<{ x: number; y: number }> {
    const known = this.centres.get(name);
    if (known) return known;
    const box = await this.game.page.locator(`[data-touch="${name}"]`).boundingBox();
    if (!box) throw new Error(`The touch control "${name}" is not on screen.`);
    const centre = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
    this.centres.set(name, centre);
    return centre;
  }
}

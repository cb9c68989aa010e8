import { expect, test } from '@playwright/test';
import { siteUrl } from './driving/test.ts';

/** Runs in the page. Gives `loudness()`, the peak of what is reaching the speakers, once there is a way to them. */
function listen() {
  const { connect } = AudioNode.prototype;
  AudioNode.prototype.connect = function (target, ...rest) {
    if (target instanceof AudioDestinationNode) {
      const analyser = connect.call(this, new AnalyserNode(this.context));
      const samples = new Float32Array(analyser.fftSize);
      window.loudness = () => {
        analyser.getFloatTimeDomainData(samples);
        return Math.max(...samples);
      };
    }
    return connect.call(this, target, ...rest);
  };
}

test('the title loads no sound until a key is pressed, and then plays music', async ({ page }) => {
  const loaded = [];
  page.on('request', (request) => loaded.push(...(/sound-player|synthesize/.exec(request.url()) ?? [])));
  await page.addInitScript(listen);
  await page.goto(siteUrl());
  await expect(page.locator('[data-screen=title]')).toBeVisible();
  expect(loaded).toEqual([]);
  await page.keyboard.press('Enter');
  await expect.poll(() => page.evaluate(() => window.loudness?.() ?? 0), { intervals: [100] }).toBeGreaterThan(0.02);
  expect(new Set(loaded)).toEqual(new Set(['sound-player', 'synthesize']));
});

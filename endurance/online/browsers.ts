import { readFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { onTestFinished } from 'vitest';
import { WEBRTC_FLAGS } from '../../e2e/driving/relay.ts';
import { CPU_SAVING_SCRIPTS } from '../../e2e/driving/test.ts';
import { launchOptions } from '../../scripts/chromium/find.ts';
import { openFirefoxPage } from '../browsers/firefox.ts';
import { LivePage } from './live-page.ts';

// Each function opens a browser of its own, which closes when the test ends.

const VIEWPORT = { width: 640, height: 360 };
const SCRIPTS = [
  readFileSync(new URL('watch-network.js', import.meta.url), 'utf8'),
  ...CPU_SAVING_SCRIPTS.map((script) => `(${script})()`),
];

export async function openChromium(...scripts: string[]): Promise<LivePage> {
  const options = launchOptions();
  const browser = await chromium.launch({ ...options, args: [...options.args, ...WEBRTC_FLAGS] });
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ viewport: VIEWPORT, reducedMotion: 'reduce' });
  await page.addInitScript([...SCRIPTS, ...scripts].join(';\n'));
  return new LivePage(page);
}

/** Without these, Firefox offers no loopback address, and announces its others by multicast. */
const LOOPBACK_ICE = {
  'media.peerconnection.ice.loopback': true,
  'media.peerconnection.ice.obfuscate_host_addresses': false,
  'permissions.default.camera': 1,
  'permissions.default.microphone': 1,
};

export async function openFirefox(): Promise<LivePage> {
  const page = await openFirefoxPage(VIEWPORT, { ...LOOPBACK_ICE, 'ui.prefersReducedMotion': 1 });
  await page.evaluateOnNewDocument(SCRIPTS.join(';\n'));
  return new LivePage(page);
}

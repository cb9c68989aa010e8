import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';
import puppeteer from 'puppeteer-core';
import { onTestFinished } from 'vitest';
import { WEBRTC_FLAGS } from '../../e2e/driving/relay.ts';
import { CPU_SAVING_SCRIPTS } from '../../e2e/driving/test.ts';
import { launchOptions } from '../../scripts/chromium/find.ts';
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

function findFirefox(): string {
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/Applications/Firefox.app/Contents/MacOS'];
  const paths = ['firefox-esr', 'firefox'].flatMap((command) => folders.map((folder) => join(folder, command)));
  const path = paths.find(existsSync);
  if (path) return path;
  throw new Error('This test needs Firefox: `apt-get install firefox-esr` or `brew install --cask firefox`.');
}

/** Firefox calls home in many ways. It gets no DNS, and a proxy that hangs up on it. Loopback needs neither. */
async function offlinePreferences(): Promise<Record<string, unknown>> {
  const proxy = createServer((socket) => socket.destroy());
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void proxy.close());
  const { port } = proxy.address() as AddressInfo;
  return {
    'network.proxy.type': 1,
    'network.proxy.http': '127.0.0.1',
    'network.proxy.http_port': port,
    'network.proxy.ssl': '127.0.0.1',
    'network.proxy.ssl_port': port,
    'network.proxy.failover_direct': false,
    'network.proxy.allow_bypass': false,
    'network.dns.disabled': true,
    'network.trr.mode': 5,
    'network.captive-portal-service.enabled': false,
    'network.connectivity-service.enabled': false,
    'dom.push.connection.enabled': false,
  };
}

/** Without these, Firefox offers no loopback address, and announces its others by multicast. */
const LOOPBACK_ICE = {
  'media.peerconnection.ice.loopback': true,
  'media.peerconnection.ice.obfuscate_host_addresses': false,
  'permissions.default.camera': 1,
  'permissions.default.microphone': 1,
};

/** Playwright cannot drive a stock Firefox. */
export async function openFirefox(): Promise<LivePage> {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: findFirefox(),
    defaultViewport: VIEWPORT,
    extraPrefsFirefox: { ...(await offlinePreferences()), ...LOOPBACK_ICE, 'ui.prefersReducedMotion': 1 },
  });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.evaluateOnNewDocument(SCRIPTS.join(';\n'));
  return new LivePage(page);
}

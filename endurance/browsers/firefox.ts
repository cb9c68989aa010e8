import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { delimiter, join } from 'node:path';
import puppeteer, { type Page, type Viewport } from 'puppeteer-core';
import { onTestFinished } from 'vitest';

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

/** Opens a Firefox that closes when the test ends. Playwright cannot drive a stock one. */
export async function openFirefoxPage(viewport: Viewport, preferences: Record<string, unknown> = {}): Promise<Page> {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: findFirefox(),
    defaultViewport: viewport,
    extraPrefsFirefox: { ...(await offlinePreferences()), ...preferences },
  });
  onTestFinished(() => browser.close());
  return browser.newPage();
}

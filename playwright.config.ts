import { defineConfig } from '@playwright/test';
import { OUT } from './e2e/driving/site.ts';
import { launchOptions } from './scripts/chromium/find.ts';

export default defineConfig({
  testDir: 'e2e',
  globalSetup: './e2e/driving/setup.ts',
  outputDir: `${OUT}/results`,
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  // Tests wait on conditions and step the frames themselves, so these limits only end a hang.
  timeout: 180_000,
  expect: { timeout: 30_000 },
  reporter: 'list',
  use: { launchOptions: launchOptions(), viewport: { width: 800, height: 450 }, screenshot: 'only-on-failure' },
});

import { defineConfig } from '@playwright/test';
import { CHROMIUM_ARGS, findChromium, HEADLESS_SHELL } from './tooling/browser.ts';

export default defineConfig({
  testDir: 'e2e',
  testMatch: '**/*.spec.ts',
  // Generous limits: they are there to catch a hang, not to measure speed.
  timeout: 180_000,
  expect: { timeout: 45_000 },
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    viewport: { width: 1440, height: 900 },
    locale: 'en-GB',
    serviceWorkers: 'block',
    actionTimeout: 45_000,
    launchOptions: { executablePath: findChromium(HEADLESS_SHELL), args: CHROMIUM_ARGS },
  },
});

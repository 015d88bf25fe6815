import type { BrowserContext, Page } from '@playwright/test';
import { test as base, expect, faultsOf } from './test';

/**
 * `restart()` starts a browser on a profile that lasts for the test, and gives its tab on the first
 * screen. Each further call quits that browser first.
 */
export const test = base.extend<{ restart: () => Promise<Page> }>({
  async restart({ playwright, launchOptions, viewport, locale, site, file }, use) {
    const profile = await file('profile');
    const faults: string[][] = [];
    let browser: BrowserContext | undefined;
    await use(async () => {
      // As when a user quits, each tab is told that it closes.
      for (const tab of browser?.pages() ?? []) await tab.close();
      await browser?.close();
      browser = await playwright.chromium.launchPersistentContext(profile, {
        ...launchOptions,
        viewport,
        locale,
        baseURL: site,
        serviceWorkers: 'block',
      });
      const page = browser.pages()[0] ?? (await browser.newPage());
      faults.push(faultsOf(page));
      await page.goto('./');
      return page;
    });
    await browser?.close();
    expect(faults.flat()).toEqual([]);
  },
});

/** Clicks the newest of the recent workspaces on the first screen. */
export async function resumeNewest(page: Page) {
  await page.getByTestId('resume').first().click();
}

import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { chromium, type Page } from '@playwright/test';
import sirv from 'sirv';
import { CHROMIUM_ARGS, findChromium, HEADLESS_SHELL } from '../tooling/browser.ts';
import { FOLDER } from './setup.ts';

/** Time for a page that has just opened to finish starting, as it does while a user finds a file. */
export const SETTLE_MS = 2500;

/** Gives `work` a fresh browser on a static host with the production build and the peers' files. */
export async function withPage<T>(work: (page: Page, origin: string) => Promise<T>): Promise<T> {
  const [built, peers] = [sirv('dist', { dev: true }), sirv(FOLDER, { dev: true })];
  const server = createServer((request, response) => {
    if (request.url === '/blank')
      response.setHeader('content-type', 'text/html').end('<input type="file">');
    else built(request, response, () => peers(request, response));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const browser = await chromium.launch({
    executablePath: findChromium() ?? findChromium(HEADLESS_SHELL),
    args: CHROMIUM_ARGS,
  });
  try {
    const page = await browser.newPage({
      viewport: { width: 1440, height: 900 },
      locale: 'en-GB',
      serviceWorkers: 'block',
    });
    page.setDefaultTimeout(600_000);
    // tsx names functions through this helper, also those that are sent to the page.
    await page.addInitScript('globalThis.__name = (value) => value');
    return await work(page, `http://127.0.0.1:${(server.address() as AddressInfo).port}`);
  } finally {
    await browser.close();
    server.close();
  }
}

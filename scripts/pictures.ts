/** Makes the pictures of the docs from the samples, with the built page and command. */
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { deflateSync } from 'node:zlib';
import { chromium, type Page } from '@playwright/test';
import { CHROMIUM_ARGS, findChromium, HEADLESS_SHELL } from '../tooling/browser.ts';
import { PICTURES } from './pictures/recipes.ts';

const COMMAND = 'dist-cli/skysift.js';
const FOLDER = 'docs/images';
/** Lets labels, objects and finer pixels follow the first complete picture. */
const SETTLE_MS = 3000;

async function shoot(page: Page, address: string, name: string): Promise<void> {
  const { recipe, part } = PICTURES[name];
  const link = deflateSync(JSON.stringify({ skysift: 2, ...recipe })).toString('base64url');
  await page.goto(`${address}#view=1.${link}`);
  await page.locator('[data-testid=row-count][data-rows]').waitFor();
  await page.waitForTimeout(SETTLE_MS);
  await (part ? page.locator(part) : page).screenshot({ path: `${FOLDER}/${name}.png` });
}

const server = spawn(process.execPath, [COMMAND, '--port', '0']);
const browser = await chromium.launch({
  executablePath: findChromium(HEADLESS_SHELL),
  args: CHROMIUM_ARGS,
});
try {
  const [address] = /http:\S+/.exec(String(await once(server.stdout, 'data'))) as RegExpExecArray;
  for (const [name, { theme = 'light', size = [1440, 900] }] of Object.entries(PICTURES)) {
    const viewport = { width: size[0], height: size[1] };
    const options = { viewport, colorScheme: theme, locale: 'en-GB' };
    const page = await browser.newPage({ ...options, serviceWorkers: 'block' });
    await shoot(page, address, name);
    await page.close();
  }
} finally {
  await browser.close();
  server.kill();
}

execFileSync(process.execPath, [
  ...[COMMAND, 'plot', 'public/samples/exoplanets.csv', '--x', 'pl_orbper', '--y', 'pl_rade'],
  ...['--x-log', '--y-log', '--where', 'pl_orbper < 1000', '--subset', 'Giants=pl_rade > 8'],
  ...['--title', 'Planets by period and radius', '--width', '1200', '-o', `${FOLDER}/figure.png`],
]);

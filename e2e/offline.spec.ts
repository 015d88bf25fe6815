import { cp, readFile, writeFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import sirv from 'sirv';
import { saved, shareBy, starsCsv } from './support/share';
import { expect, listen, mapReady, openFiles, openSample, test } from './support/test';

test.use({ serviceWorkers: 'allow' });

const NEW_PART = '{url:"assets/new.js",revision:null}';

const installed = (page: Page) =>
  expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller !== null)).toBe(true);

/** A copy of the build under a sub-path, on a host that the test can change or turn off. */
async function ownSite(folder: string) {
  await cp('dist', `${folder}/class/sky`, { recursive: true });
  const files = sirv(folder, { dev: true });
  const host = await listen((request, response) => files(request, response));
  return { ...host, address: `${host.origin}/class/sky/` };
}

test('after one visit, samples, files and sharing work with the host gone', async ({
  page,
  file,
}) => {
  const site = await ownSite(await file('site'));
  await file('site/class/sky/stars.csv', starsCsv());
  await page.goto(site.address);
  await installed(page);

  await page.goto(`${site.address}?url=stars.csv`);
  await mapReady(page, 600);
  const part = await page.evaluate(async () => {
    const response = await fetch('stars.csv', { headers: { range: 'bytes=5-6' } });
    return [response.status, await response.text()];
  });
  expect(part).toEqual([206, 'ra']);

  site.close();
  await page.goto(site.address);
  await openSample(page, 'deep-sky');
  await mapReady(page, 15_807);
  await openFiles(page, await file('stars.csv', starsCsv()));
  await mapReady(page, 600);
  await shareBy(page, 'page');
  expect(await (await saved(page, 'Save the page')).text()).toContain('"table":"stars"');
  await shareBy(page, 'figure');
  for (const format of ['PDF', 'PNG'])
    expect((await (await saved(page, format)).text()).slice(1, 4)).toBe(format);
});

test('a new release shows at the next visit, and both work on with the host gone', async ({
  page,
  context,
  file,
}) => {
  const site = await ownSite(await file('site'));
  await page.goto(site.address);
  await installed(page);
  const edit = async (name: string, from: RegExp, to: string) => {
    const path = await file(`site/class/sky/${name}`);
    await writeFile(path, (await readFile(path, 'utf8')).replace(from, to));
  };
  await edit('index.html', /<title>Skysift/, '<title>Skysift 2');
  await file('site/class/sky/assets/new.js', '// a new part');
  await edit('sw.js', /\{url:["`]index\.html["`],revision:["`]/, `${NEW_PART},$&next`);

  const second = await context.newPage();
  // A host that lags, as on a busy machine, loses a visit to the stored page.
  await expect(async () => {
    await second.goto(site.address);
    expect(await second.title()).toBe('Skysift 2');
  }).toPass();
  await second.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await expect
    .poll(() => second.evaluate(async () => (await navigator.serviceWorker.ready).waiting !== null))
    .toBe(true);

  site.close();
  const part = await second.evaluate(async () => (await fetch('assets/new.js')).text());
  expect(part).toBe('// a new part');
  await expect(page).toHaveTitle('Skysift');
  await openSample(page, 'deep-sky');
  await mapReady(page, 15_807);
});

import { cp, readFile, writeFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import sirv from 'sirv';
import { saved, shareBy, starsCsv } from './support/share';
import { expect, listen, mapReady, openFiles, openSample, test } from './support/test';

test.use({ serviceWorkers: 'allow' });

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
});

test('a new release takes over on a reload, but not under another open tab', async ({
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
  await edit('sw.js', /(index\.html["`],revision:["`])/, '$1next');
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await expect
    .poll(() => page.evaluate(async () => (await navigator.serviceWorker.ready).waiting !== null))
    .toBe(true);

  const second = await context.newPage();
  await second.goto(`${site.address}?url=samples/exoplanets.csv`);
  await mapReady(second, 3972);
  await expect(second).toHaveTitle('Skysift');
  await page.close();
  await second.reload();
  await expect(second).toHaveTitle('Skysift 2');
  await mapReady(second, 3972);
  site.close();
});

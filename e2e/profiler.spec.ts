import AxeBuilder from '@axe-core/playwright';
import type { Locator, Page } from '@playwright/test';
import { expect, mapReady, openFiles, openSample, test } from './support/test';

const job = (page: Page): Locator => page.getByTestId('profiler-job');
const figure = (page: Page, label: string): Locator =>
  job(page).locator(`.figures dt:text-is("${label}") + dd`);
const show = (page: Page, view: string) => job(page).getByRole('radio', { name: view }).check();
const press = (page: Page, name: string) => job(page).getByRole('button', { name }).click();

/** Waits for the end of the runs that a button started. */
async function settled(page: Page) {
  await expect(job(page).getByRole('button', { name: 'Run again' })).toBeEnabled();
  await expect(job(page)).toHaveAttribute('data-outcome', 'done');
}

async function cacheMisses(page: Page) {
  const [hits, all] = (await figure(page, 'Cache hits').innerText()).split('/').map(Number);
  return all - hits;
}

async function openProfilerOnMap(page: Page, rows: number) {
  await mapReady(page, rows);
  await page.getByTestId('tool-hood').click();
  await page
    .getByRole('list', { name: 'Recent jobs' })
    .getByRole('button', { name: / map / })
    .click();
  await expect(job(page)).toHaveAttribute('data-kind', 'map');
}

test.beforeEach(async ({ page }) => {
  await page.addInitScript('Object.defineProperty(navigator, "hardwareConcurrency", { value: 2 })');
  await page.reload();
});

test('the figures are those of the file, and of the cache', async ({ page, file }) => {
  const text = `ra,dec\n${'100.5,-2.5\n'.repeat(10_000)}`;
  await openFiles(page, await file('small.csv', text));
  await openProfilerOnMap(page, 10_000);
  await expect(job(page)).toContainText('This table is a single chunk');

  await press(page, 'Run with an empty cache');
  await settled(page);
  await expect(figure(page, 'Bytes read')).toHaveText('110 kB');
  // Each of the two columns is decoded once, however many stages use it.
  await expect.poll(() => cacheMisses(page)).toBe(2);
  await expect(figure(page, 'Rows')).toHaveText('10,000');
  await expect(figure(page, 'Chunks')).toHaveText('1');
  await expect(page.getByTestId('profiler-stage').last().locator('dt')).toHaveText([
    'Read',
    'Map',
    'Combine',
    'Reduce',
  ]);

  await press(page, 'Run again');
  await expect.poll(() => cacheMisses(page)).toBe(0);
  await expect(figure(page, 'Bytes read')).toHaveText('0 kB');
});

test('a stopped worker has its chunks recomputed, and a speed-up run leaves the pool as it was', async ({
  page,
}) => {
  await openSample(page, 'galaxies');
  await openProfilerOnMap(page, 1_000_000);
  await show(page, 'Timeline');
  await press(page, 'Stop worker 2');
  const status = job(page).getByRole('status');
  await expect(status).toHaveText(/Worker 2 was stopped.*Chunks recomputed: [1-9]/);
  const recomputed = Number((await status.innerText()).match(/(\d+)\.$/)?.[1]);
  await expect(job(page).locator('rect[data-task=recomputed]')).toHaveCount(recomputed);
  expect(recomputed).toBeLessThan(Number(await figure(page, 'Chunks').innerText()));
  await expect(figure(page, 'Rows')).toHaveText('1,000,000');

  expect((await new AxeBuilder({ page }).include('.drawer').analyze()).violations).toEqual([]);

  await show(page, 'Speed-up');
  await job(page).getByLabel('From 1 worker up to').fill('3');
  await press(page, 'Measure');
  const timings = job(page).getByRole('region', { name: 'Timed runs' }).locator('tbody tr');
  await expect(timings).toHaveText([
    /^1[\d.]+ \w+1\.00×$/,
    /^2[\d.]+ \w+[\d.]+×$/,
    /^3[\d.]+ \w+[\d.]+×$/,
  ]);
  await expect(job(page).locator('.scene')).toContainText('Workers');
  await expect(job(page)).toHaveAttribute('data-workers', '3');
  await settled(page);
  await show(page, 'Stages');
  await expect(figure(page, 'Cache hits')).toHaveText(/^0 \//);

  await show(page, 'Speed-up');
  // The new workers get their code only after Cancel, so the runs cannot end before it.
  let release = () => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route('**/thread-*.js', (route) =>
    released.then(() => route.continue()).catch(() => {}),
  );
  await press(page, 'Measure');
  await press(page, 'Cancel');
  release();
  await press(page, 'Run again');
  await expect(job(page)).toHaveAttribute('data-workers', '2');
  await settled(page);
  await expect(page.getByRole('alert')).toHaveCount(0);
});

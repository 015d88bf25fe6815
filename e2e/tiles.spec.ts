import type { Locator } from '@playwright/test';
import { expectRows, openStars, STAR_COUNT } from './support/explore';
import { downloaded, expect, mapReady, test } from './support/test';

const boxOf = async (tile: Locator) => (await tile.boundingBox())!;

test('any view can be large, resized, moved and fill the window, by keyboard', async ({
  page,
  file,
}) => {
  await openStars(page, file);
  const [sky, chart] = [page.getByTestId('tile-map'), page.getByTestId('tile-hist-1')];
  await expect(page.getByRole('separator')).toHaveCount(0);

  await page.getByTestId('place-hist-1').press('Enter');
  await expectRows(chart.getByTestId('chart-hist-1'), STAR_COUNT);
  await expect(page.getByTestId('panel-charts').getByTestId('chart-hist-1')).toHaveCount(0);
  await expect(page.getByTestId('place-hist-1')).toBeFocused();
  const { width } = await boxOf(chart);
  expect(width).toBeCloseTo((await boxOf(sky)).width, -1);

  await page.getByRole('separator', { name: 'Share the width' }).press('ArrowLeft');
  await expect.poll(async () => (await boxOf(chart)).width).toBeGreaterThan(width + 20);
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect.poll(async () => (await boxOf(chart)).width).toBeCloseTo(width, -1);

  await page.getByTestId('place-hist-1').press('Enter');
  await expect.poll(async () => (await boxOf(chart)).width).toBe(1440);
  await page.keyboard.press('Escape');
  await mapReady(page, STAR_COUNT);

  await page.getByTestId('arrange-hist-1').click();
  await page.getByRole('button', { name: 'Move left' }).click();
  await expect.poll(async () => (await boxOf(chart)).y).toBeGreaterThan((await boxOf(sky)).y + 100);

  await page.getByTestId('arrange-hist-1').click();
  await page.getByRole('button', { name: 'Show only this one large' }).click();
  await expect(page.getByTestId('panel-charts').getByTestId('sky-map')).toHaveAttribute(
    'data-state',
    'ready',
  );
});

test('the rows can be a figure or a tile, and a phone has the tiles in one column', async ({
  page,
  file,
}) => {
  await openStars(page, file);
  await page.getByTestId('save-table').click();
  await page.getByTestId('figure-rows').click();
  await page.getByRole('dialog').getByLabel('Title', { exact: true }).fill('Some stars');
  await page.keyboard.press('Enter');
  const svg = page.getByRole('dialog').getByRole('button', { name: 'SVG' });
  const figure = await downloaded(page, () => svg.click());
  expect(await figure.text()).toMatch(/>Some stars<.*>vmag</s);
  await page.keyboard.press('Escape');

  await page.getByTestId('place-rows').click();
  const [sky, rows] = [page.getByTestId('tile-map'), page.getByTestId('tile-rows')];
  await expectRows(rows.getByTestId('rows'), STAR_COUNT);

  await page.setViewportSize({ width: 390, height: 800 });
  await expect.poll(async () => (await rows.boundingBox())?.width).toBe(390);
  const above = await boxOf(sky);
  expect((await boxOf(rows)).y).toBeGreaterThanOrEqual(above.y + above.height);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});

test('a small tile keeps its room for the picture, and opens its options beside itself', async ({
  page,
  file,
}) => {
  await page.setViewportSize({ width: 1280, height: 640 });
  await openStars(page, file);
  for (const id of ['scatter-1', 'scatter-2']) {
    await page.getByTestId('add-chart').click();
    await page.getByTestId('add-plot').press('Enter');
    await expect(page.getByTestId(`place-${id}`)).toBeFocused();
    await expect(page.getByTestId(`tile-${id}`).locator('.scene')).toBeVisible();
  }
  const [low, tall] = [page.getByTestId('tile-scatter-1'), page.getByTestId('tile-scatter-2')];
  const toggleOf = (tile: Locator) => tile.getByRole('button', { name: /^Options/ });
  expect((await boxOf(low.locator('.picture'))).height).toBeGreaterThan(
    0.65 * (await boxOf(low)).height,
  );

  await toggleOf(low).click();
  await expect(low.getByRole('combobox', { name: 'Across (x)' })).toBeVisible();
  await toggleOf(tall).click();
  await expect(toggleOf(low)).toHaveAttribute('aria-expanded', 'false');
  const options = await boxOf(tall.locator('.chart-options'));
  expect(options.x + options.width).toBeLessThan((await boxOf(tall)).x);
  await tall.getByText('Error bars').press('Escape');
  await expect(tall.locator('.chart-options')).toHaveCount(0);
  await expect(toggleOf(tall)).toBeFocused();
});

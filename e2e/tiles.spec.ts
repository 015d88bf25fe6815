import type { Locator } from '@playwright/test';
import { expectRows, openStars, STAR_COUNT } from './support/explore';
import { expect, mapReady, test } from './support/test';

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

test('the rows can be a tile, and a phone has the tiles in one column', async ({ page, file }) => {
  await openStars(page, file);
  await page.getByTestId('place-rows').click();
  const [sky, rows] = [page.getByTestId('tile-map'), page.getByTestId('tile-rows')];
  await expectRows(rows.getByTestId('rows'), STAR_COUNT);

  await page.setViewportSize({ width: 390, height: 800 });
  await expect.poll(async () => (await rows.boundingBox())?.width).toBe(390);
  const above = await boxOf(sky);
  expect((await boxOf(rows)).y).toBeGreaterThanOrEqual(above.y + above.height);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});

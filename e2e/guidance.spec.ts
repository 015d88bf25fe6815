import { addColumn, dragThrough, expectRows, openStars, STAR_COUNT } from './support/explore';
import { expect, openFiles, openTool, test } from './support/test';

test('a removed column takes its chart and brush along, and undo brings all back', async ({
  page,
  file,
}) => {
  await openStars(page, file);
  const chips = page.getByTestId('chip');
  const chart = page.locator('.chart', { has: page.getByRole('heading', { name: 'blue' }) });
  await addColumn(page, 'blue', 'vmag + b_v');
  await page.getByTestId('add-chart').click();
  await page.getByLabel('Histogram or bars of').fill('blue * 2');
  await page.keyboard.press('Enter');
  await expectRows(chart.first(), STAR_COUNT);
  await expect(page.locator(':popover-open')).toHaveCount(0);
  await dragThrough(chart.first().locator('.overlay'), [0.3, 0.4], [0.6, 0.4]);
  await page.mouse.up();
  await expect(chips).toHaveCount(2);
  await expect(chart).toHaveCount(1);

  await page.getByRole('button', { name: 'Remove blue = vmag + b_v' }).click();
  await expect(chips).toHaveCount(0);
  await expect(chart).toHaveCount(0);
  await expect(page.getByRole('alert')).toHaveCount(0);
  await page.keyboard.press('Control+z');
  await expect(chips).toHaveCount(2);
  await expectRows(chart, STAR_COUNT);
});

test('Planets asks for its columns, and joins the recipe only once it has them', async ({
  page,
  file,
}) => {
  await openFiles(page, await file('worlds.csv', 'world,size,light\nTwin,1,1\nGiant,11,0.04\n'));
  await openTool(page, 'esi');
  const panel = page.getByTestId('panel-esi');
  await panel.getByLabel('Planet', { exact: true }).selectOption('world');
  await panel.getByLabel('Flux').selectOption('light');
  await expect(panel).toContainText('choose them below');
  await expect(page.getByRole('alert')).toHaveCount(0);
  await page.getByTestId('share').click();
  await page.getByTestId('share-recipe').click();
  await expect(page.getByRole('dialog')).toContainText('analyses to repeat');
  await expect(page.getByRole('dialog')).not.toContainText('planets');
  await page.keyboard.press('Escape');
  await panel.getByLabel('Radius', { exact: true }).selectOption('size');
  await expect(panel).toContainText('1 of 2 planets score above 0.6');
});

test('a column that only sounds like a time is not taken for one', async ({ page, file }) => {
  await openFiles(page, await file('trips.csv', 'DepTime,day\n743,20454\n1053,20461\n'));
  await openTool(page, 'weeks');
  await expect(page.locator('.stage')).toContainText('Choose the column that holds the time');
  await expect(page.getByRole('alert')).toHaveCount(0);
  await page.getByTestId('panel-weeks').getByLabel('Time').selectOption('day');
  await expect(page.getByTestId('calendar')).toBeVisible();
});

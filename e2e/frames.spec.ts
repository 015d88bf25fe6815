import { pathToFileURL } from 'node:url';
import { commandCount, dragThrough, expectRows, openStars } from './support/explore';
import { saved, shareBy } from './support/share';
import { expect, mapReady, openTool, test } from './support/test';

test('a custom frame turns the sky, selects in its own degrees, and reaches a saved page', async ({
  page,
  file,
}) => {
  const path = await openStars(page, file);
  await openTool(page, 'frame');
  await page.getByLabel(/^Pole \(/).fill('02:00:00 +30:00:00');
  const origin = page.getByLabel(/^Origin/);
  await origin.fill('210 -30');
  await origin.press('Enter');
  await expect(page.getByRole('alert')).toContainText('on the pole, or opposite it');
  await origin.fill('210 50');
  await origin.press('Enter');
  await expect(page.getByText(/origin is moved 10°/)).toBeVisible();

  const sky = (await mapReady(page)).getByRole('application');
  await page.getByTitle('Select a box').click();
  await dragThrough(sky, [0.45, 0.4], [0.7, 0.6]);
  await page.mouse.up();
  const chip = page.getByTestId('chip').first();
  await expect(chip).toHaveText(/φ1 [-−]\d.* … \d/);
  const [west, east, south, north] = (await chip.innerText())
    .replaceAll('−', '-')
    .match(/-?[\d.]+(?=°)/g)!;
  const rows = await commandCount(
    path,
    ...['--frame-pole', '30,30', '--frame-origin', '210,50'],
    ...['--where', `phi1 between ${west} and ${east} and phi2 between ${south} and ${north}`],
  );
  expect(rows).toBeGreaterThan(100);
  await page.getByTestId('plot-frame').click();
  await expectRows(page.getByTestId('chart-scatter-1'), rows);
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(page.getByTestId('chip')).toHaveCount(1);

  await shareBy(page, 'page');
  await page.goto(pathToFileURL((await saved(page, 'Save the page')).path).href);
  await mapReady(page);
  await page.getByRole('button', { name: /^Go to/ }).click();
  await page.getByRole('textbox', { name: /^Go to/ }).fill('ra=210 dec=50');
  await page.keyboard.press('Enter');
  await expect(page.getByTestId('go-to-reading')).toContainText('φ1 0°, φ2 -10°');
});

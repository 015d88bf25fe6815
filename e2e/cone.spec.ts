import type { Page } from '@playwright/test';
import { expect, mapReady, openFiles, openTool, skysift, test } from './support/test.ts';

const STARS =
  'name,ra,dec\neast,0.2,0.1\nwest,359.9,0.1\nfar,180,0.1\nnorth,10,89.9\nsouth,100,-70\n';

const figure = (page: Page, name: string) =>
  page.getByTestId('panel-cone').locator('dl > div', { hasText: name }).locator('dd');

test('a cone across RA 0, typed or dragged, finds its rows and skips the other partitions', async ({
  page,
  file,
}) => {
  const zip = await file('stars.zip');
  await skysift(
    'partition',
    await file('stars.csv', STARS),
    '--bands',
    '5',
    '--format',
    'parquet',
    '--target',
    '1',
    '-o',
    zip,
  );
  await openFiles(page, zip);
  const map = await mapReady(page, 5);
  await openTool(page, 'cone');

  await page.getByLabel('Centre (Equatorial)').fill('nowhere');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toContainText('not a position');
  await page.getByLabel('Centre (Equatorial)').fill('00:00:00 +00:06:00');
  await page.getByLabel('Radius').fill("30'");
  await page.keyboard.press('Enter');
  await expect(figure(page, 'Rows found')).toHaveText('2');
  await expect(figure(page, 'Partitions read')).toHaveText('2');
  await expect(figure(page, 'Skipped unread')).toHaveText('3');
  const nearest = page.getByRole('region', { name: 'Nearest to the centre' });
  await expect(nearest.getByRole('cell')).toHaveText(['west', '6′', 'east', '12′']);

  await page.getByTestId('panel-cone').getByRole('button', { name: 'Clear' }).click();
  await expect(page.getByTestId('row-count')).toHaveAttribute('data-rows', '5');
  const { x, y, width, height } = (await map.locator('canvas').first().boundingBox())!;
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + 90, y + height / 2, { steps: 4 });
  await page.mouse.up();
  await expect(page.getByLabel('Centre (Equatorial)')).not.toHaveValue('');
  await expect(nearest.getByRole('row')).toHaveText([/Object/, /east|west/, /east|west/]);
});

test('sexagesimal text is equatorial on a galactic map, in Go to and in a cone', async ({
  page,
  file,
}) => {
  // The decoy is where the same text would be, were it read as galactic.
  const text = 'name,glon,glat\nCrab,184.5575,-5.7843\ndecoy,5.5756,22.0144\nfar,300.5,-60.5\n';
  await openFiles(page, await file('sources.csv', text));
  const map = await mapReady(page, 3);
  await page.getByRole('radio', { name: 'Galactic' }).check();
  const reading =
    'Read as equatorial: RA 05:34:32.00, Dec +22:00:52.0. In galactic coordinates: l 184.6°, b -5.8°.';
  const said = page.getByRole('status').filter({ hasText: reading });

  await page.getByRole('button', { name: 'Go to a position or name' }).click();
  const place = page.getByRole('textbox', { name: 'Go to a position or name' });
  await place.fill('184.5 -5.75');
  await expect(page.getByText('Read as galactic: l 184.5°, b -5.75°.')).toBeVisible();
  await place.fill('05:34:32 +22:00:52');
  await expect(said).toBeVisible();
  await page.keyboard.press('Enter');
  await expect(page.getByTestId('go-to-reading')).toHaveText(reading);
  await expect(async () => {
    await map.locator('.sky-map-surface').click();
    await expect(page.getByTestId('row-card')).toContainText('Crab', { timeout: 3000 });
  }).toPass();

  await openTool(page, 'cone');
  await page.getByLabel('Centre (Galactic)').fill('05:34:32 +22:00:52');
  await page.keyboard.press('Enter');
  const nearest = page.getByRole('region', { name: 'Nearest to the centre' });
  await expect(nearest.getByRole('row')).toHaveText([/Object/, /Crab/]);
  await expect(page.getByTestId('panel-cone').getByRole('status')).toHaveText(reading);
});

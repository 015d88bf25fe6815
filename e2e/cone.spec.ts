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

import { dragThrough, expectRows, openStars, STAR_COUNT } from './support/explore';
import { expect, mapReady, test } from './support/test';

test('a category turns the map into coloured dots with a legend, in one step to undo', async ({
  page,
  file,
}) => {
  await openStars(page, file);
  const map = await mapReady(page);
  await expect(map).toHaveAttribute('data-dots', '0');
  await page.getByTestId('display').click();
  await page.getByLabel('Colour by').selectOption({ label: 'type' });
  await expect(map).toHaveAttribute('data-dots', String(STAR_COUNT));
  await expect(map.getByRole('listitem')).toHaveText(['dwarf', 'giant', 'binary']);
  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(map).toHaveAttribute('data-dots', '0');
});

test('two skies have their own frames and tools, and a subset kept on one shows on both', async ({
  page,
  file,
}) => {
  await openStars(page, file);
  await page.getByRole('button', { name: 'Add a chart' }).click();
  await page.getByRole('button', { name: /sky/i }).and(page.locator(':popover-open *')).click();
  const [first, second] = [page.getByTestId('sky-map'), page.getByTestId('sky-map-1')];
  const [firstTile, secondTile] = [page.getByTestId('tile-map'), page.getByTestId('tile-map-1')];
  await secondTile.getByRole('combobox').selectOption({ label: 'Galactic' });
  await expect(firstTile.getByRole('combobox').locator(':checked')).toHaveText('Equatorial');
  await secondTile.getByTitle('Select a circle').click();
  await expect(first.getByRole('application')).toHaveAttribute('data-tool', 'pan');
  await expect(second).toHaveAttribute('data-state', 'ready');

  await dragThrough(second.getByRole('application'), [0.5, 0.5], [0.6, 0.5]);
  await page.mouse.up();
  await expect(first).toHaveAttribute('data-rows', /^\d{2,3}$/);
  await expectRows(second, STAR_COUNT);

  await page.getByTestId('keep-subset-map-1').click();
  await page.locator('.keep-form').getByRole('textbox').fill('Bulge');
  await page.keyboard.press('Enter');
  for (const sky of [first, second]) {
    await expectRows(sky, STAR_COUNT);
    await expect(sky.getByRole('listitem')).toHaveText(['Bulge', 'Other rows']);
  }
});

import type { Page } from '@playwright/test';
import { simulationFile } from '../src/engine/samples';
import { expectRows, openStars, STAR_COUNT } from './support/explore';
import { downloaded, expect, mapReady, openFiles, skysift, test } from './support/test';

const cell = (page: Page, row: number, column: number) =>
  page.locator(`[aria-rowindex="${row + 1}"] > [aria-colindex="${column + 1}"]`);

test('rows sort, save and search as the command does, with ids exact', async ({ page, file }) => {
  const path = await openStars(page, file);
  await expect(cell(page, 2, 1)).toHaveText('1152921504606846977');
  await page.getByRole('columnheader', { name: 'type' }).click();
  const magnitude = page.getByRole('columnheader', { name: 'vmag' });
  await magnitude.click({ modifiers: ['Shift'] });
  await page.keyboard.press('Shift+Enter');
  await expect(magnitude).toHaveAttribute('aria-sort', 'descending');
  const { stdout } = await skysift(
    'table',
    path,
    '--sort',
    'type',
    '--sort',
    '-vmag',
    '--frame',
    'icrs',
  );
  const ids = stdout.split('\n').map((line) => line.split(',')[0]);
  await expect(cell(page, 1, 1)).toHaveText(ids[1]);
  await page.keyboard.press('Control+End');
  await expect(cell(page, STAR_COUNT, 1)).toHaveText(ids[STAR_COUNT]);

  await page.getByRole('button', { name: /^Add sky_lon/ }).click();
  await page.getByRole('combobox', { name: /^Add sky_lon/ }).selectOption('Equatorial');
  await page.keyboard.press('Escape');
  await page.getByTestId('save-table').click();
  const saved = await downloaded(page, () =>
    page.getByRole('button', { name: 'CSV', exact: true }).click(),
  );
  expect(await saved.text()).toBe(stdout);

  await page.getByRole('searchbox').fill('STAR 299');
  await page.keyboard.press('Enter');
  await expectRows(page.getByTestId('rows'), 11);
  await page.getByRole('searchbox').fill('1152921504606846977');
  await page.keyboard.press('Enter');
  const map = await mapReady(page, 1);
  await page.getByRole('gridcell', { name: 'Star 1', exact: true }).click();
  await expect(map).toContainText('Star 1');
});

test('the last of 100 million rows can be reached, and a wheel skips none', async ({
  page,
  file,
}) => {
  const { name, text } = simulationFile('galaxies', 1e8);
  // Without a position there is no map to wait for, and with its charts chosen none is guessed.
  const recipe = { skysift: 1, position: null, view: { panels: { charts: { chosen: true } } } };
  await openFiles(
    page,
    await file(name, text),
    await file('rows.skysift.json', JSON.stringify(recipe)),
  );
  const grid = page.getByTestId('rows');
  await expectRows(grid, 1e8);
  await expect(cell(page, 1, 1)).toHaveText(/\d/);
  const firstId = Number(await cell(page, 1, 1).innerText());
  await grid.evaluate((element) => element.scrollTo({ top: element.scrollHeight }));
  await expect(cell(page, 1e8, 1)).toHaveText(String(firstId + 1e8 - 1));
  await expect(cell(page, 1e8, 1)).toBeInViewport({ ratio: 0.9 });

  const topRow = async () =>
    Number(await grid.getByRole('row').nth(1).getAttribute('aria-rowindex'));
  await grid.evaluate((element) => element.scrollTo({ top: element.scrollHeight / 2 }));
  await expect.poll(topRow).toBeLessThan(6e7);
  const middle = await topRow();
  await grid.hover();
  await page.mouse.wheel(0, 240);
  await expect.poll(topRow).toBe(middle + 10);
});

test('of hundreds of columns only those in view exist, and markup stays text', async ({
  page,
  file,
}) => {
  const [title, value] = ['<img src=x onload=alert(1)>', "<b id=bold>it's</b>"];
  const names = [title, ...Array.from({ length: 400 }, (_, i) => `c${i}`)];
  const lines = Array.from({ length: 30 }, (_, row) =>
    names.map((_, i) => (i ? i : row % 3 ? value : '<i>')),
  );
  await openFiles(page, await file('wide.csv', [names, ...lines].join('\n')));
  await expect(cell(page, 2, 1)).toHaveText(value);
  await page.getByRole('columnheader', { name: title }).click();
  await page.keyboard.press('End');
  await expect(cell(page, 1, 401)).toHaveText('400');
  expect(await page.getByRole('columnheader').count()).toBeLessThan(30);

  await expect(page.locator('.chart h2')).toHaveText(title);
  await page.getByRole('button', { name: value }).click();
  await expect(page.getByTestId('chip')).toHaveText(`${title}: ${value}`);
  await expectRows(page.getByTestId('rows'), 20);
  await page.getByTestId('add-filter').click();
  await page.getByRole('combobox', { name: 'Keep the rows where' }).fill('img');
  await expect(page.getByRole('listbox')).toContainText(title);
  await expect(page.locator('img[src=x], #bold')).toHaveCount(0);
});

test('the row card gives a float32 its own digits, and keeps each number on one line', async ({
  page,
  file,
}) => {
  const columns = {
    name: 'string',
    ra: 'float64',
    dec: 'float64',
    mag: 'float32',
    a_rather_long_name_for_a_flux_density: 'float64',
  };
  const header = Object.entries(columns).map(
    ([name, type]) => `# - {name: ${name}, datatype: ${type}}`,
  );
  const row = 'Vega 279 38 12.3 1.2345678901234567e-12';
  const lines = [
    '# %ECSV 1.0',
    '# ---',
    '# datatype:',
    ...header,
    Object.keys(columns).join(' '),
    row,
  ];
  await openFiles(page, await file('one.ecsv', lines.join('\n')));
  await mapReady(page, 1);
  await page.getByRole('button', { name: 'Go to a position or name' }).click();
  await page.getByRole('textbox', { name: 'Go to a position or name' }).fill('Vega');
  await page.keyboard.press('Enter');
  const values = page.getByTestId('row-card').locator('dd');
  await expect(values).toHaveText(row.split(' '));
  const heights = await values.evaluateAll((all) => all.map((one) => one.clientHeight));
  expect(new Set(heights).size).toBe(1);
});

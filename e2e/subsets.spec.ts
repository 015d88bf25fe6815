import type { Page } from '@playwright/test';
import { downloaded, expect, mapReady, openFiles, openTool, test } from './support/test';

const STARS = `ra,dec,plx,plx_error,kind
10,10,1.0,1,dwarf
11,10,2,1,dwarf
12,10,6,0.5,giant
200,-40,7,1,giant
201,-40,,1,dwarf
`;

const chip = (page: Page, name: string) =>
  page.getByTestId('subset').filter({ hasText: RegExp(`^${name}`) });
const rowsOf = (page: Page, name: string) => chip(page, name).getByTestId('subset-rows');
const menu = (page: Page) => page.locator('.popover:popover-open');

async function choose(page: Page, name: string, entry: string) {
  await rowsOf(page, name).click();
  await menu(page).getByRole('button', { name: entry }).click();
}

async function typeName(page: Page, name: string) {
  await expect(menu(page).getByLabel('Name')).toBeFocused();
  await page.keyboard.type(name);
  await page.keyboard.press('Enter');
}

async function addSubset(page: Page, name: string, condition: string) {
  await page.getByTestId('add-subset').click();
  await menu(page).getByLabel('The rows where').fill(condition);
  await menu(page).getByLabel('Name').fill(name);
  await page.keyboard.press('Enter');
  await expect(rowsOf(page, name)).toBeVisible();
}

test.beforeEach(async ({ page, file }) => {
  await openFiles(page, await file('stars.csv', STARS));
  await mapReady(page, 5);
});

test('a selection is kept under a name, compared with all rows, and saved', async ({ page }) => {
  await openTool(page, 'rows');
  const search = page.getByRole('searchbox');
  await search.fill('giant');
  await search.press('Enter');
  await page.getByTestId('keep-subset').click();
  await typeName(page, 'PLX');
  await expect(menu(page).getByRole('alert')).toContainText('already a column “plx”');
  await menu(page).getByLabel('Name').fill('Géantes rouges');
  await page.keyboard.press('Enter');
  await expect(rowsOf(page, 'Géantes')).toHaveText('2');
  await expect(page.getByTestId('chip')).toHaveCount(0);

  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(page.getByTestId('chip')).toHaveCount(1);
  await expect(page.getByTestId('subset')).toHaveCount(0);
  await page.getByRole('button', { name: 'Redo' }).click();

  await openTool(page, 'stats');
  const stats = page.getByRole('region', { name: 'Statistics' });
  await stats.getByRole('button', { name: 'plx', exact: true }).click();
  const giants = stats.getByRole('row', { name: /^Géantes/ });
  await expect(giants.getByRole('cell')).toContainText(['2', '6.5', '6.5', '6.2', '0.447214']);
  const compared = await downloaded(page, async () => {
    await page.getByTestId('save-stats').click();
    await menu(page).getByRole('button', { name: 'CSV' }).click();
  });
  expect(await compared.text()).toMatch(/\nplx,all rows,4,.*\nplx,Géantes rouges,2,/);
  await page.getByRole('button', { name: 'Hide Géantes rouges' }).click();
  await expect(giants).toBeHidden();

  await openTool(page, 'rows');
  await search.fill('dwarf');
  await search.press('Enter');
  await mapReady(page, 3);
  await choose(page, 'Géantes', 'Save its rows');
  const saved = await downloaded(page, () => page.keyboard.press('Enter'));
  expect(saved.name).toBe('Géantes_rouges.csv');
  expect(await saved.text()).toBe(
    'ra,dec,plx,plx_error,kind\n12,10,6,0.5,giant\n200,-40,7,1,giant\n',
  );
});

test('subsets are combined, renamed and deleted, and what uses them keeps its rows', async ({
  page,
}) => {
  await addSubset(page, 'Near', 'plx > 1.5');
  await addSubset(page, 'North', 'dec > 0');
  await choose(page, 'Near', 'Combine');
  await typeName(page, 'Both');
  await expect(rowsOf(page, 'Both')).toHaveText('2');

  await choose(page, 'Near', 'Rename or edit');
  await menu(page).getByLabel('The rows where').fill('not Both and plx > 0');
  await page.keyboard.press('Enter');
  await expect(menu(page).getByRole('alert')).toContainText('Near → Both → Near');
  await page.keyboard.press('Escape');

  await choose(page, 'Near', 'All but these');
  await mapReady(page, 2);
  await choose(page, 'Near', 'Rename or edit');
  await typeName(page, 'Close by');
  await expect(page.getByTestId('chip')).toHaveText('not `Close by`');

  await choose(page, 'Close by', 'Delete');
  await expect(menu(page).getByRole('listitem')).toHaveText([/Both/, /not `Close by`/]);
  await page.keyboard.press('Enter');
  await expect(page.getByTestId('chip')).toContainText('plx > 1.5');
  await mapReady(page, 2);

  await page.getByTestId('chip').getByRole('button').first().click();
  await menu(page).getByRole('button', { name: 'Keep as subset' }).click();
  await typeName(page, 'Far');
  await expect(page.getByTestId('subset-rows')).toHaveText(['3', '2', '2']);
});

test('a change that would lose a subset, or draw its rows again, says so first', async ({
  page,
}) => {
  await addSubset(page, 'Near', 'plx > 1.5');
  await addSubset(page, 'Half', 'random() < 0.5');
  await choose(page, 'Half', 'Only these rows');
  await choose(page, 'Half', 'Delete');
  await expect(menu(page)).toContainText('their rows will change');
  await page.keyboard.press('Escape');

  await openTool(page, 'data');
  await page.getByRole('button', { name: 'Change how it is read' }).click();
  const name = page.getByRole('dialog').getByRole('textbox', { name: /column 3/i });
  await name.fill('parallax');
  await name.press('Enter');
  await expect(page.getByRole('dialog')).toContainText('These subsets will go too: Near.');
});

import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { linkOf, saved, shareBy, starsCsv } from './support/share';
import { downloaded, expect, mapReady, openFiles, openTool, skysift, test } from './support/test';

const NAME = '../<b>Près</b> & loin';

async function rename(page: Page, name: string) {
  await page.getByTestId('tables').press('Enter');
  await page.getByRole('button', { name: 'Rename…' }).press('Enter');
  await expect(page.getByLabel('Name of the table')).toBeFocused();
  await page.keyboard.insertText(name);
  await page.keyboard.press('Enter');
  await expect(page.getByTestId('tables')).toBeFocused();
}

test('a table is renamed by keyboard, and the name is in its files, link and recipe', async ({
  page,
  file,
}) => {
  const path = await file('stars.csv', starsCsv());
  await openFiles(page, path);
  await mapReady(page, 600);
  const title = page.getByTestId('tables');
  await rename(page, NAME);
  await expect(title).toHaveText(NAME);
  await page.keyboard.press('Control+z');
  await expect(title).toHaveText('stars');
  await page.keyboard.press('Control+Shift+z');
  await expect(title).toHaveText(NAME);

  await page.getByTestId('save-hist-1').click();
  const counts = await downloaded(page, () =>
    page.getByRole('button', { name: /^VOTable/ }).click(),
  );
  expect(counts.name).toMatch(/^b_Près_b_loin-hist\./);
  await shareBy(page, 'figure');
  const escaped = '../&#60;b&#62;Près&#60;/b&#62; &#38; loin';
  expect(await (await saved(page, 'SVG')).text()).toContain(`<title>${escaped}</title>`);
  await shareBy(page, 'recipe');
  const recipe = await saved(page, 'Save the recipe');
  const figure = await file('sky.svg');
  const { stderr, status } = await skysift('run', recipe.path, path, '--only', 'map', '-o', figure);
  expect(status, stderr).toBe(0);
  expect(await readFile(figure, 'utf8')).toContain(`<title>${escaped}</title>`);

  const link = await linkOf(page);
  const stranger = await page.context().newPage();
  await stranger.goto(link);
  await expect(stranger.getByRole('heading', { level: 1 })).toHaveText(NAME);
  await expect(stranger.getByTestId('ask-for-data')).toBeVisible();
  await openFiles(stranger, path);
  await expect(stranger.getByTestId('ask-for-data')).toBeHidden();
  await expect(stranger.getByTestId('tables')).toHaveText(NAME);
  await rename(stranger, ' ');
  await expect(stranger.getByTestId('tables')).toHaveText('stars');
});

test('another table is offered under its new name, and stays overlaid', async ({ page, file }) => {
  const show = async (name: string) => {
    await page.getByTestId('tables').click();
    await page.getByRole('button', { name, exact: true }).click();
  };
  await openFiles(page, await file('first.csv', starsCsv()));
  await mapReady(page, 600);
  await openFiles(page, await file('second.csv', starsCsv(300)));
  await mapReady(page, 300);
  const layers = page.getByRole('group', { name: 'Draw other tables on top' });
  await page.getByTestId('display').click();
  await layers.getByLabel('first').check();
  await page.keyboard.press('Escape');
  await show('first');
  await rename(page, 'Bright');
  await show('second');
  await page.getByTestId('display').click();
  await expect(layers.getByLabel('Bright')).toBeChecked();
  await page.keyboard.press('Escape');
  await openTool(page, 'match');
  await expect(page.getByLabel('Match with').locator('option')).toContainText(['Bright']);
});

import { AxeBuilder } from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { downloaded, expect, openFiles, openSample, openTool, skysift, test } from './support/test';

const figure = (page: Page, label: string) =>
  page.locator('.figures > div', { has: page.getByText(label, { exact: true }) }).locator('dd');

async function savedCsv(page: Page, id: string) {
  await page.getByTestId(`save-${id}`).click();
  const save = () => page.getByRole('button', { name: 'CSV', exact: true }).click();
  return (await downloaded(page, save)).text();
}

async function expectAccessible(page: Page) {
  const { violations } = await new AxeBuilder({ page }).include('.stage').analyze();
  expect(violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')).toEqual(
    [],
  );
}

test('a dropped text lands on its word count, which the command repeats', async ({
  page,
  file,
}) => {
  const path = await file(
    'tale.txt',
    'The comet came, and the town looked up.\nNobody slept until the Comet left.\n',
  );
  await openFiles(page, path);
  await expect(figure(page, 'Words')).toHaveText('14');
  await expect(figure(page, 'Distinct words')).toHaveText('11');
  await page.getByLabel('Count one word').fill('COMET!');
  await page.keyboard.press('Enter');
  await expect(page.getByText('“comet”: 2 in all, rank 2.')).toBeVisible();
  await expect(page.getByRole('button', { name: 'comet 2' })).toHaveAttribute(
    'aria-pressed',
    'true',
  );
  await page.getByRole('button', { name: 'the 3' }).press('Enter');
  await expect(page.getByText('“the”: 3 in all, rank 1.')).toBeVisible();
  await expectAccessible(page);
  expect(await savedCsv(page, 'words')).toContain((await skysift('words', path)).stdout);
  const map = await skysift('map', path);
  expect([map.status, map.stderr]).toEqual([1, expect.stringContaining('not a table')]);
});

test('edges land on the graph, with routes and triangles, and markup stays text', async ({
  page,
  file,
}) => {
  const rows = ['<b>A,B,1', '<b>A,B,5', 'B,C,2', 'C,<b>A,3', 'C,D,4', ',D,6'];
  await openFiles(page, await file('trips.csv', ['origin,destination,day', ...rows].join('\n')));
  await expect(figure(page, 'Edges')).toHaveText('5');
  await expect(page.getByText('an end is missing: 1')).toBeVisible();
  await expect(page.locator('.graph-route')).toHaveCount(4);
  await page.getByRole('button', { name: '<b>A, PageRank' }).press('Enter');
  await expect(page.locator('.graph-route')).toHaveCount(2);
  await expectAccessible(page);
  const list = page.getByRole('radiogroup', { name: 'List' });
  await list.getByLabel('Routes').click();
  await expect(page.getByRole('list', { name: 'Routes' })).toContainText('<b>A → B2');
  await list.getByLabel('Triangles').click();
  await expect(figure(page, 'Triangles')).toHaveText('2');
  await page.getByLabel('In time order by').selectOption('day');
  await expect(page.getByRole('region', { name: 'Triangles' })).toContainText('B → C → <b>A');
  expect(await savedCsv(page, 'graph')).toMatch(/time_ca\r?\n<b>A,B,C,1.*\r?\nB,C,<b>A,2/);
});

test('a log keeps its sky, and offers its titles and its way from target to target', async ({
  page,
}) => {
  await openSample(page, 'observations');
  await expect(page.getByTestId('sky-map')).toBeVisible();
  await expect(page.getByTestId('tool-words')).toBeHidden();
  await openTool(page, 'words');
  await expect(page.getByLabel('Text', { exact: true }).locator(':checked')).toHaveText('title');
  await expect(figure(page, 'Distinct words')).toHaveText(/^[1-9]/);
  await openTool(page, 'graph');
  await expect(page.getByLabel('To', { exact: true }).locator(':checked')).toHaveText(
    '(the next row)',
  );
  await expect(page.locator('.graph-node')).toHaveCount(24);
});

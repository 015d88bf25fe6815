import type { Page } from '@playwright/test';
import { range } from 'd3';
import { resumeNewest, test } from './support/restart';
import { addFilter, linkOf, saved, shareBy } from './support/share';
import { expect, mapReady, openFiles, openTool, skysift } from './support/test';

/** Ids that differ only beyond the digits of a double. */
const idOf = (star: number) => 64129294866302336n + BigInt(star);
const STARS = [
  'source_id,ra,dec,parallax',
  ...range(2000).map((star) => [idOf(star), 55 + (star % 50) / 10, 22 + star / 500, star % 10]),
].join('\n');
/** Of 30 notes, 10 say "flare". One more is about a star that is not in the catalog. */
const NOTES = [
  'id;note',
  ...range(30).map((at) => `${idOf(7 * at)};${at % 3 === 0 ? 'flare' : 'quiet'}`),
  `${idOf(5000)};flare`,
].join('\n');

const click = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();

async function joinAndFilter(page: Page, stars: string, notes: string) {
  await openFiles(page, stars);
  await mapReady(page, 2000);
  await openTool(page, 'join');
  await page.getByTestId('open-other').setInputFiles(notes);
  await expect(page.getByTestId('join-matched').getByRole('cell')).toHaveText(['30', '30']);
  await page.getByTestId('join-open').click();
  await mapReady(page, 30);
  await addFilter(page, "note = 'flare'");
  await mapReady(page, 10);
}

async function tableNames(page: Page) {
  await page.getByTestId('tables').click();
  const names = await page.locator('.table-entry').allInnerTexts();
  await page.keyboard.press('Escape');
  return names.sort();
}

test('notes are joined to a catalog, filtered, shared by a link, and found again after a restart', async ({
  restart,
  browser,
  file,
}) => {
  const [stars, notes] = [await file('cluster.csv', STARS), await file('notes.csv', NOTES)];
  let page = await restart();
  await joinAndFilter(page, stars, notes);
  await page.getByTestId('add-subset').click();
  await page.getByLabel('The rows where').fill('parallax > 4');
  await page.locator('.popover:popover-open').getByLabel('Name').fill('Near');
  await page.keyboard.press('Enter');
  await page.getByTestId('place-hist-1').click();

  async function expectTheWork(tab: Page) {
    await mapReady(tab, 10);
    await expect(tab.getByTestId('chip')).toHaveText("note = 'flare'");
    await expect(tab.getByTestId('subset')).toContainText('Near');
    await expect(tab.getByTestId('subset-rows')).toHaveText('5');
    await expect(tab.getByTestId('tile-hist-1')).toBeVisible();
    await expect.poll(() => tableNames(tab)).toEqual(['cluster', 'cluster-join', 'notes']);
  }
  await expectTheWork(page);

  const dialog = await shareBy(page, 'link');
  await dialog.getByLabel('Put notes.csv in the link').check();
  await expect(dialog).toContainText('The whole file notes.csv');
  const link = await linkOf(page);
  const colleague = await browser.newPage();
  await colleague.goto(link);
  await mapReady(colleague, 10);
  await expect(colleague.getByTestId('ask-for-data').getByRole('button')).toHaveText([
    'Open cluster',
  ]);
  await openFiles(colleague, stars);
  await expect(colleague.getByTestId('ask-for-data')).toHaveCount(0);
  await expectTheWork(colleague);
  await colleague.close();

  page = await restart();
  await resumeNewest(page);
  await expectTheWork(page);
});

test('a result outlives its inputs, and its recipe makes it again in the page and by the command', async ({
  page,
  file,
}) => {
  const [stars, notes] = [await file('cluster.csv', STARS), await file('notes.csv', NOTES)];
  await joinAndFilter(page, stars, notes);
  for (const name of ['notes', 'cluster']) {
    await page.getByTestId('tables').click();
    await click(page, `Close ${name}`);
    await page.keyboard.press('Escape');
  }
  const dialog = await shareBy(page, 'recipe');
  await expect(dialog).toContainText('--with cluster=cluster.csv --with notes=notes.csv');
  const recipe = await saved(page, 'Save the recipe');

  const counted = async (...inputs: string[]) => {
    const { stdout, stderr } = await skysift('run', recipe.path, ...inputs, '--only', 'map');
    const counts = stdout.trim().split('\n').slice(1);
    return counts.reduce((sum, line) => sum + Number(line.split(',')[1]), 0) || stderr;
  };
  const fewer = await file('fewer.csv', NOTES.split('\n').slice(0, 7).join('\n'));
  expect(await counted(notes, stars)).toBe(10);
  expect(await counted(stars, '--with', `notes=${fewer}`)).toBe(2);
  expect(await counted(stars)).toContain(
    'also needs the table "notes". Give it with: --with notes=',
  );

  const fresh = await page.context().newPage();
  await fresh.goto('./');
  await openFiles(fresh, recipe.path);
  const ask = fresh.getByTestId('ask-for-data');
  await expect(ask).toContainText('open cluster and notes');
  const [chooser] = await Promise.all([
    fresh.waitForEvent('filechooser'),
    click(fresh, 'Open notes'),
  ]);
  await chooser.setFiles(fewer);
  await expect(ask).toContainText('open cluster.');
  await openFiles(fresh, stars);
  await mapReady(fresh, 2);
});

test('a recipe that joins two tables of one file needs that file only once', async ({ file }) => {
  const origin = { kind: 'files', name: 'notes' };
  const steps = [{ kind: 'where', expression: "note = 'flare'" }];
  const recipe = {
    skysift: 2,
    tables: { main: { origin }, flares: { origin, steps } },
    views: [{ id: 'join', kind: 'join', with: 'flares', params: { on: ['id'] } }],
  };
  const path = await file('recipe.json', JSON.stringify(recipe));
  const { stdout } = await skysift('run', path, await file('notes.csv', NOTES));
  expect(stdout.trim().split('\n').slice(1)).toHaveLength(11);
});

test('a crossmatch asks when a catalog was measured, and then finds the star that moved', async ({
  page,
  file,
}) => {
  await openFiles(page, await file('plate.csv', 'ra,dec\n10,0.05\n200,30\n'));
  await mapReady(page, 2);
  await openTool(page, 'match');
  const runners = await file('runners.csv', 'ra,dec,pmra,pmdec\n10,0,0,-3600\n');
  await page.getByTestId('open-other').setInputFiles(runners);
  await expect(page.getByText('Nothing matches')).toBeVisible();
  await page.getByLabel('Move both to the year').fill('1966');
  await page.keyboard.press('Tab');
  await expect(page.getByLabel('runners measured in')).toBeFocused();
  await page.keyboard.type('2016');
  await page.keyboard.press('Enter');
  await expect(page.getByTestId('epoch')).toHaveText('Epoch 1966');
  await page.getByTestId('match-open').click();
  await mapReady(page, 1);
});

import { readFile } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import { saved, shareBy, starsCsv } from './support/share.ts';
import { expect, mapReady, openFiles, openTool, skysift, test } from './support/test.ts';

/** A probability in three of the twelve base pixels, each of 3,438 square degrees. */
const EVENT = 'ra,dec,p\n45,42,0.5\n135,42,0.375\n0,0,0.125\n';

test('a credible region is outlined live, in a saved page and by the command, and filters the rows', async ({
  page,
  file,
}) => {
  const [event, stars] = [await file('event.fits'), await file('stars.csv', starsCsv())];
  const options = ['--nside', '1', '--value', 'sum(p)', '-o', event];
  await skysift('map', await file('event.csv', EVENT), ...options);
  const moc = await file('field.moc.fits');
  await skysift('map', event, '-o', moc);
  const { stdout } = await skysift('within', stars, event, '--level', '50');
  const inside = stdout.trim().split('\n').length - 1;
  await openFiles(page, stars);
  const map = await mapReady(page, 600);
  await openTool(page, 'within');
  await page.getByTestId('open-other').setInputFiles(event);
  await expect(map).toContainText('event, 90% (6,875 deg²)');
  await page.getByLabel('Credible level (%)').fill('50');
  await page.keyboard.press('Enter');
  const key = 'event, 50% (3,438 deg²)';
  await expect(map).toContainText(key);
  await expect(page.locator('.figures')).toContainText(`Inside${inside}Outside${600 - inside}`);

  await page.getByTestId('display').click();
  await page.getByLabel('event (outline)').check();
  await page.keyboard.press('Escape');
  await expect(map).toContainText(`${key}event, 90%`);
  await shareBy(page, 'recipe');
  const recipe = await saved(page, 'Save the recipe');
  await shareBy(page, 'page');
  const savedPage = await saved(page, 'Save the page');
  await page.keyboard.press('Escape');
  const figure = await file('sky.svg');
  const run = await skysift('run', recipe.path, stars, '--with', `other=${event}`, '-o', figure);
  expect(run.status, run.stderr).toBe(0);
  expect(await readFile(figure, 'utf8')).toContain(key);

  await page.getByRole('button', { name: 'Keep the rows inside' }).click();
  await expect(await mapReady(page, inside)).toContainText(key);
  await openTool(page, 'within');
  await page.getByLabel('Credible level (%)').fill('60');
  await page.keyboard.press('Enter');
  await page.getByTestId('open-other').setInputFiles(moc);
  await expect(page.locator('.figures')).toContainText('Area10,313');
  await page.goto(pathToFileURL(savedPage.path).href);
  await expect(await mapReady(page, 600)).toContainText(key);
});

import { appendFile, readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { resumeNewest, test } from './support/restart';
import { addFilter, expectExplored, explore, saved, starsCsv } from './support/share';
import { expect, mapReady, openFiles, openSample, skysift } from './support/test';

const click = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();
const goHome = (page: Page) => click(page, 'Skysift: open another table');

async function expectTables(page: Page, names: string[]) {
  await page.getByTestId('tables').click();
  await expect(page.locator('.table-entry')).toHaveText(names);
  await page.keyboard.press('Escape');
}

/** How many entries one store of the page's database has. */
function countStored(page: Page, store: 'workspaces' | 'files') {
  return page.evaluate(async (name) => {
    if ((await indexedDB.databases()).length === 0) return 0;
    const resultOf = <T>(request: IDBRequest<T>) =>
      new Promise<T>((done) => (request.onsuccess = () => done(request.result)));
    const database = await resultOf(indexedDB.open('skysift'));
    const count = await resultOf(database.transaction(name).objectStore(name).count());
    database.close();
    return count;
  }, store);
}

function warnsOnClosing(page: Page) {
  return page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })));
}

async function saveWorkspace(page: Page, withData: boolean) {
  await page.getByLabel(/^Include the data files/).setChecked(withData);
  return saved(page, 'Save the workspace');
}

test('after the browser restarts, one click brings back every table, and deleting frees the copies', async ({
  restart,
  file,
}) => {
  let page = await restart();
  await openSample(page, 'exoplanets');
  await mapReady(page);
  expect(await countStored(page, 'workspaces')).toBe(0);
  await explore(page, await file('stars.csv', starsCsv()));
  await openFiles(page, await file('more.csv', starsCsv(1000)));
  await mapReady(page, 1000);
  await expect.poll(() => countStored(page, 'files')).toBe(2);
  await page.getByTestId('tables').click();
  await click(page, 'stars');
  expect(await warnsOnClosing(page)).toBe(false);
  await page.getByRole('radio', { name: 'Ecliptic' }).check();

  page = await restart();
  await expect(page.getByTestId('recent')).toHaveText(/exoplanets, stars, more.*3 tables/);
  await resumeNewest(page);
  await mapReady(page, 300);
  await expect(page.getByRole('radio', { name: 'Ecliptic' })).toBeChecked();
  await expectTables(page, ['exoplanets', 'stars', 'more']);

  await page.getByTestId('tables').click();
  await click(page, 'Close stars');
  await goHome(page);
  await expect(page.getByTestId('resume')).toHaveText(['more', 'stars']);
  for (const name of ['more', 'stars']) {
    await click(page, `Delete ${name}`);
    await page.getByTestId('confirm').click();
  }
  await expect(page.getByTestId('recent')).toHaveCount(0);
  await expect(page.getByTestId('tables')).toHaveCount(0);
  expect(await countStored(page, 'files')).toBe(0);
});

test('two tabs on one workspace each keep their own work', async ({ page, context, file }) => {
  await explore(page, await file('stars.csv', starsCsv()));
  await expect.poll(() => countStored(page, 'files')).toBe(1);
  const second = await context.newPage();
  await second.goto('./');
  await expect(second.getByTestId('recent')).toContainText('Open in another tab');
  await expect(second.getByTestId('recent').getByRole('button').last()).toBeDisabled();
  await resumeNewest(second);
  await expect(second.getByTestId('storage-note')).toContainText('also open in another tab');
  await addFilter(second, 'mag < 1');
  await addFilter(page, 'mag < 2');
  await second.close();

  await page.reload();
  await mapReady(page, 120);
  await goHome(page);
  await expect(page.getByTestId('recent')).toHaveCount(2);
  await page.getByTestId('recent').filter({ hasNotText: 'Open now' }).getByTestId('resume').click();
  await mapReady(page, 60);
  await expectTables(page, ['stars']);
  expect([await countStored(page, 'workspaces'), await countStored(page, 'files')]).toEqual([2, 1]);
});

test('a file that was picked is followed by its handle, and a change to it is told', async ({
  page,
}) => {
  const write = (text: string) =>
    page.evaluate(async (content) => {
      const folder = await navigator.storage.getDirectory();
      const handle = await folder.getFileHandle('stars.csv', { create: true });
      await new Blob([content]).stream().pipeTo(await handle.createWritable());
      Object.assign(window, { showOpenFilePicker: async () => [handle] });
    }, text);
  await write(starsCsv());
  await click(page, 'Choose files');
  await mapReady(page, 600);
  await addFilter(page, 'mag < 5');
  await expect.poll(() => countStored(page, 'files')).toBe(1);
  await write(starsCsv(1000));
  await page.reload();
  await expect(page.getByTestId('needed-file')).toContainText('stars.csv has changed');
  await expect(page.getByRole('button', { name: 'Use the stored copy' })).toBeVisible();
  await click(page, 'Use it as it is now');
  await mapReady(page, 500);
});

test('a workspace file opens whole, or asks for its files and keeps the work of one that fails', async ({
  page,
  file,
}) => {
  const [stars, more] = [await file('stars.csv', starsCsv()), await file('more.csv', starsCsv(50))];
  await openFiles(page, more);
  await mapReady(page, 50);
  await explore(page, stars);
  await page.getByTestId('share').click();
  await page.getByTestId('share-workspace').click();
  const whole = await file('whole.zip', await readFile((await saveWorkspace(page, true)).path));
  const bare = await saveWorkspace(page, false);
  expect(bare.name).toBe('stars.skysift.zip');
  expect((await skysift('run', bare.path)).stderr).toContain('This is a workspace');
  await page.keyboard.press('Escape');
  await goHome(page);
  await click(page, 'Delete stars');
  await page.getByTestId('confirm').click();
  await expect(page.getByTestId('recent')).toHaveCount(0);

  await openFiles(page, bare.path);
  await expect(page.getByTestId('needed-file')).toHaveText([/^more\.csv/, /^stars\.csv/]);
  await openFiles(page, await file('other/stars.csv', starsCsv().replace('mag', 'gam')), more);
  await mapReady(page, 50);
  await expect(page.getByTestId('needed-file')).toContainText('same size, but other contents');
  await click(page, 'Use it as it is now');
  await expect(page.getByRole('alert')).toContainText(/stars was not opened.*mag/);
  await page.reload();
  await mapReady(page, 50);
  await appendFile(stars, 'last,1,1,1\n');
  await expect(page.getByTestId('needed-file')).toContainText('stars.csv');
  await openFiles(page, stars);
  await click(page, 'Use it as it is now');
  await expectExplored(page, 301);

  await openFiles(page, whole);
  await expectExplored(page);
  await expectTables(page, ['more', 'stars']);
});

test('full or forbidden storage is told, and closing is warned of until the workspace is saved as a file', async ({
  page,
  context,
  site,
  file,
}) => {
  const browser = await context.newCDPSession(page);
  await browser.send('Storage.overrideQuotaForOrigin', {
    origin: new URL(site).origin,
    quotaSize: 1,
  });
  await openFiles(page, await file('stars.csv', starsCsv()));
  await expect(page.getByRole('alert')).toContainText('storage is full');
  expect(await warnsOnClosing(page)).toBe(true);
  await click(page, 'Save the workspace as a file');
  await saveWorkspace(page, true);
  await expect.poll(() => warnsOnClosing(page)).toBe(false);

  await page.addInitScript(() => {
    IDBFactory.prototype.open = () => {
      throw new DOMException('Storage is turned off.', 'SecurityError');
    };
  });
  await page.reload();
  await expect(page.getByTestId('needed-file')).toContainText('stars.csv');
  await expect(page.getByRole('alert')).toContainText('does not let Skysift store');
});

test('set to store nothing, the page deletes what it has, and warns before closing', async ({
  page,
  file,
}) => {
  const stars = await file('stars.csv', starsCsv());
  const traces = () =>
    page.evaluate(async () => (await indexedDB.databases()).length + sessionStorage.length);
  await page.goto('./?store=nothing');
  await openFiles(page, stars);
  await mapReady(page, 600);
  await expect(page.getByTestId('not-saved')).toBeVisible();
  expect([await traces(), await warnsOnClosing(page)]).toEqual([0, true]);

  await page.getByTestId('settings').click();
  const setting = page.getByLabel('Store nothing');
  await setting.uncheck();
  await expect.poll(() => countStored(page, 'files')).toBe(1);
  await setting.click();
  await expect(page.getByRole('dialog')).toContainText('This deletes the stored workspace');
  await page.getByTestId('confirm').click();
  await expect.poll(traces).toBe(0);
  const warning = page.waitForEvent('dialog').then(async (one) => (await one.accept(), one.type()));
  await page.reload();
  expect(await warning).toBe('beforeunload');
  await page.getByTestId('settings').click();
  await expect(setting).toBeChecked();
  await expect(page.getByTestId('tables')).toHaveCount(0);
});

import type { Page } from '@playwright/test';
import { tableFromArrays, tableToIPC } from 'apache-arrow';
import {
  downloaded,
  expect,
  mapReady,
  openFiles,
  openTool,
  skysift,
  test,
} from './support/test.ts';

/** Thirty stars in a tight group, ten along a line, and one with no position. */
const STARS = [
  'id,ra,dec',
  ...Array.from({ length: 30 }, (_, i) => `${i},${10 + i / 10},${20 + i / 100}`),
  ...Array.from({ length: 10 }, (_, i) => `${30 + i},${100 + 25 * i},${7 * i - 40}`),
  '40,,',
].join('\n');

const sorted = (csv: string) => csv.trim().split('\n').sort();

async function fill(page: Page, label: string, value: string) {
  // A default that arrives between selecting the text and typing would be typed onto.
  await expect(async () => {
    await page.getByLabel(label).fill(value);
    expect(await page.getByLabel(label).inputValue()).toBe(value);
  }).toPass({ timeout: 45_000 });
  await page.getByLabel(label).press('Enter');
}

/** Every path in the browser's private file system, which stands in for the folder that a user picks. */
function privateFiles(page: Page): Promise<string[]> {
  return page.evaluate(async () => {
    async function list(folder: any, prefix: string): Promise<string[]> {
      const paths = [];
      for await (const entry of folder.values()) {
        const path = prefix + entry.name;
        paths.push(...(entry.kind === 'file' ? [path] : await list(entry, `${path}/`)));
      }
      return paths.sort();
    }
    return list(await navigator.storage.getDirectory(), '');
  });
}

test('the three sky rules are compared, and the chosen one is saved as a zip', async ({
  page,
  file,
}) => {
  await openFiles(page, await file('stars.csv', STARS));
  await mapReady(page, 40);
  await openTool(page, 'partition');
  await fill(page, 'Target rows', '5');
  await fill(page, 'Bands', '1');
  await expect(page.getByTestId('rule-equal-width')).toContainText('6.00×');
  await expect(page.getByTestId('rule-equal-count')).toContainText('1.00×');
  await expect(page.getByTestId('rule-healpix')).toContainText('Above target 0');
  await expect(page.getByTestId('sky-map')).toContainText('Rows ÷ target');
  await expect(page.getByText('kept in a file apart: 1.')).toBeVisible();

  await page.getByRole('radio', { name: 'HEALPix' }).check();
  await expect(page.getByTestId('rule-equal-width')).toContainText('6.00×');
  const zip = await downloaded(page, () =>
    page.getByRole('button', { name: 'Save as zip' }).click(),
  );
  expect(zip.name).toBe('stars-by-healpix.zip');
  const { stdout } = await skysift('table', zip.path, '--select', 'id,ra,dec');
  expect(sorted(stdout)).toEqual(sorted(STARS));
});

test('weeks follow the origin that a file declares, unless another scale is chosen', async ({
  page,
  file,
}) => {
  // A minute and two minutes into Monday 18 January 2016 in TT, which is 68 s ahead of UTC.
  const events = tableFromArrays({ t: Float64Array.of(569_462_460, 569_462_520) });
  const time = { originMjd: 50_814, unitSeconds: 1, system: 'TT' };
  events.schema.fields[0].metadata.set('skysift.declared', JSON.stringify({ time }));
  await openFiles(page, await file('events.arrow', tableToIPC(events, 'file')));
  await openTool(page, 'weeks');
  const count = (week: string, rows: string) =>
    expect(page.locator(`[data-week="${week}"]`)).toHaveAttribute('data-count', rows);
  await count('2016-1', '1');
  await expect(page.getByText('from MJD 50814. Times in TT are converted to UTC.')).toBeVisible();
  await page.getByLabel('The numbers are').selectOption('Unix seconds');
  await count('1988-2', '2');
  await page.getByLabel('The numbers are').selectOption('As the file declares');
  await count('2016-2', '1');
});

test('weeks are drawn as a calendar and saved to a new folder, marked until it is whole', async ({
  page,
  file,
}) => {
  await page.evaluate(() => {
    const { getFileHandle } = FileSystemDirectoryHandle.prototype;
    Object.assign(window, { showDirectoryPicker: () => navigator.storage.getDirectory() });
    FileSystemDirectoryHandle.prototype.getFileHandle = async function (name, options) {
      if (name === 'log_2019.parquet') await (window as any).gate;
      return getFileHandle.call(this, name, options);
    };
  });
  await openFiles(
    page,
    await file('log.csv', 'id,start\n1,2018-12-31\n2,2019-01-06\n3,2019-01-07\n'),
  );
  await openTool(page, 'weeks');
  await expect(page.locator('[data-week="2018-52"]')).toHaveAttribute('data-count', '2');
  await expect(page.locator('[data-week="2019-0"]')).toHaveAttribute('data-count', '1');

  const save = page.getByRole('button', { name: 'Save to a folder' });
  await save.click();
  await expect(page.getByTestId('partitions-saved')).toContainText('log-by-week.');
  const whole = [
    'log-by-week/2018/log_2018.parquet',
    'log-by-week/2018/weeks/log_2018_52.parquet',
    'log-by-week/2019/log_2019.parquet',
    'log-by-week/2019/weeks/log_2019_0.parquet',
    'log-by-week/_partitions.json',
  ];
  expect(await privateFiles(page)).toEqual(whole);

  await page.evaluate(() => {
    Object.assign(window, { gate: new Promise((release) => Object.assign(window, { release })) });
  });
  await save.click();
  await expect.poll(() => privateFiles(page)).toContain('log-by-week-2/2018/log_2018.parquet');
  expect(await privateFiles(page)).toContain('log-by-week-2/_INCOMPLETE');
  await page.getByRole('button', { name: 'Cancel' }).click();
  await page.evaluate(() => (window as any).release());
  await expect(save).toBeEnabled();
  expect(await privateFiles(page)).toEqual(whole);
});

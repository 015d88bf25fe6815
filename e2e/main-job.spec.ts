import { readFile, writeFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { brightSpot, mollweide } from './support/sky';
import {
  downloaded,
  expect,
  listen,
  mapReady,
  openFiles,
  openSample,
  openTool,
  skysift,
  test,
} from './support/test';

const M31 = { icrs: [10.68471, 41.26875], galactic: [121.17433, -21.57331] } as const;

/** 300 rows on M31, 3 elsewhere, and one with no position. The mean of `mag` is 15. */
const CATALOG = [
  'source_id,ra,dec,mag',
  ...Array.from(
    { length: 300 },
    (_, i) => `${5853498713190525000n + BigInt(i)},${M31.icrs},${i % 2 ? 14 : 16}`,
  ),
  '1,200,-60,15',
  '2,100,10,15',
  '3,300,70,15',
  '4,,,15',
].join('\n');

async function expectSpotAt(page: Page, [lonDeg, latDeg]: readonly [number, number]) {
  const [spot, expected] = [await brightSpot(page), mollweide(lonDeg, latDeg)];
  expect(Math.abs(spot.x - expected.x)).toBeLessThan(0.03);
  expect(Math.abs(spot.y - expected.y)).toBeLessThan(0.05);
  return spot;
}

async function drop(page: Page, name: string, bytes: Buffer) {
  const dataTransfer = await page.evaluateHandle(
    ([name, base64]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))], name));
      return transfer;
    },
    [name, bytes.toString('base64')],
  );
  await page.getByText('Drop files or a folder here').dispatchEvent('drop', { dataTransfer });
}

for (const [ending, format] of [
  ['csv', /CSV/],
  ['parquet', /Parquet/],
  ['fits', /FITS/],
] as const) {
  test(`a dropped ${ending} file shows its numbers, and M31 lands where it should in two frames`, async ({
    page,
    file,
  }) => {
    const path = await file(`converted.${ending}`);
    await skysift('table', await file('source.csv', CATALOG), '-o', path);
    // The name gives no hint: the format is told from the content.
    await drop(page, 'andromeda.dat', await readFile(path));
    await mapReady(page, 303);
    await expect(page.getByTestId('row-count')).toHaveText('304 rows');
    await expectSpotAt(page, M31.icrs);

    await page.getByRole('radio', { name: 'Galactic' }).check();
    await mapReady(page, 303);
    const spot = await expectSpotAt(page, M31.galactic);
    await page.mouse.move(spot.page.x, spot.page.y);
    await expect(page.locator('.sky-map-readout')).toContainText(
      /count 300ℓ 1(19|2[0-3])\.\d°\s+b −(19|2[0-3])\.\d°/,
    );

    await openTool(page, 'stats');
    const statistics = page.getByTestId('panel-stats');
    await expect(statistics.getByRole('row', { name: /^mag/ })).toHaveText(
      /304.*0.*15.*0\.995037.*14.*16/,
    );
    await expect(statistics).toContainText('5853498713190525299');
    await openTool(page, 'data');
    await expect(page.getByTestId('panel-data')).toContainText(format);
    await expect(page.getByTestId('panel-data')).toContainText('1 row has no position');
  });
}

test('deck.gl draws the same map, and draws it again after losing its context', async ({
  page,
  file,
}) => {
  await page.goto('./?renderer=deck');
  await openFiles(page, await file('andromeda.csv', CATALOG));
  const map = await mapReady(page, 303);
  await expect(map).toHaveAttribute('data-renderer', 'deck');
  await expect(() => expectSpotAt(page, M31.icrs)).toPass();
  const lost = await map.locator('canvas').evaluateAll(
    (canvases: HTMLCanvasElement[]) =>
      canvases.filter((canvas) => {
        const extension = canvas.getContext('webgl2')?.getExtension('WEBGL_lose_context');
        extension?.loseContext();
        return extension;
      }).length,
  );
  expect(lost).toBeGreaterThan(0);
  await page.getByRole('radio', { name: 'Galactic' }).check();
  await mapReady(page, 303);
  await expect(() => expectSpotAt(page, M31.galactic)).toPass();
});

test('without WebGL the map still draws', async ({ page, file }) => {
  await page.addInitScript(() => {
    for (const { prototype } of [HTMLCanvasElement, OffscreenCanvas] as any[]) {
      const { getContext } = prototype;
      prototype.getContext = function (kind: string, ...rest: unknown[]) {
        return kind.startsWith('webgl') ? null : getContext.call(this, kind, ...rest);
      };
    }
  });
  await page.goto('./?renderer=deck');
  await openFiles(page, await file('andromeda.csv', CATALOG));
  await expect(await mapReady(page, 303)).toHaveAttribute('data-renderer', 'canvas');
  await expectSpotAt(page, M31.icrs);
});

test('the saved map has the value and resolution chosen, as the command gives them', async ({
  page,
  file,
}) => {
  const path = await file('andromeda.csv', CATALOG);
  await openFiles(page, path);
  await page.getByLabel('Resolution').selectOption({ label: 'nside 8 · 7.3°' });
  await page.getByLabel('Value', { exact: true }).selectOption('Maximum');
  await page.getByLabel('Of column').selectOption('mag');
  await expect(await mapReady(page, 303)).toContainText('max(mag)');
  await page.getByTestId('save-map').click();
  const saved = await downloaded(page, () =>
    page.getByRole('button', { name: 'CSV', exact: true }).click(),
  );
  expect(await saved.text()).toBe(
    (await skysift('map', path, '--nside', '8', '--value', 'max(mag)')).stdout,
  );
});

test('the exoplanet sample opens on its ranking, which is that of the command', async ({
  page,
}) => {
  await openSample(page, 'exoplanets');
  const [name, score] = (await skysift('esi', 'dist/samples/exoplanets.csv')).stdout
    .split('\n')[1]
    .split(',');
  const panel = page.getByTestId('panel-esi');
  await expect(panel.getByRole('row').nth(1)).toContainText(`${name}${Number(score).toFixed(3)}`);
  const plot = panel.getByRole('group', { name: 'Radius against stellar flux' });
  await expect(plot).toContainText(`Earth${name}0.60.70.80.9`);
  await expect(await mapReady(page)).toContainText('ESI');
});

test('going to a name zooms in on the object, and clicking it shows its row', async ({ page }) => {
  await openSample(page, 'stars');
  const map = await mapReady(page);
  await page.getByRole('button', { name: 'Go to a position or name' }).click();
  await page.getByRole('textbox', { name: 'Go to a position or name' }).fill('vega');
  await page.keyboard.press('Enter');
  const card = page.getByTestId('row-card');
  await expect(card).toContainText('91262');
  await card.getByRole('button', { name: 'Close' }).click();
  await expect(async () => {
    await map.locator('.sky-map-surface').click();
    await expect(card).toContainText('Vega', { timeout: 3000 });
  }).toPass();
});

test('a large table fills in under a progress bar, and Cancel keeps what was open', async ({
  page,
  file,
}) => {
  await openFiles(page, await file('andromeda.csv', CATALOG));
  await mapReady(page, 303);
  await page.getByRole('button', { name: 'Skysift' }).click();
  await page.getByLabel('Galaxies to simulate').selectOption('100,000,000 rows');
  await openSample(page, 'galaxies');
  const map = page.getByTestId('sky-map');
  await expect(map).toHaveAttribute('data-rows', /^\d{5,8}$/);
  await expect(map).not.toHaveAttribute('data-state', 'ready');
  await expect(page.getByRole('progressbar')).toBeVisible();
  await page.getByRole('button', { name: 'Cancel' }).click();
  await mapReady(page, 303);
  await expect(page.getByRole('progressbar')).toBeHidden();
});

test('bad files get a message that names the cause, and nothing open is lost', async ({
  page,
  file,
}) => {
  const [good, fits] = [await file('andromeda.csv', CATALOG), await file('whole.fits')];
  await skysift('table', good, '-o', fits);
  await openFiles(page, good);
  await mapReady(page, 303);
  const bad: [string, string | Uint8Array, RegExp][] = [
    ['nothing.csv', '', /nothing.csv.*empty/],
    ['cut.fits', (await readFile(fits)).subarray(0, 7000), /cut.fits.*truncated/],
    ['paper.csv', '%PDF-1.7\n\0\0\0\x01', /paper.csv.*PDF/],
  ];
  for (const [name, content, message] of bad) {
    await openFiles(page, await file(name, content));
    await expect(page.getByRole('alert')).toHaveText(message);
    await mapReady(page, 303);
  }
});

test('a file that changes on disk gives a message, not mixed data', async ({ page, file }) => {
  const path = await file('moving.csv', 'ra,dec,note\n10,20,a\n200,-40,b\n');
  await openFiles(page, path);
  await mapReady(page, 2);
  await writeFile(path, 'ra,dec,note\n1,2,changed\n');
  await openTool(page, 'data');
  await page.getByRole('button', { name: 'Change how it is read' }).click();
  await expect(page.getByRole('dialog').getByRole('alert')).toHaveText(
    /moving.csv: The file has changed/,
  );
});

test('a table with no position gets all but the map, until its columns are chosen', async ({
  page,
  file,
}) => {
  await openFiles(page, await file('plain.csv', 'east,north,price\n10,20,3\n200,-40,5\n'));
  await expect(page.getByTestId('row-count')).toHaveText('2 rows');
  await expect(page.getByTestId('panel-rows')).toContainText('200');
  await expect(page.getByTestId('sky-map')).toHaveCount(0);
  await page.getByRole('button', { name: 'Choose the position columns' }).click();
  await page.getByLabel('Longitude or RA').selectOption('east');
  await page.getByLabel('Latitude or Dec').selectOption('north');
  await mapReady(page, 2);
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(page.getByTestId('sky-map')).toHaveCount(0);
});

test('the import panel previews a headerless file and names its columns', async ({
  page,
  file,
}) => {
  await openFiles(page, await file('bare.txt', '10.5;20.5\n200.5;-40.5\n1;2;3;4\n30.5;5.5\n'));
  await openTool(page, 'data');
  await page.getByText('Malformed rows (1)').click();
  await expect(page.getByTestId('panel-data').getByRole('row').nth(1)).toHaveText(/^3.*1;2;3;4$/);
  await page.getByRole('button', { name: 'Change how it is read' }).click();
  const dialog = page.getByRole('dialog');
  await expect(dialog.getByRole('cell', { name: '-40.5' })).toBeVisible();
  for (const [index, name] of ['ra', 'dec'].entries()) {
    await dialog.getByLabel(`Name of column ${index + 1}`).fill(name);
    await page.keyboard.press('Enter');
    await expect(dialog.getByLabel(`Type of ${name}`)).toBeVisible();
  }
  await dialog.getByRole('button', { name: 'Apply' }).click();
  await mapReady(page, 3);
});

test('an ambiguous date is a question, and the answer is used', async ({ page, file }) => {
  await openFiles(page, await file('dates.csv', 'night,seeing\n01/02/2024,0.8\n03/04/2024,1.1\n'));
  await page.getByTestId('question').getByRole('button', { name: /month/i }).last().click();
  await expect(page.getByTestId('question')).toBeHidden();
  await expect(page.getByTestId('panel-rows')).toContainText('2024-03-04');
});

test('files with unlike columns become separate tables, and a folder is one', async ({
  page,
  file,
}) => {
  await openFiles(
    page,
    await file('andromeda.csv', CATALOG),
    await file('fruit.csv', 'kind,price\nfig,2\n'),
  );
  await mapReady(page, 303);
  await page.getByTestId('tables').click();
  await page.getByRole('button', { name: 'fruit', exact: true }).click();
  await expect(page.getByTestId('row-count')).toHaveText(/^1 row/);
  for (const part of ['part-0.csv', 'part-1.csv']) await file(`output/${part}`, CATALOG);
  await file('output/_SUCCESS', '');
  await page.getByTestId('open-folder').setInputFiles(await file('output'));
  await mapReady(page, 606);
});

test('a URL opens though the server is busy at first, and then breaks off', async ({ page }) => {
  let requests = 0;
  const { origin, close } = await listen((_, response) => {
    response.setHeader('access-control-allow-origin', '*');
    response.setHeader('content-length', Buffer.byteLength(CATALOG));
    response.writeHead(++requests === 1 ? 503 : 200);
    if (requests === 2) response.write(CATALOG.slice(0, 100), () => response.socket?.end());
    else response.end(CATALOG);
  });
  await page.getByLabel('web address').fill(`${origin}/stars.csv`);
  await page.getByLabel('web address').press('Enter');
  await mapReady(page, 303);
  close();
});

test('a URL opens where the server allows it, and CORS is explained where it does not', async ({
  page,
}) => {
  const { origin, close } = await listen((request, response) =>
    response
      .writeHead(200, request.url === '/open.csv' ? { 'access-control-allow-origin': '*' } : {})
      .end(CATALOG),
  );
  const field = page.getByLabel('web address');
  await field.fill(`${origin}/closed.csv`);
  await field.press('Enter');
  await expect(page.getByRole('alert')).toHaveText(/CORS.*download/);
  await field.fill(`${origin}/open.csv`);
  await field.press('Enter');
  await mapReady(page, 303);
  close();
});

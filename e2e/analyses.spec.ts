import type { Page } from '@playwright/test';
import { downloaded, expect, mapReady, openFiles, openTool, skysift, test } from './support/test';

async function savedCsv(page: Page, id: string) {
  await page.getByTestId(`save-${id}`).click();
  const saved = await downloaded(page, () =>
    page.getByRole('button', { name: 'CSV', exact: true }).click(),
  );
  return saved.text();
}

async function type(page: Page, label: string, text: string) {
  await page.getByRole('textbox', { name: label, exact: true }).fill(text);
  await page.keyboard.press('Enter');
}

const FRAMES = `ra,dec,instrument,exptime,start
11.5,21.5,UVES,10,2020-01-05T01:00:00
12.5,22.5,UVES,20,2020-01-06T01:00:00
13.5,23.5,<b>MUSE</b>,100,2020-01-07T01:00:00
200.5,-41.5,UVES,1,2020-02-01T01:00:00
201.5,-42.5,<b>MUSE</b>,2,2020-02-02T01:00:00
202.5,-43.5,<b>MUSE</b>,3,2020-02-03T01:00:00
300.5,5.5,UVES,4,2020-01-09T01:00:00
`;

test('groups are charted, ranked by an aggregate, and narrowed to the top of each month', async ({
  page,
  file,
}) => {
  await openFiles(page, await file('frames.csv', FRAMES));
  await openTool(page, 'group');
  const bars = page.getByTestId('panel-group').getByRole('listitem');
  await expect(bars).toHaveText(['UVES4', '<b>MUSE</b>3']);
  await page.getByRole('button', { name: 'Add a sum' }).click();
  await expect(bars).toHaveText(['<b>MUSE</b>105', 'UVES35']);
  await page.getByRole('button', { name: 'Remove', exact: true }).click();
  await page.getByLabel('Group by').selectOption({ label: 'year_month(start)' });
  await page.getByLabel('Then by').selectOption({ label: 'instrument' });
  await page.getByLabel('Only the largest within each').check();
  await expect(bars).toHaveText(['2020-01 · UVES3', '2020-02 · <b>MUSE</b>2']);
  expect(await savedCsv(page, 'group')).toBe(
    'year_month(start),instrument,count\n2020-01,UVES,3\n2020-02,<b>MUSE</b>,2\n',
  );
});

test('the grid is drawn for one instrument, and saves what the command prints', async ({
  page,
  file,
}) => {
  const path = await file('frames.csv', FRAMES);
  await openFiles(page, path);
  await openTool(page, 'grid');
  const figures = page.getByTestId('panel-grid').getByRole('definition');
  await expect(figures).toHaveText(['3', '7']);
  await page.getByRole('radio', { name: 'Total' }).check();
  await page.getByRole('button', { name: '<b>MUSE</b> 105' }).click();
  await expect(figures).toHaveText(['2', '3']);
  await expect(await mapReady(page)).toContainText('sum(exptime) · <b>MUSE</b>');
  const { stdout } = await skysift('grid', path, '--by', 'instrument', '--sum', 'exptime');
  expect(stdout).toContain('15,25,UVES,2,30\n');
  expect(await savedCsv(page, 'grid')).toBe(stdout);
});

test('a crossmatch with a second file opens as a table', async ({ page, file }) => {
  await openFiles(
    page,
    await file('a.csv', 'name,ra,dec\nseam,359.9999,0\npole,0,89.9999\nalone,50,50\n'),
  );
  await openTool(page, 'match');
  await page
    .getByTestId('open-other')
    .setInputFiles(
      await file('b.csv', 'label,ra,dec\nnear,0.0001,0\nfar,0.0004,0\nacross,180,89.9999\n'),
    );
  const figures = page.getByTestId('panel-match').getByRole('definition');
  await expect(figures).toHaveText(['2', '≈ 0', '2 of 3', '2 of 3']);
  await expect(
    page.getByRole('group', { name: 'Separations and offsets of the pairs' }),
  ).toBeVisible();
  await type(page, 'Radius (arcsec)', '2');
  await page.getByText('More options').click();
  await page.getByLabel('Pair each row with').selectOption({ label: 'All its matches' });
  await expect(figures).toHaveText(['3', '≈ 0', '2 of 3', '3 of 3']);
  expect(await savedCsv(page, 'match')).toMatch(
    /^name,ra,dec,label,ra_2,dec_2,separation\nseam,.*,near,.*\nseam,.*,far,.*\npole,.*,across,.*\n$/,
  );
  await type(page, 'Radius (arcsec)', '1');
  await page.getByRole('button', { name: 'Open as a table' }).click();
  await mapReady(page, 2);
});

test('tomography draws each shell, and smears them as the command does', async ({ page, file }) => {
  const rows = Array.from(
    { length: 401 },
    (_, i) => `${(i * 37) % 360},${(i % 120) - 60},${i / 400}\n`,
  );
  const path = await file('survey.csv', `ra,dec,z\n${rows.join('')}`);
  await openFiles(page, path);
  await openTool(page, 'tomography');
  await type(page, 'Shells', '4');
  const captions = page.getByTestId('shell-map');
  const sharp = [
    '0 to 0.25, 100 rows',
    '0.25 to 0.5, 100 rows',
    '0.5 to 0.75, 100 rows',
    '0.75 to 1, 101 rows',
  ];
  await expect(captions).toHaveText(sharp);
  await expect(page.getByTestId('shell-map').last()).toHaveAttribute('data-state', 'ready');
  await page.getByLabel('Smear like').check();
  await expect(captions).not.toHaveText(sharp);
  const flags = [
    '--column',
    'z + 0.03 * (1 + z) * gaussian()',
    '--shells',
    '4',
    '--min',
    '0',
    '--max',
    '1',
    '--workers',
    '1',
  ];
  expect(await savedCsv(page, 'tomography')).toBe(
    (await skysift('tomography', path, ...flags)).stdout,
  );
  await expect(page.getByRole('dialog')).toContainText('holds HEALPix pixels');
  await page.keyboard.press('Escape');
  await page.getByLabel('Smear like').uncheck();
  await expect(captions).toHaveText(sharp);
});

/** A row of the 32-column layout. */
function logRow(category: string, type: string, position: string[], start: string) {
  const cells = Array<string>(32).fill('');
  Object.assign(cells, {
    0: 'Sgr A*',
    1: position[0],
    2: position[1],
    9: 'NACO',
    10: category,
    11: type,
    19: start,
    20: '30.5',
  });
  return `${cells.join()}\n`;
}

test('twenty headerless parts are recognised as a log, cleaned, edited and saved', async ({
  page,
  file,
}) => {
  const [centre, start] = [['17:45:40.04', '-29:00:28.1'], '2010-01-01T00:00:00'];
  const part = [
    logRow('SCIENCE', 'OBJECT', centre, start),
    logRow('SCIENCE', 'OBJECT', ['', ''], start),
    logRow('SCIENCE', 'SKY', centre, start),
    logRow('CALIB', 'FLAT', centre, start),
  ].join('');
  await openFiles(
    page,
    ...(await Promise.all(Array.from({ length: 20 }, (_, i) => file(`part-${i}.csv`, part)))),
  );
  await openTool(page, 'group');
  await page.getByLabel('Group by').selectOption({ label: 'category' });
  await openTool(page, 'observation-log');
  await page.getByRole('button', { name: 'Clean the log' }).click();
  const kept = page.getByTestId('funnel-rows');
  await expect(kept).toHaveText(['80', '60', '40', '20']);
  await mapReady(page, 20);

  const panel = page.getByTestId('panel-observation-log');
  await panel.getByRole('button', { name: 'Frames of an object' }).click();
  await type(page, 'Expression', "obs_typ = 'SKY'");
  await expect(panel.getByRole('alert')).toContainText('obs_typ');
  await type(page, 'Expression', "obs_type != 'FLAT'");
  await expect(kept).toHaveText(['80', '60', '60', '40']);

  const { path } = await downloaded(page, () =>
    page.getByRole('button', { name: 'Save as Parquet' }).click(),
  );
  const [header, ...rows] = (await skysift('table', path)).stdout.trimEnd().split('\n');
  expect(header).toBe('glon,glat,instrument,exposition_time,start_unix');
  expect(rows).toHaveLength(40);
  expect(rows[0]).toMatch(/^359\.944\d+,-0\.046\d+,NACO,30\.5,1262304000$/);

  await page.getByLabel('Take a seeded sample').check();
  await expect(kept.nth(4)).toHaveText(/^\d$/);

  // The grouping by a column that the pipeline dropped has given way to one that works.
  await openTool(page, 'group');
  await expect(page.getByTestId('panel-group').getByRole('listitem')).toHaveText([/^NACO/]);
});

test('a rule that would keep no rows of a log is left out, and the panel says so', async ({
  page,
  file,
}) => {
  const header = 'RA,DEC,Instrument,Category,Type,TPL START\n';
  const row = '17:45:40.04,-29:00:28.1,AMBER,SCIENCE,"FRNSRC,BASE12",2018-05-01T08:00:00\n';
  const text = header + row.repeat(3) + row.replace('SCIENCE', 'CALIB');
  await openFiles(page, await file('export.csv', text));
  await page.getByRole('button', { name: 'Clean the log' }).click();
  const panel = page.getByTestId('panel-observation-log');
  await expect(page.getByTestId('funnel-rows')).toHaveText(['4', '3', '3']);
  await expect(panel).toContainText('The rule “type OBJECT” was left out');
  await mapReady(page, 3);

  // A step that is edited into keeping nothing goes in one click.
  const science = panel.getByRole('button', { name: 'Science frames' });
  await science.click();
  await type(page, 'Expression', "Category = 'TEST'");
  await science.click();
  await expect(page.getByTestId('funnel-rows')).toHaveText(['4', '0', '0']);
  await page.getByRole('button', { name: 'Remove this step' }).click();
  await mapReady(page, 4);
});

const SOLUTIONS = `pl_name,default_flag,pl_pubdate,pl_rade,pl_insol,ra,dec
Revised b,0,2019-01,3,3,10.5,20.5
Revised b,1,2021-06,1,1,10.5,20.5
Steady b,1,2020-01,1.5,1,50.5,-20.5
${Array.from({ length: 3000 }, (_, i) => `Dark-${i} b,1,2020-01,2,,90.5,5.5\n`).join('')}`;

test('planets open on their default solutions, and those with no score are listed', async ({
  page,
  file,
}) => {
  const path = await file('planets.csv', SOLUTIONS);
  await openFiles(page, path);
  const panel = page.getByTestId('panel-esi');
  const best = panel.getByRole('row').nth(1).getByRole('cell');
  await expect(best).toHaveText(['1', 'Revised b', '1.000', '1', '1', 'default']);
  await expect(panel).toContainText('Each planet gets one solution');
  expect(await savedCsv(page, 'esi')).toBe(
    (await skysift('esi', path, '--solutions', 'default')).stdout,
  );

  await panel.getByText('Planets that cannot be scored: 3,000').click();
  await expect(panel).toContainText('The first 100 of 3,000');
  await panel.getByLabel('Find by name').fill('dark 2999');
  const unscored = panel.getByRole('region', { name: 'Planets that cannot be scored' });
  await expect(unscored.getByRole('cell')).toHaveText(['Dark-2999 b', 'flux']);
  expect(await savedCsv(page, 'unscored')).toBe((await skysift('esi', path, '--unscored')).stdout);

  await panel.getByRole('radio', { name: 'Default solution' }).press('ArrowRight');
  await expect(best.nth(1)).toHaveText('Steady b');
  await expect(panel).toContainText('superseded ones included');
});

test('a planet that is chosen on the plot is marked in the list and on the sky', async ({
  page,
  file,
}) => {
  await openFiles(page, await file('planets.csv', SOLUTIONS));
  await expect(await mapReady(page)).toContainText('Revised b');
  await page.getByTestId('place-esi').click();
  await page.getByTestId('tile-esi').getByRole('button', { name: 'Steady b' }).press('Enter');
  const listed = page.getByTestId('panel-esi').getByRole('button', { name: 'Steady b' });
  await expect(listed).toHaveAttribute('aria-pressed', 'true');
  await expect(await mapReady(page)).toContainText('Steady b');
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(listed).toHaveAttribute('aria-pressed', 'false');
});

test('a stored ranking of planets that names no rule keeps the mean', async ({ page, file }) => {
  const recipe = { skysift: 1, analyses: [{ id: 'esi', kind: 'esi' }], view: { panel: 'esi' } };
  await openFiles(
    page,
    await file('planets.csv', SOLUTIONS),
    await file('recipe.json', JSON.stringify(recipe)),
  );
  const panel = page.getByTestId('panel-esi');
  await expect(panel.getByRole('radio', { name: 'Mean of all' })).toBeChecked();
  await expect(panel.getByRole('row').nth(2)).toContainText('Revised b0.750');
});

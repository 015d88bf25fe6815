import { pathToFileURL } from 'node:url';
import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { resultParquet } from '../src/engine/share/testing/result-parquet';
import {
  addFilter,
  expectExplored,
  explore,
  linkOf,
  saved,
  shareBy,
  starsCsv,
} from './support/share';
import {
  test as base,
  expect,
  listen,
  mapReady,
  openFiles,
  openSample,
  openTool,
  skysift,
} from './support/test';

/** A page in another profile, which has none of the first one's storage. */
const test = base.extend<{ stranger: Page }>({
  async stranger({ browser }, use) {
    const context = await browser.newContext();
    const page = await context.newPage();
    const faults: string[] = [];
    page.on('pageerror', (error) => faults.push(error.message));
    await use(page);
    await context.close();
    expect(faults).toEqual([]);
  },
});

const recipeOf = (parts: object) => JSON.stringify({ skysift: 1, ...parts });
const HISTOGRAM = { id: 'chart-1', kind: 'hist', params: { column: 'mag', bins: 5 } };
const BRIGHT = [{ kind: 'where', expression: 'mag < 5' }];

async function projectionOf(page: Page) {
  await page.getByRole('button', { name: 'Display' }).click();
  return page.getByLabel('Projection');
}

async function expectAccessible(page: Page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect(violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')).toEqual(
    [],
  );
}

test('the recipe and tables are what the command reads', async ({ page, file }) => {
  const stars = await file('stars.csv', starsCsv());
  await explore(page, stars);
  const options = ['--where', 'mag < 5', '--frame', 'galactic'];

  await page.getByTestId('save-map').click();
  const table = await saved(page, 'Parquet');
  const printed = (await skysift('map', stars, ...options)).stdout;
  expect((await skysift('table', table.path)).stdout).toBe(printed);

  const dialog = await shareBy(page, 'recipe');
  await expectAccessible(page);
  await expect(dialog.getByRole('checkbox', { name: 'Sky map' })).toBeChecked();
  for (const box of await dialog.getByRole('checkbox').all()) await box.uncheck();
  await dialog.getByRole('checkbox', { name: 'Sky map' }).check();
  const recipe = await saved(page, 'Save the recipe');
  await expect(dialog).toContainText(`skysift run ${recipe.name} YOUR_FILE`);
  const more = await file('more.csv', starsCsv(1000));
  const repeated = await skysift('run', recipe.path, more);
  expect(repeated.status).toBe(0);
  expect(repeated.stdout).toBe((await skysift('map', more, ...options)).stdout);
});

test('a dropped recipe waits for data, applies to the open table, and changes nothing if it does not fit', async ({
  page,
  file,
}) => {
  const bright = await file('bright.json', recipeOf({ steps: BRIGHT, analyses: [HISTOGRAM] }));
  const stars = await file('stars.csv', starsCsv());
  await openFiles(page, bright);
  await expect(page.getByTestId('ask-for-data')).toContainText('bright.json');
  await openFiles(page, await file('other.csv', 'ra,dec\n1,2\n'));
  await expect(page.getByRole('alert')).toContainText(/bright\.json.*does not fit other.*mag/);
  await openFiles(page, stars);
  await mapReady(page, 300);

  const redshifts = recipeOf({ analyses: [{ ...HISTOGRAM, params: { column: 'z' } }] });
  await openFiles(page, await file('redshifts.json', redshifts));
  await expect(page.getByRole('alert')).toContainText(
    /"chart-1" of this recipe does not fit stars/,
  );
  await expect(page.getByTestId('chip')).toHaveText('mag < 5');

  const faint = recipeOf({ steps: [{ kind: 'where', expression: 'mag >= 9' }] });
  await openFiles(page, await file('faint.json', faint));
  await mapReady(page, 60);
  await page.getByRole('button', { name: 'Undo' }).click();
  await mapReady(page, 300);

  await openFiles(page, await file('more.csv', starsCsv(1000)), bright);
  await mapReady(page, 500);
});

test('a link to a sample restores the view in another profile, and a reload keeps later work', async ({
  page,
  stranger,
}) => {
  await openSample(page, 'exoplanets');
  await mapReady(page);
  await addFilter(page, 'disc_year < 2000');
  await page.getByRole('radio', { name: 'Ecliptic' }).check();
  const kept = await skysift(
    'table',
    'public/samples/exoplanets.csv',
    '--where',
    'disc_year < 2000',
  );
  const rows = kept.stdout.trim().split('\n').length - 1;
  await stranger.goto(await linkOf(page));
  await mapReady(stranger, rows);
  await expect(stranger.getByRole('radio', { name: 'Ecliptic' })).toBeChecked();

  await stranger.getByRole('radio', { name: 'Galactic' }).check();
  await stranger.reload();
  await mapReady(stranger, rows);
  await expect(stranger.getByRole('radio', { name: 'Galactic' })).toBeChecked();

  await stranger.getByRole('button', { name: 'Skysift: open another table' }).click();
  await stranger.reload();
  await openSample(stranger, 'deep-sky');
  await mapReady(stranger, 15_807);
  await stranger.getByTestId('tables').click();
  await expect(stranger.getByRole('button', { name: /^Close / })).toHaveCount(2);
});

test('another host is asked for nothing until the user agrees', async ({
  page,
  stranger,
  site,
}) => {
  let requests = 0;
  const host = await listen((_, response) => {
    requests++;
    response
      .writeHead(200, { 'access-control-allow-origin': '*', 'cache-control': 'no-store' })
      .end(starsCsv());
  });
  const url = `${host.origin}/stars.csv`;
  await page.getByRole('textbox').fill(url);
  await page.keyboard.press('Enter');
  await mapReady(page, 600);
  await addFilter(page, 'mag < 5');
  const link = await linkOf(page);
  await expect(page.getByRole('dialog')).toContainText(url);

  requests = 0;
  for (const address of [`${site}?url=${encodeURIComponent(url)}`, link]) {
    await stranger.goto(address);
    await expect(stranger.getByRole('dialog')).toContainText(url);
    await stranger.getByRole('button', { name: 'Cancel' }).click();
  }
  await expect(stranger.getByTestId('ask-for-data')).toContainText(url);
  await stranger.reload();
  await expect(stranger.getByTestId('agree')).toBeVisible();
  expect(requests).toBe(0);
  await stranger.getByTestId('agree').click();
  await mapReady(stranger, 300);
  host.close();
});

test('a link brings the second table of a crossmatch, and the lesson', async ({
  page,
  stranger,
  file,
}) => {
  const lesson = [{ title: 'Neighbours', text: 'Which planets are near a nebula?' }];
  const sample = (id: string) => ({ origin: { kind: 'sample', id } });
  const analyses = [{ id: 'match', kind: 'match' }];
  await openFiles(
    page,
    await file(
      'lesson.json',
      recipeOf({ ...sample('exoplanets'), other: sample('deep-sky'), analyses, lesson }),
    ),
  );
  await mapReady(page, 3972);
  await stranger.goto(await linkOf(page));
  await mapReady(stranger, 3972);
  await stranger.getByTestId('tables').click();
  await expect(stranger.getByRole('button', { name: 'Close deep-sky' })).toBeVisible();
  await stranger.keyboard.press('Escape');
  await shareBy(stranger, 'recipe');
  expect(JSON.parse(await (await saved(stranger, 'Save the recipe')).text()).lesson).toEqual(
    lesson,
  );
});

test('a link to a local file carries its views, and asks for the file to go further', async ({
  page,
  stranger,
  file,
}) => {
  const stars = await file('stars.csv', starsCsv());
  await explore(page, stars);
  const link = await linkOf(page);
  await expect(page.getByRole('dialog')).toContainText(
    /Sky map.*Histogram · mag.*but not the file/,
  );

  await stranger.goto(link.slice(0, -20));
  await expect(stranger.getByRole('alert')).toContainText('cut short');
  await stranger.goto(link);
  await mapReady(stranger, 300);
  await expect(stranger.getByTestId('row-count')).toHaveText('300 of 600 rows');
  await expect(stranger.getByTestId('chip')).toHaveText('mag < 5');
  await expect(stranger.getByTestId('add-filter')).toHaveCount(0);
  await expect(stranger.getByTestId('ask-for-data')).toBeVisible();
  await expectAccessible(stranger);
  await (await projectionOf(stranger)).selectOption('Globe');
  await stranger.reload();
  await mapReady(stranger, 300);
  await openFiles(stranger, stars);
  await expect(stranger.getByTestId('add-filter')).toBeVisible();
  await expectExplored(stranger);
  await expect((await projectionOf(stranger)).locator(':checked')).toHaveText('Globe');
});

test('without storage, a link still opens and survives a reload', async ({
  page,
  stranger,
  file,
}) => {
  await explore(page, await file('stars.csv', starsCsv()));
  await stranger.addInitScript(() => {
    const get = () => {
      throw new DOMException('Storage is turned off.', 'SecurityError');
    };
    for (const name of ['localStorage', 'sessionStorage'])
      Object.defineProperty(window, name, { get });
  });
  await stranger.goto(await linkOf(page));
  await mapReady(stranger, 300);
  await stranger.reload();
  await mapReady(stranger, 300);
});

test('a saved page opens offline from disk, asks for nothing, and keeps markup as text', async ({
  page,
  stranger,
  file,
}) => {
  const markup = (what: string) => `</script><img src=x onerror=alert(1)>${what}`;
  const [title, column, cell] = ['title', 'column', 'cell'].map(markup);
  const csv = starsCsv()
    .replace('name', column)
    .replace(/^star \d*0,/gm, `${cell},`);
  const analyses = [HISTOGRAM, { id: 'chart-2', kind: 'group', params: { by: [column], top: 3 } }];
  const view = { panels: { objects: { when: 'always', label: column } } };
  const steps = [{ ...BRIGHT[0], label: markup('label') }];
  await openFiles(
    page,
    await file('stars.csv', csv),
    await file('r.json', recipeOf({ title, steps, analyses, view })),
  );
  await mapReady(page, 300);
  const dialog = await shareBy(page, 'page');
  await dialog.getByLabel('Include the rows that are drawn one by one').uncheck();
  const bare = await saved(page, 'Save the page');
  expect(await bare.text()).not.toContain('star 549');
  await dialog.getByLabel('Include the table’s rows (300)').check();
  const withRows = await saved(page, 'Save the page');
  expect(await withRows.text()).toContain('star 549');

  const events: string[] = [];
  stranger.on('request', (request) => events.push(request.url()));
  stranger.on('console', (message) => message.type() === 'error' && events.push(message.text()));
  await stranger.context().setOffline(true);
  const address = pathToFileURL(withRows.path).href;
  await stranger.goto(address);
  const map = await mapReady(stranger, 300);
  await expect(stranger).toHaveTitle(title);
  await expect(stranger.getByRole('banner')).toContainText(title);
  await expect(stranger.getByTestId('chart-chart-1')).toHaveAttribute('data-rows', '300');
  await stranger.getByTestId('tool-chart-2').click();
  await expect(stranger.getByTestId('chart-chart-2')).toContainText('</script>');
  await expect(stranger.getByRole('region', { name: 'Rows', exact: true })).toContainText(cell);
  await expect(stranger.locator('img')).toHaveCount(0);

  let picture = await map.screenshot();
  for (const change of [
    () => stranger.getByRole('radio', { name: 'Galactic' }).check(),
    async () => {
      await (await projectionOf(stranger)).selectOption('Globe');
      await stranger.keyboard.press('Escape');
    },
    () => stranger.getByRole('button', { name: 'Zoom in' }).click(),
  ]) {
    await change();
    await expect.poll(async () => (await map.screenshot()).equals(picture)).toBe(false);
    picture = await (await mapReady(stranger)).screenshot();
  }
  await map.hover();
  await expect(map.locator('.sky-map-readout')).toBeVisible();
  expect(events).toEqual([address]);

  await page.keyboard.press('Escape');
  await openFiles(page, withRows.path);
  await expect(page.getByTestId('chip')).toContainText(markup('label'));
  await mapReady(page, 300);
  await expect(page.getByTestId('add-filter')).toHaveCount(0);
  await openFiles(page, await file('stars.csv', csv));
  await expect(page.getByTestId('add-filter')).toBeVisible();
  await mapReady(page, 300);
});

test('a folder of result files shows its map, histogram and ranking, ready to share', async ({
  page,
  stranger,
  file,
}) => {
  const map = { id: 'map', kind: 'map', params: { nside: 2, frame: 'galactic', order: 'ring' } };
  const recipe = { skysift: 1, analyses: [map, HISTOGRAM, { id: 'esi', kind: 'esi' }] };
  const tables = {
    map: { pixel: [0n, 4n, 47n], value: [1e9, 2e9, 3e9] },
    'chart-1': { low: [0, 3], high: [3, 6], count: [2n, 4n] },
    esi: { planet: ['<b>Far</b> b'], esi: [0.91], rows: [2n] },
  };
  for (const [analysis, columns] of Object.entries(tables))
    await file(
      `out/${analysis}.parquet`,
      resultParquet({ version: 1, recipe, analysis, table: 'survey', rows: 6e9 }, columns),
    );
  await page.getByTestId('open-folder').setInputFiles(await file('out'));
  await mapReady(page, 6e9);
  await shareBy(page, 'figure');
  expect(await (await saved(page, 'SVG')).text()).toMatch(/Galactic coordinates.*nside 2/);
  await stranger.goto(await linkOf(page));
  await mapReady(stranger, 6e9);
  await expect(stranger.getByTestId('chart-chart-1')).toHaveAttribute('data-rows', '6');
  await stranger.getByTestId('tool-esi').click();
  await expect(stranger.getByTestId('chart-esi')).toContainText(/<b>Far<\/b> b.*0\.910/);
  await shareBy(stranger, 'page');
  await page.goto(pathToFileURL((await saved(stranger, 'Save the page')).path).href);
  await mapReady(page, 6e9);
});

test('a link to a sample restores tiles and subsets', async ({ page, stranger, file }) => {
  const recipe = {
    skysift: 2,
    tables: {
      main: {
        origin: { kind: 'sample', id: 'exoplanets' },
        subsets: [{ name: 'Early', expression: 'disc_year < 2000', colour: '#d55e00' }],
      },
    },
    views: [{ id: 'years', kind: 'hist', params: { column: 'disc_year' } }],
    layout: { main: { columns: [{ tiles: [{ view: 'map' }, { view: 'years' }] }] } },
  };
  await openSample(page, 'exoplanets');
  await mapReady(page);
  await openFiles(page, await file('r.json', JSON.stringify(recipe)));
  await expect(page.getByTestId('tile-years')).toBeVisible();
  await stranger.goto(await linkOf(page));
  await expect(stranger.getByTestId('tile-years')).toContainText('Early');
  await mapReady(stranger, 3972);
});

test('a stored page shows every kind of view, from disk, with no control that needs rows', async ({
  page,
  stranger,
}) => {
  await openFiles(page, 'src/engine/share/fixtures/version-2/page.html');
  await mapReady(page, 34);
  await shareBy(page, 'page');
  const errors: string[] = [];
  stranger.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  await stranger.goto(pathToFileURL((await saved(page, 'Save the page')).path).href);
  await mapReady(stranger, 34);
  await expect(stranger.getByTestId('subset')).toHaveText('Bright 12');
  await expect(stranger.getByTestId('tile-plot')).toContainText('Bright');
  await expect(stranger.getByTestId('tile-rows')).toContainText('star 3');
  for (const id of ['esi', 'group', 'match', 'grid', 'tomography', 'partition', 'graph', 'words']) {
    await openTool(stranger, id);
    await expect(stranger.getByTestId(`chart-${id}`).locator('canvas').first(), id).toBeVisible();
    await expect(stranger.getByRole('alert')).toHaveCount(0);
  }
  await expect(stranger.getByTestId('panel-stats')).toContainText('mag');
  await expect(stranger.getByTestId(/^(add|save|share)/)).toHaveCount(0);
  expect(errors).toEqual([]);
});

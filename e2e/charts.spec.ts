import AxeBuilder from '@axe-core/playwright';
import {
  brushedCondition,
  commandCount,
  dragThrough,
  expectRows,
  openStars,
  STAR_COUNT,
  STARS,
} from './support/explore';
import { downloaded, expect, mapReady, openFiles, openTool, skysift, test } from './support/test';

test('a brush filters all other views as it moves, and is one step to undo', async ({
  page,
  file,
}) => {
  const path = await openStars(page, file);
  await expect(page.locator('.chart h2')).toHaveText(['vmag', 'b_v', 'type']);
  const [own, other] = [page.getByTestId('chart-hist-1'), page.getByTestId('chart-hist-2')];
  await dragThrough(own.locator('.overlay'), [0.2, 0.5], [0.6, 0.5]);
  const kept = await commandCount(path, '--where', await brushedCondition(page));
  expect(kept / STAR_COUNT).toBeCloseTo(0.4, 1);
  await mapReady(page, kept);
  await page.mouse.up();
  for (const id of ['chart-hist-2', 'chart-bars-1', 'rows', 'row-count'])
    await expectRows(page.getByTestId(id), kept);
  await expectRows(own, STAR_COUNT);
  await expect(other.locator('.scene')).toContainText(/All rows.*Selected/);

  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(own.locator('.selection')).toBeHidden();
  await expect(page.getByRole('button', { name: 'Undo' })).toBeDisabled();
  await page.getByRole('button', { name: 'Redo' }).click();
  await expect(own.locator('.selection')).toBeVisible();
  await expectRows(other, kept);
  await page
    .getByTestId('chip')
    .getByRole('button', { name: /^Remove/ })
    .click();
  await expect(own.locator('.selection')).toBeHidden();

  await page.getByRole('button', { name: /^giant/ }).click();
  await page.getByRole('button', { name: /^binary/ }).click();
  await expect(page.getByTestId('chip')).toHaveText('type: giant, binary');
  await expectRows(other, await commandCount(path, '--where', "type in ('giant', 'binary')"));
  await expectRows(page.getByTestId('chart-bars-1'), STAR_COUNT);
});

test.describe('on a touch screen', () => {
  test.use({ hasTouch: true, viewport: { width: 390, height: 844 } });
  test('a finger brushes across a histogram, and scrolls up it', async ({ page, file }) => {
    const path = await openStars(page, file);
    const area = page.getByTestId('chart-hist-1').locator('.overlay');
    await area.scrollIntoViewIfNeeded();
    const session = await page.context().newCDPSession(page);
    async function swipe(right: number, down: number) {
      const { x, y } = (await area.boundingBox())!;
      for (const [type, ...shares] of [
        ['touchStart', 0],
        ['touchMove', 0.4],
        ['touchMove', 1],
        ['touchEnd'],
      ] as const) {
        const touchPoints = shares.map((share) => ({
          x: x + 50 + share * right,
          y: y + 40 + share * down,
        }));
        await session.send('Input.dispatchTouchEvent', { type, touchPoints });
      }
      return y;
    }
    await swipe(150, 0);
    await expect(page.getByTestId('chip')).toHaveCount(1);
    const condition = await brushedCondition(page);
    await mapReady(page, await commandCount(path, '--where', condition));
    const before = await swipe(20, -150);
    await expect.poll(async () => (await area.boundingBox())!.y).toBeLessThan(before - 50);
    expect(await brushedCondition(page)).toBe(condition);
  });
});

test('outliers are set aside and counted, and a chart saves what the command prints', async ({
  page,
  file,
}) => {
  const values = Array.from({ length: 200 }, (_, row) =>
    row < 3 ? 99999 : row < 5 ? '' : row / 8,
  );
  const path = await file(
    'speeds.csv',
    `id,speed\n${values.map((value, row) => `${row},${value}`).join('\n')}`,
  );
  await openFiles(page, path);
  const chart = page.getByTestId('chart-hist-1');
  await expect(chart).toContainText(/Outside the range: 3.*No value: 2/);
  await chart.getByRole('button', { name: 'Show all' }).click();
  await expectRows(chart, 198);
  await chart.getByRole('button', { name: /^Options/ }).click();
  await chart.getByLabel('Bins').fill('7');
  await chart.getByLabel('Log scale').check();
  await expectRows(chart, 198);
  await page.getByTestId('save-hist-1').click();
  const saved = await downloaded(page, () =>
    page.getByRole('button', { name: 'CSV', exact: true }).click(),
  );
  const { stdout } = await skysift('hist', path, '--column', 'speed', '--bins', '7', '--log');
  // Node and the browser may round a power differently in its last bit.
  const cut = (text: string) => text.replace(/(\.\d{8})\d+/g, '$1');
  expect(cut(await saved.text())).toBe(cut(stdout));

  await chart.getByRole('button', { name: /^Remove/ }).click();
  await openTool(page, 'data');
  await openTool(page, 'charts');
  await expect(page.getByText('No charts yet')).toBeVisible();
  await page.getByTestId('add-chart').click();
  await page.getByLabel('Histogram or bars of').fill('speed > 10');
  await page.keyboard.press('Enter');
  await expect(page.getByTestId('chart-bars-1').getByRole('listitem')).toHaveText([
    'true: 122',
    'false: 76',
    '(missing): 2',
  ]);
});

test('a recipe shows exactly its charts with their brushes, accessibly', async ({ page, file }) => {
  const recipe = {
    skysift: 1,
    steps: [{ kind: 'range', column: 'ra', min: 90, max: 180, from: 'where' }],
    analyses: [
      { id: 'where', kind: 'hist', params: { column: 'ra' } },
      { id: 'cmd', kind: 'scatter', params: { x: 'b_v', y: 'vmag' } },
    ],
  };
  const path = await file('stars.csv', STARS);
  await openFiles(page, path, await file('view.json', JSON.stringify(recipe)));
  await expectRows(
    page.getByTestId('chart-cmd'),
    await commandCount(path, '--where', 'ra between 90 and 180'),
  );
  await expect(page.locator('.chart h2')).toHaveText(['ra', 'vmag against b_v']);
  await expect(page.getByTestId('chart-where').locator('.selection')).toBeVisible();
  await page.getByRole('gridcell').first().click();
  await page.getByRole('button', { name: 'Options for vmag' }).click();
  await page.getByRole('combobox', { name: 'Across (x)' }).fill('d');
  const { violations } = await new AxeBuilder({ page })
    .include(['.side'])
    .include(['.drawer'])
    .include(['.status-bar'])
    .analyze();
  expect(violations.map(({ id, nodes }) => [id, nodes[0].html, nodes[0].failureSummary])).toEqual(
    [],
  );
});

test('the notes under a chart count the selected rows', async ({ page, file }) => {
  const speedOf = (row: number) => (row < 9 ? 99999 : row < 1509 ? '' : row / 8);
  const rows = Array.from(
    { length: 3000 },
    (_, row) => `${['a', 'b', 'b'][row % 3]},${speedOf(row)}`,
  );
  await openFiles(page, await file('speeds.csv', `kind,speed\n${rows.join('\n')}`));
  const note = page.getByTestId('chart-hist-1').locator('.chart-note');
  await expect(note).toHaveText(/^Outside the range: 9 .*No value: 1,500$/);
  await page.getByTestId('chart-bars-1').getByRole('button', { name: /^a/ }).click();
  await expect(note).toHaveText(/^Outside the range: 3 .*No value: 500$/);
  await note.getByRole('button', { name: 'Show all' }).click();
  await expect(note).toHaveText('No value: 500');
});

test('a chosen flip and weight outlast the column of a histogram', async ({ page, file }) => {
  await openStars(page, file);
  const histogram = page.getByTestId('chart-hist-1');
  await histogram.getByRole('button', { name: /^Options/ }).click();
  await histogram.getByLabel('Flip').check();
  await histogram.getByLabel('Weight').selectOption('b_v');
  await histogram.getByLabel('Column or expression').fill('vmag * 2');
  await page.keyboard.press('Enter');
  await expect(histogram.getByRole('heading')).toHaveText('vmag * 2');
  await expect(histogram.getByLabel('Flip')).toBeChecked();
  await expect(histogram.locator('.scene')).toContainText('Sum of b_v');
});

test('a small subset is readable at once, and heights and weights can be chosen', async ({
  page,
  file,
}) => {
  const recipe = {
    skysift: 2,
    tables: { main: { subsets: [{ name: 'Few', expression: 'ra < 10', colour: '#e8702a' }] } },
    views: [{ id: 'hist-1', kind: 'hist', params: { column: 'vmag', bins: 4 } }],
  };
  const path = await file('stars.csv', STARS);
  await openFiles(page, path, await file('view.json', JSON.stringify(recipe)));
  const chart = page.getByTestId('chart-hist-1');
  const scene = chart.locator('.scene');
  await expect(scene).toContainText(/Other rows.*Few × \d+/);
  await chart.getByRole('button', { name: /^Options/ }).click();
  await chart.getByLabel('Heights').selectOption('Plain counts');
  await expect(scene).not.toContainText('×');
  await chart.getByLabel('Weight').selectOption('b_v');
  await expect(scene).toContainText('Sum of b_v');
  await page.getByTestId('save-hist-1').click();
  const saved = await downloaded(page, () =>
    page.getByRole('button', { name: 'CSV', exact: true }).click(),
  );
  const flags = ['--column', 'vmag', '--bins', '4', '--weight', 'b_v'];
  expect(await saved.text()).toBe((await skysift('hist', path, ...flags)).stdout);
});

test('a histogram zooms to its brush and back, and a slider sets its bins', async ({
  page,
  file,
}) => {
  const path = await openStars(page, file);
  const chart = page.getByTestId('chart-hist-1');
  await chart.getByRole('application').press('Enter');
  const inside = await commandCount(path, '--where', await brushedCondition(page));
  await chart.getByRole('button', { name: 'Zoom to the selected range' }).click();
  await expectRows(chart, inside);
  await expect(page.getByTestId('chip')).toHaveCount(0);
  await chart.getByRole('button', { name: 'Zoom back out' }).click();
  await expectRows(chart, STAR_COUNT);
  await chart.getByRole('button', { name: /^Options/ }).click();
  await chart.getByRole('slider').press('End');
  await expect(chart.getByLabel('Bins')).toHaveValue('1000');
});

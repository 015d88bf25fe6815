import AxeBuilder from '@axe-core/playwright';
import type { Locator, Page } from '@playwright/test';
import {
  addColumn,
  brushedCondition,
  commandCount,
  dragThrough,
  expectRows,
  openStars,
  STAR_COUNT,
} from './support/explore';
import { expect, mapReady, openFiles, openTool, test } from './support/test';

type Pair = [number, number];
type Write = (name: string, content: string) => Promise<string>;

const SIDE = 160;

/** A row at every whole (a, b) from 0 to 159, so that a shape holds a count that is known. */
const LATTICE = [
  'name,a,b',
  ...Array.from({ length: SIDE ** 2 }, (_, row) => {
    const [a, b] = [row % SIDE, Math.floor(row / SIDE)];
    return `p${a}-${b},${a},${b}`;
  }),
].join('\n');

/** Opens a plot of the lattice from `min` to `max` on both axes. */
async function openLattice(page: Page, file: Write, min: number, max: number, isTiled = true) {
  const params = { x: 'a', y: 'b', xMin: min, xMax: max, yMin: min, yMax: max };
  const recipe = {
    skysift: 2,
    views: [{ id: 'plot', kind: 'scatter', params }],
    layout: isTiled ? { main: { columns: [{ tiles: [{ view: 'plot' }] }] } } : {},
  };
  const paths = [
    await file('lattice.csv', LATTICE),
    await file('plot.json', JSON.stringify(recipe)),
  ];
  await openFiles(page, ...paths);
  const plot = page.getByTestId('chart-plot');
  const area = plot.getByTestId('plot-area');
  await expectRows(plot, Math.min(SIDE, Math.ceil(max)) ** 2);
  const share = ([a, b]: Pair): Pair => [(a - min) / (max - min), (max - b) / (max - min)];
  /** Where these values are in the window, until the plot is moved. */
  async function place(values: Pair): Promise<Pair> {
    const { x, y, width, height } = (await area.boundingBox())!;
    return [x + share(values)[0] * width, y + share(values)[1] * height];
  }
  async function drag(...through: Pair[]) {
    await dragThrough(area, ...through.map(share));
    await page.mouse.up();
  }
  return { plot, area, place, drag };
}

async function press(page: Page, keys: string) {
  for (const [key, times = 1] of keys.split(' ').map((one) => one.split('*')))
    for (let time = 0; time < Number(times); time++) await page.keyboard.press(key);
}

async function openOptions(plot: Locator, ...groups: string[]) {
  await plot.getByRole('button', { name: /^Options/ }).click();
  for (const group of groups) await plot.locator('summary', { hasText: group }).click();
}

async function enter(field: Locator, text: string) {
  await field.fill(text);
  await field.press('Enter');
}

const undo = (page: Page) => page.getByRole('button', { name: 'Undo' });

test('a pan or a zoom bins again and is one step to undo, and any row can be opened', async ({
  page,
  file,
}) => {
  const { plot, area, place, drag } = await openLattice(page, file, -0.5, 19.5);
  await page.mouse.move(...(await place([3, 7])));
  await expect(page.getByTestId('plot-tip')).toHaveText(/^p3-7\s*a 3\s*b 7\s*$/);
  await page.mouse.click(...(await place([3, 7])));
  await expect(page.getByTestId('row-card').getByRole('heading')).toHaveText('p3-7');
  await press(page, 'Escape Shift+ArrowRight*3 Shift+ArrowUp Enter');
  await expect(page.getByTestId('row-card').getByRole('heading')).toHaveText('p11-10');
  await press(page, 'Escape');

  await drag([2, 2], [4, 9], [7, 12]);
  await expectRows(plot, 15 * 10);
  await undo(page).click();
  await expectRows(plot, 400);
  await expect(undo(page)).toBeDisabled();
  await page.mouse.move(...(await place([9.5, 9.5])));
  await page.mouse.wheel(0, -150);
  await expectRows(plot, 14 * 14);
  await expect(plot.locator('.chart-note')).toContainText('Out of view: 25,404');
  await area.locator('[data-axis=x]').hover();
  await page.mouse.wheel(0, 150);
  await expectRows(plot, 20 * 14);

  await area.dblclick();
  await expectRows(plot, SIDE ** 2);
  await press(page, '-*3');
  await expect(plot.getByText('600', { exact: true })).toHaveCount(2);
  await expectRows(plot, SIDE ** 2);
  await area.hover();
  await expect(page.getByTestId('plot-tip')).toContainText('Rows in this bin');
  await area.click();
  await expect(page.getByTestId('row-card').getByRole('heading')).toHaveText(
    /^p(7[6-9]|8[0-3])-(7[6-9]|8[0-3])$/,
  );
});

test('a polygon, a freehand line and the keys select exactly the rows inside', async ({
  page,
  file,
}) => {
  const { plot, area, place, drag } = await openLattice(page, file, -0.5, 19.5);
  const count = page.getByTestId('row-count');
  async function click(...corners: Pair[]) {
    for (const corner of corners) await page.mouse.click(...(await place(corner)));
  }
  await plot.getByLabel('Select a polygon').check();
  await click([1, 1], [5, 5]);
  await press(page, 'Escape');
  await click([2.5, 2.5], [12.5, 2.5], [12.5, 6.5], [15, 15]);
  await press(page, 'Backspace');
  await click([6.5, 6.5], [6.5, 12.5], [2.5, 12.5], [2.5, 2.5]);
  await expectRows(count, 10 * 4 + 4 * 6);
  await drag([6.5, 6.5], [7, 7], [12.5, 12.5]);
  await drag([6.5, 12.5], [6.5, 14], [4.5, 12.5]);
  await expectRows(count, 100);
  await plot.getByRole('button', { name: 'Swap x and y' }).click();
  await expect(plot.getByRole('heading')).toHaveText('a against b');
  await expect(plot.locator('.plot-selection')).toBeVisible();
  await expectRows(count, 100);
  await plot.getByRole('button', { name: 'Clear the selection' }).click();
  await expectRows(count, SIDE ** 2);

  await plot.getByLabel('Select freehand').check();
  await drag([4.5, 4.5], [14.5, 4.5], [14.5, 7.5], [7.5, 7.5], [7.5, 14.5], [4.5, 14.5]);
  await expectRows(count, 10 * 3 + 3 * 7);
  await expect(page.getByTestId('chip')).toContainText('6 corners');

  await area.focus();
  await press(page, 'Escape Space ArrowRight*8 Space ArrowUp*6 Space ArrowLeft*8 Space Enter');
  await expectRows(count, 4 * 3);
  await page.getByTestId('keep-subset-plot').click();
  await enter(page.getByLabel('Name', { exact: true }), 'Corner');
  await expect(plot.locator('.scene text', { hasText: 'Corner' })).toBeVisible();
  await expect(plot.getByLabel('Move the plot')).toBeChecked();
});

test('in the side panel a drag selects a box, and only a pinch zooms', async ({ page, file }) => {
  const { plot, area, drag } = await openLattice(page, file, -0.5, 19.5, false);
  await area.hover();
  await page.mouse.wheel(0, -150);
  await drag([2.5, 2.5], [4, 4], [7.5, 6.5]);
  await expectRows(page.getByTestId('row-count'), 5 * 4);
  await drag([7.5, 4], [8, 4], [9.5, 9]);
  await expectRows(page.getByTestId('row-count'), 7 * 4);
  await undo(page).click();
  await undo(page).click();
  await expect(undo(page)).toBeDisabled();

  const { x, y, width, height } = (await area.boundingBox())!;
  const session = await page.context().newCDPSession(page);
  for (const [type, apart] of [
    ['touchStart', 30],
    ['touchMove', 45],
    ['touchMove', 60],
    ['touchEnd', 0],
  ] as const) {
    const fingers = [-1, 1].map((id) => ({ x: x + width / 2 + id * apart, y: y + height / 2 }));
    await session.send('Input.dispatchTouchEvent', { type, touchPoints: apart ? fingers : [] });
  }
  await expectRows(plot, 10 * 10);
  await expect(page.getByTestId('chip')).toHaveCount(0);
});

test('a colour-magnitude diagram runs bright-up, and a chosen flip outlasts its column', async ({
  page,
  file,
}) => {
  const path = await openStars(page, file);
  await addColumn(page, 'parallax', '10 * b_v + 1');
  await page.getByTestId('add-chart').click();
  await page.getByRole('button', { name: 'Colour–magnitude diagram' }).click();
  const plot = page.getByTestId('tile-scatter-1').locator('.chart');
  await expectRows(plot, STAR_COUNT);
  await plot.getByLabel('Select a box').check();
  await dragThrough(plot.getByTestId('plot-area'), [0.1, 0.05], [0.5, 0.3]);
  await page.mouse.up();
  await expect(page.getByTestId('chip')).toHaveText([
    /^parallax/,
    /^0\.\d+ ≤ b_v ≤ [01]/,
    /^2\.\d+ ≤ vmag ≤ [45]/,
  ]);
  await press(page, 'Escape Enter ArrowDown Shift+ArrowRight');
  const condition = (await brushedCondition(page)).replace(/^parallax.*? and /, '');
  expect(condition).toMatch(/^b_v between 0\.6\d* and 1\.3\d* and vmag between 5\.4/);
  await mapReady(page, await commandCount(path, '--where', condition));

  await openOptions(plot, 'Axes');
  const [across, up] = [0, 1].map((index) => plot.getByLabel('Flip').nth(index));
  const field = (name: string) => plot.getByRole('combobox', { name });
  async function choose(name: string, value: string) {
    await enter(field(name), value);
    await expect(plot.getByRole('heading')).toContainText(value);
  }
  await enter(field('Up (y)'), 'vmag + nothing');
  await expect(plot.getByRole('alert')).toContainText('nothing');
  await enter(field('Up (y)'), 'upper(type)');
  await expect(plot.getByRole('alert')).toContainText('is not a number or a time');
  await expect(page.getByTestId('chip')).toHaveCount(3);
  await choose('Up (y)', 'b_v * 2');
  await expect(up).not.toBeChecked();
  await choose('Up (y)', 'vmag + 1');
  await expect(up).toBeChecked();
  await up.uncheck();
  await across.check();
  await choose('Up (y)', 'vmag + 2');
  await choose('Across (x)', 'dec / 2');
  await expect(up).not.toBeChecked();
  await expect(across).toBeChecked();

  await page.getByTestId('add-chart').click();
  await page.getByRole('button', { name: /absolute magnitude/ }).click();
  await expect(page.getByTestId('chip').last()).toHaveText(
    'abs_mag = vmag + 5*log10(parallax) - 10',
  );
  await expectRows(page.getByTestId('chart-scatter-2'), STAR_COUNT);
  for (const [name, id] of [
    ['Another sky', 'map-1'],
    ['Rows', 'rows'],
  ]) {
    await page.getByTestId('add-chart').click();
    await page.locator('.add-chart').getByRole('button', { name }).click();
    await expect(page.getByTestId(`tile-${id}`)).toBeVisible();
  }
});

/** The further down the list, the less a planet is like the Earth. Every tenth has no mass. */
const PLANETS = [
  'pl_name,discoverymethod,pl_insol,pl_rade,pl_radeerr1,pl_radeerr2,pl_bmasse,pl_bmasseerr1,pl_bmasseerr2',
  ...Array.from({ length: 60 }, (_, row) => {
    const radius = 1.05 ** row;
    const mass = radius ** 2 * (1 + (row % 4));
    const masses = row % 10 === 5 ? ['', '', ''] : [mass, mass / 2, -mass / 10];
    const method = ['Transit', 'Transit', 'Radial Velocity', 'Imaging'][row % 4];
    return [`World ${row}`, method, 1 + row, radius, radius / 5, -radius / 20, ...masses].join();
  }),
].join('\n');

test('planets: radius against mass, with errors, discovery methods and the ten best named', async ({
  page,
  file,
}) => {
  await openFiles(page, await file('planets.csv', PLANETS));
  await openTool(page, 'charts');
  await page.getByTestId('add-chart').click();
  await page.getByLabel('Across (x)').fill('pl_bmasse');
  await press(page, 'Tab');
  await enter(page.getByLabel('Up (y)'), 'pl_rade');
  const plot = page.getByTestId('chart-scatter-1');
  await openOptions(plot, 'Axes', 'Colour, size and labels', 'Error bars');
  for (const log of await plot.getByLabel('Log scale').all()) await log.check();
  await plot.getByLabel('Colour by').selectOption({ label: 'discoverymethod' });
  await plot.getByLabel('Name by').selectOption({ label: 'pl_name' });
  await plot.getByLabel('Label the best by').selectOption({ label: 'esi(pl_insol, pl_rade)' });
  await plot.getByRole('button', { name: 'Use pl_bmasseerr1 and pl_bmasseerr2' }).click();
  await plot.getByRole('button', { name: 'Use pl_radeerr1 and pl_radeerr2' }).click();
  await expect(plot.getByLabel('Lower error of y').locator(':checked')).toHaveText('pl_radeerr2');
  await expectRows(plot, 54);
  await expect(plot.locator('.chart-note')).toContainText('Missing a value: 6');
  const texts = await plot.locator('.scene text').allTextContents();
  expect(texts).toEqual(expect.arrayContaining(['Transit', 'Radial Velocity', 'Imaging', '100']));
  expect(texts.filter((text) => text.startsWith('World')).sort()).toEqual(
    [0, 1, 10, 2, 3, 4, 6, 7, 8, 9].map((row) => `World ${row}`),
  );

  for (const group of ['Contours, fits and curves', 'Other tables'])
    await plot.locator('summary', { hasText: group }).click();
  await enter(plot.getByLabel('A function of x'), 'x^0.28');
  await plot.getByTestId('open-layer').setInputFiles(await file('model.csv', 'm,r\n1,1\n100,4\n'));
  const layer = plot.getByRole('group', { name: 'model' });
  await expect(plot.locator('.chart-note')).toContainText('choose its columns');
  await layer.getByLabel('Across (x)').selectOption({ label: 'm' });
  await layer.getByLabel('Up (y)').selectOption({ label: 'r' });
  await expect(plot.locator('.chart-note')).not.toContainText('model');
  await expect(plot.locator('.scene text', { hasText: /x\^0\.28|^model$/ })).toHaveCount(2);
  const { violations } = await new AxeBuilder({ page }).include(['.tile']).analyze();
  expect(violations.map(({ id, nodes }) => [id, nodes[0].html])).toEqual([]);
});

test('a recipe that draws a table which is not open asks for it', async ({ page, file }) => {
  const recipe = {
    skysift: 2,
    tables: { main: {}, other: { origin: { kind: 'files', name: 'track' } } },
    views: [
      { id: 'plot', kind: 'scatter', params: { x: 'a', y: 'b' }, layers: [{ table: 'other' }] },
    ],
  };
  const rows = 'a,b\n1,2\n3,4\n';
  await openFiles(
    page,
    await file('rows.csv', rows),
    await file('plot.json', JSON.stringify(recipe)),
  );
  const plot = page.getByTestId('chart-plot');
  await expect(plot).toContainText('This recipe also uses track, which is not open.');
  await expect(plot.locator('.scene')).toContainText('track (not open)');
  await plot.getByTestId('open-layer').setInputFiles(await file('newer.csv', rows));
  await expect(plot.locator('.scene text', { hasText: /^newer$/ })).toBeVisible();
  await expect(plot).not.toContainText('not open');
});
